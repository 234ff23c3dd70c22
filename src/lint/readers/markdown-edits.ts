/** Which edits of a Markdown page go-md2man, pandoc, ronn and lowdown all take alike. docs/safe-fixes.md has the list. */
import type { SourceLine } from '../../roff/source.js'
import type { Edit, Page } from '../page/types.js'
import { mayOpenEmphasis } from './markdown-emphasis.js'
import { DEFINITION, FENCE, type LineReading, readLines } from './markdown-lines.js'
import { endsLastLine, type Objections } from './objections.js'

const MARKUP = 'Markdown converters could read the new markup differently'
const RIGID = 'some Markdown converter reads the line as code, a table, a term or a title'
const BREAK = 'some Markdown converter would show a line break at this place'
const START = 'some Markdown converter, or roff after it, would read the start of the new line as markup'
const INDENT = 'go-md2man would pass the indent on to roff, which breaks the line there'
const GARBLED = 'go-md2man garbles the definitions after a term of several lines, and would do so differently'
const LINE_END = 'the blanks at the end of the line mean something to some Markdown converter'

/** What parts two words: blanks, and line ends with the marks of quotes after them. */
const GAP = /((?:[ \t]|\r?\n[ \t>]*)+)/
const AROUND_GAP = ' \t\r\n>'
/** A word, an option, a path or code, perhaps behind emphasis, a quotation mark or a bracket. */
const PLAIN_START = /^(?:[*_]{1,3}|["([“‘]){0,3}(?:``?[^\s`]|(?:\\?-){0,2}[\p{L}\p{N}]|[/$]\w|~\/)/u
/** To pandoc, letters and Roman numerals number a list too. */
const LIST_MARK = /^\(?(?:\d+|[A-Za-z]|[ivxlcdm]+|[IVXLCDM]+)[.)](?:\s|$)/
const LINK_DEFINITION = /^\[[^\]\n]*\]:/
const CONTAINER_MARKS = /^(?:[ \t>]|(?:[-+*:~]|\(?(?:\d+|[A-Za-z#]|[ivx]+)[.)])(?=\s|$))*/
/** ronn makes a term of an item's line that ends with a colon. */
const ENDS_TERM = /:[*_`\s]*$/
/** The text of a link, its address, or a tag. */
const OPEN_BRACKET = /\[[^\]]*$|\]\([^)]*$|<[^\s>][^>]*$/
/** How far the text before and after a gap is looked at. */
const REACH = 300
const MAX_EMPTY_LINES = 10

export function converterObjections(page: Page): Objections | undefined {
  if (page.language !== 'markdown') return undefined
  const { text } = page
  return (edit, safety) => {
    if (safety === 'safe' && readingAt(page, edit.start).garbled) return GARBLED
    if (endsLastLine(page, edit) || changesOnlyComment(page, edit)) return undefined
    let [from, to] = [edit.start, edit.end]
    while (from > 0 && AROUND_GAP.includes(text.charAt(from - 1))) from--
    while (to < text.length && AROUND_GAP.includes(text.charAt(to))) to++
    // Words stand at the even indexes, and gaps at the odd ones.
    const before = text.slice(from, to).split(GAP)
    const after = (text.slice(from, edit.start) + edit.text + text.slice(edit.end, to)).split(GAP)
    if (to === text.length && before.length === after.length + 2 && before.at(-1) === '') after.push('', '')
    if (before.length !== after.length || before.some((word, index) => index % 2 === 0 && word !== after[index])) {
      return safety === 'safe' ? MARKUP : undefined
    }
    for (const [index, part] of before.entries()) {
      const reason = part === after[index] ? undefined : objectionToGap(page, from, part, after[index] as string)
      if (reason) return reason
      from += part.length
    }
    return undefined
  }
}

/** The indent that is the nearest to `wanted` of those that all converters take away from a line that continues `line`. */
export function continuationIndent(page: Page, line: SourceLine, wanted: string): string {
  const { quotes, listIndent } = readingAt(page, line.start)
  if (quotes) return quotes
  if (wanted.includes('>')) return ''
  const width = wanted.replace(/ {0,3}\t/g, '    ').length
  return width <= listIndent && !wanted.includes(' \t') ? wanted : ' '.repeat(Math.min(width, listIndent))
}

const readingAt = (page: Page, offset: number) => page.view(readLines)[page.indexAt(offset)] as LineReading

function objectionToGap(page: Page, start: number, old: string, fresh: string): string | undefined {
  const [oldLines, newLines] = [old.split(/\r?\n/), fresh.split(/\r?\n/)]
  const end = start + old.length
  if (oldLines.length === newLines.length && (oldLines.length > 1 || end === page.text.length)) {
    return objectionToLineEnds(page, start, oldLines, newLines)
  }
  if (oldLines.length + newLines.length > 3) return BREAK
  if (readingAt(page, start).rigid || readingAt(page, end).rigid) return RIGID
  const line = page.lineAt(start)
  const head = page.text.slice(Math.max(line.start, start - REACH), start)
  // go-md2man drops a tag, and a line that holds nothing else is then an empty one.
  if (!/[^\s*_]/.test(head.replace(CONTAINER_MARKS, '').replace(/<[^>]*>/g, '')) || head.endsWith('\\')) return BREAK
  const [blanks, indent] = oldLines.length > 1 ? oldLines : newLines
  if (indent === undefined) return undefined

  // A line end is made or taken away. Either is harmless if all converters read it as a space.
  const tail = page.text.slice(end, end + REACH)
  if (blanks !== '' || OPEN_BRACKET.test(head)) return BREAK
  if (mayOpenEmphasis(page.text, start)) return MARKUP
  if (readingAt(page, start).nearItem && (ENDS_TERM.test(head) || isTermLine(page.lineAt(end)))) return RIGID
  if (!PLAIN_START.test(tail) || LIST_MARK.test(tail) || LINK_DEFINITION.test(tail)) return START
  return indent === '' || indent === continuationIndent(page, line, indent) ? undefined : INDENT
}

const isTermLine = ({ value }: SourceLine) => ENDS_TERM.test(value.slice(-REACH))

/** The gap keeps its line ends. Only the blanks before each may go, and not all of those. */
function objectionToLineEnds(page: Page, start: number, old: string[], fresh: string[]): string | undefined {
  const first = page.indexAt(start)
  for (const [index, piece] of old.entries()) {
    if (piece === fresh[index]) continue
    const line = page.lines[first + index] as SourceLine
    const isIndent = index > 0 && index === old.length - 1 && !/^[ \t>]*$/.test(line.value)
    if (isIndent || piece.trimEnd() !== fresh[index]) return INDENT
    if (endMatters(page, first + index)) return LINE_END
  }
  return undefined
}

function endMatters(page: Page, index: number): boolean {
  const { value, start, role } = page.lines[index] as SourceLine
  const next = page.lines[index + 1]
  const kept = value.trimEnd()
  if (/^[ \t>]*$/.test(kept)) return DEFINITION.test(next?.value ?? '')
  // A fence, a rule, a heading's closing marks, or the mark of an empty item.
  if (FENCE.test(kept) || /[\\#]$/.test(kept) || !/[^-=*_\s]/.test(kept.replace(CONTAINER_MARKS, ''))) return true
  if (next?.type === 'text' && mayOpenEmphasis(page.text, start + kept.length)) return true
  const blanks = value.slice(kept.length)
  const { rigid, listIndent, nearItem } = readingAt(page, start)
  if (!next || next.type === 'blank') {
    // go-md2man runs an item's paragraphs together, and a term with its definition, so these blanks may end no block.
    const after = page.lines.slice(index + 2, index + 2 + MAX_EMPTY_LINES).find(({ type }) => type !== 'blank')
    const goesOn =
      after && (DEFINITION.test(after.value) || ((listIndent > 0 || nearItem) && /^[ \t]/.test(after.value)))
    return (listIndent > 0 && blanks.includes('\t')) || (blanks !== ' ' && goesOn === true)
  }
  if (role === 'heading' && value[0] === '#' && page.lines[index - 1]?.type === 'blank') return false
  // Two spaces or a tab are a hard break to a converter that sees no new block in the next line.
  return blanks !== ' ' || rigid || (nearItem && ENDS_TERM.test(kept.slice(-REACH)))
}

/** A suppression comment may be reworded anywhere, but go only where it parts no blocks and stands in none. */
function changesOnlyComment(page: Page, { start, end, text }: Edit): boolean {
  const comment = page.suppressions.find((each) => each.start <= start && start < each.end)
  if (!comment) return false
  if (start > comment.start) return end < comment.end && !/[\n>]/.test(text)
  const index = page.indexAt(start)
  const { line } = comment
  const next = page.lines.slice(index + 1, index + 3).find(({ type }) => type !== 'blank')?.value ?? 'end'
  const removesLine = start === line.start && end === line.end + line.newline.length && text === ''
  const opensBlock = (page.lines[index - 1]?.type ?? 'blank') === 'blank'
  return removesLine && opensBlock && (next[0] === '#' || (PLAIN_START.test(next) && !LIST_MARK.test(next)))
}
