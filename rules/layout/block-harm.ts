/** Whether readers can tell that a block is not balanced. Many pages leave the closing to the next heading. */
import type { Page, SourceLine } from '../../src/lint/rule.js'
import { isParagraph, isPlainParagraph, lineAfter, lineBefore, standardCall } from '../shared/adjacent-lines.js'

const CODE = /^\s|^[#$%>] |[;{}]\s*$|\*\/|\t/
const LINKING_WORDS = / (?:the|an?|is|are|of|to|and|that|with|be|for|in|this)(?= )/g

const endsParagraph = (line: SourceLine) => line.type === 'blank' || isParagraph(line) || standardCall(line) === 'sp'
const isProse = (text: string) =>
  !CODE.test(text) && /^\p{L}/u.test(text) && (text.match(LINKING_WORDS)?.length ?? 0) > 1

/** The lines after one, up to another or to the end of the page. */
function linesBetween(page: Page, from: SourceLine, to: SourceLine | undefined): readonly SourceLine[] {
  return page.lines.slice(page.indexAt(from.start) + 1, to && page.indexAt(to.start))
}

/** Running text follows what the block was opened for, and is not filled. */
export function leavesProseUnfilled(page: Page, opener: SourceLine, end: SourceLine | undefined): boolean {
  let shown = false
  let past = false
  for (const line of linesBetween(page, opener, end)) {
    if (line.state.filled || line.state.table) continue
    const text = page.lineText(line)
    if (past && isProse(text)) return true
    past ||= shown && endsParagraph(line)
    shown ||= text.trim() !== ''
  }
  return false
}

/** More paragraphs follow what the .RS was opened for, be that a list or a paragraph, and keep its indent. */
export function leavesTextIndented(page: Page, opener: SourceLine, end: SourceLine | undefined): boolean {
  const lines = linesBetween(page, opener, end)
  const movesBack = (line: SourceLine) =>
    standardCall(line) === 'RS' && /^(?:-|0+[a-z]?$)/.test(line.args[0]?.text ?? '')
  if (movesBack(opener) || (end && movesBack(end)) || lines.some(movesBack)) return false
  const first = lines.findIndex((line) => page.lineText(line).trim() !== '')
  const list = lines.slice(0, first + 1).findLast((line) => isParagraph(line) && !isPlainParagraph(line))
  let depth = 0
  return lines.slice(first + 1).some((line) => {
    const name = standardCall(line)
    depth += name === 'RS' ? 1 : name === 'RE' ? -1 : 0
    if (depth > 0 || !isParagraph(line) || name === list?.name || name === 'IP') return false
    const next = lineAfter(page, line)
    return next !== undefined && next !== end && !isParagraph(next)
  })
}

/** The paragraph before a stray .fi or .EE is code, which has lost its opener and runs together. */
export function followsFilledCode(page: Page, closer: SourceLine): boolean {
  let code = 0
  for (let line = lineBefore(page, closer); line?.role === 'body'; line = lineBefore(page, line)) {
    if (!line.state.filled || isParagraph(line) || ['fi', 'EE', 'br', 'sp'].includes(standardCall(line))) break
    const text = page.lineText(line)
    if (text.trim() !== '' && CODE.test(text)) code++
  }
  return code > 1
}

/** A stray .RE in the midst of text breaks the line, and in groff ends an item's indent. */
export function interruptsText(page: Page, closer: SourceLine): boolean {
  const hasText = (line: SourceLine | undefined) => line?.role === 'body' && page.lineText(line).trim() !== ''
  return hasText(lineBefore(page, closer)) && hasText(lineAfter(page, closer))
}
