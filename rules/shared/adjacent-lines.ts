/** What stands next to a line, and how to take a line out. */
import type { Edit, Page, SourceLine } from '../../src/lint/rule.js'

const PLAIN_PARAGRAPHS = new Set(['P', 'PP', 'LP', 'Pp', 'Lp'])
const ITEMS = new Set(['TP', 'IP', 'HP'])

/** The nearest line in that direction that is no comment. */
function neighbor(page: Page, line: SourceLine, step: 1 | -1): SourceLine | undefined {
  const { lines } = page
  // A line's number gives its place, unless a line before it is continued.
  const own = line.line <= lines.length && lines[line.line - 1] === line ? line.line - 1 : page.indexAt(line.start)
  for (let index = own + step; index >= 0 && index < lines.length; index += step) {
    if (lines[index]?.type !== 'comment') return lines[index]
  }
  return undefined
}

export const lineBefore = (page: Page, line: SourceLine) => neighbor(page, line, -1)
export const lineAfter = (page: Page, line: SourceLine) => neighbor(page, line, 1)

/** The name that a line calls, unless the page has given that name a meaning of its own. */
export function standardCall(line: SourceLine | undefined): string {
  return line && line.callee !== 'user' && line.role !== 'definition' && line.role !== 'skipped' ? line.name : ''
}

export const isHeading = (line: SourceLine | undefined) => line?.role === 'heading'
export const isPlainParagraph = (line: SourceLine | undefined) => PLAIN_PARAGRAPHS.has(standardCall(line))
export const isBareIndent = (line: SourceLine | undefined) => standardCall(line) === 'IP' && line?.args.length === 0
export const isParagraph = (line: SourceLine | undefined) => isPlainParagraph(line) || ITEMS.has(standardCall(line))

/** Removes the line, but keeps its comment. */
export function removeLine(line: SourceLine): Edit {
  if (line.contentEnd < line.end) return { start: line.start, end: line.contentEnd, text: '.' }
  return { start: line.start, end: line.end + line.newline.length, text: '' }
}
