/**
 * A placeholder that opens a line is a switch: it may turn into nothing, a comment, a request or a whole file.
 * So neither that line nor the next is split, joined or moved, and what depends on the lines that came before is in
 * doubt for the whole section.
 */
import { indexAt } from '../../document/sorted.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Page } from '../page/types.js'
import { type Objections, trimsLineEnd } from './objections.js'
import { placeholdersOf } from './placeholders.js'

const PLACEHOLDER = "it touches a placeholder, which the project's build fills in"
const SWITCH = "a placeholder near it may turn into a comment, a request or other lines in the project's build"

/** What may stand before a placeholder that opens its line: a call's dot, or the marks of lists and quotes. */
const LINE_OPENING = /^(?:[.'][ \t]*|(?:[ \t>]|[-+*:] |\d+\. )*)$/
const LONGEST_OPENING = 40
/** Behind a switch, these calls change how the lines after them are read, switched or not. */
const LASTING_CALL = /^[.'][ \t]*(?:nf|EX|TS|EQ|Bd|SY|de|ig|ce|ft|i[ef]|el)\b/
const CONDITION = /^(?:if|ie|el|while)$/
const DECIDING_CALL = /^(?:nr|ds|if|ie|while)$/
const NEW_CALL = /(?:^|\n)[.']/

export function templateObjections(page: Page): Objections | undefined {
  const placeholders = page.view(placeholdersOf)
  if (placeholders.length === 0) return undefined
  const { lines, text } = page
  const isRoff = page.language !== 'markdown'
  const holders = new Set(placeholders.map(({ start }) => page.lineAt(start)))
  const switches = switchesOf(page, placeholders)
  // Which branch a condition takes is the build's choice, once a placeholder may decide it.
  const undecided = [...holders].some(({ name }) => DECIDING_CALL.test(name))
  if (undecided) for (const line of lines) if (CONDITION.test(line.name)) switches.set(line, line.end)

  const sectionAt = (offset: number) => indexAt(page.headings, offset)
  const switchedSections = new Set<number>()
  const unknownFrom = new Map<number, number>()
  for (const [line, end] of switches) {
    const section = sectionAt(line.start)
    switchedSections.add(section)
    if (LASTING_CALL.test(text.slice(end, line.end)) && !unknownFrom.has(section)) unknownFrom.set(section, end)
  }
  const followers = followersOf(lines, switches)

  const touchesPlaceholder = ({ start, end }: Edit) => {
    const nearest = placeholders[indexAt(placeholders, end)] as Span
    return nearest.start <= end && nearest.end >= start
  }
  return (edit, safety) => {
    if (touchesPlaceholder(edit)) return PLACEHOLDER
    const touched = lines.slice(page.indexAt(edit.start), page.indexAt(edit.end) + 1)
    const movesLines = edit.text.includes('\n') || text.slice(edit.start, edit.end).includes('\n')
    if (movesLines && touched.some((line) => switches.has(line) || followers.has(line))) return SWITCH
    if (safety === 'unsafe') return undefined
    if (touched.some((line) => switches.has(line))) return SWITCH
    if (!isRoff || trimsLineEnd(page, edit)) return undefined

    // In a call, a value with spaces is several arguments, and an empty one is none.
    const hasCall = (line: SourceLine) => line.type === 'call' || NEW_CALL.test(edit.text)
    if (touched.some((line) => holders.has(line) && hasCall(line))) return PLACEHOLDER
    const section = sectionAt(edit.start)
    if (!switchedSections.has(section)) return undefined
    const isInDoubt = (line: SourceLine) =>
      line.type === 'blank' || line.role === 'skipped' || (movesLines && hasCall(line))
    const ownLines = touched.filter((line, index) => index === 0 || line.start < edit.end)
    return ownLines.some(isInDoubt) || edit.start > (unknownFrom.get(section) ?? Infinity) ? SWITCH : undefined
  }
}

/** The lines that a placeholder opens, each with the end of that placeholder. */
function switchesOf(page: Page, placeholders: readonly Span[]): Map<SourceLine, number> {
  const switches = new Map<SourceLine, number>()
  for (const { start, end } of placeholders) {
    const line = page.lineAt(start)
    const opens = start - line.start < LONGEST_OPENING && LINE_OPENING.test(page.text.slice(line.start, start))
    if (opens || switches.get(line) === start) switches.set(line, end)
  }
  return switches
}

/** The line after each switch, which may become a tag or a heading. */
function followersOf(lines: readonly SourceLine[], switches: Map<SourceLine, number>): Set<SourceLine> {
  const followers = new Set<SourceLine>()
  let follows = false
  for (const line of lines) {
    if (follows) followers.add(line)
    follows = switches.has(line) || (follows && line.type === 'comment')
  }
  return followers
}
