import { defineRule, excerpt, type Page, type SourceLine, type Span } from '../../src/lint/rule.js'
import { isCode } from '../shared/code-text.js'
import { firstWordAfter, lastWordBefore, textAfter, textBefore } from '../shared/context.js'
import { matchesIn } from '../shared/matches.js'
import { faceAt, isQuoted } from '../shared/prose-fonts.js'
import { findSection, linesOf } from '../shared/sections.js'

const BRACKET = /[()[\]]/g
const BRACKET_OR_END = /[()[\]\n]/g
/** East Asian text pairs these with the narrow ones at will. */
const WIDE_BRACKET = /[（）［］]/
/** A page with more lone brackets than this shows them on purpose. */
const MAX_SLIPS = 12
const LONGEST_DECLARATION = 10
/** In a longer line of a synopsis, a bracket's own place is not sought. */
const MAX_LINE_LENGTH = 1000
const PARTNERS: Readonly<Record<string, string>> = { '(': ')', ')': '(', '[': ']', ']': '[' }
const opens = (mark: string) => mark === '(' || mark === '['

/** What makes a bracket something other than one of a pair. It stands at the §. */
const LABEL = /(?:^|[\s:;,。])(?:[A-Za-z*]|\d{1,2}[a-z.]?|[ivx]{2,4}|\d\.\d|\p{sc=Han}{1,2})§(?!\))/u
const SMILEY = /(?:^|[\s.,]|[^\0-\u024f])[:;8]§|[:;]-+§/
const QUOTED = /(?:^|[\s(])['"‘“`\ufffc]\S{0,10}§\S{0,10}['"’”\ufffc]|['"‘“`<]\W?§\W?['"’”`>]/
/** Part of an escape, a format, a pattern or the name of a key. */
const IN_SYMBOL = /(?:\\\S{0,4}|[%^$]|\*\.\w+|ESC ?(?:\[ ?)?|(?:C|M|ESC|Ctrl|CTRL|Control|Meta|Alt)[-+])§|§\?[^\s)]/
/** In a list of special characters. */
const AMONG_MARKS = /[^\w\s]{4}§[^\w\s]{4}/
const FROWN = /[:;]-$/
const ALONE = /(?:^|[\s：，。])§[.,;:]?(?:\s|$)|\(§\)/
/** A bound may have a subscript or a call in it. */
const BOUND = String.raw`(?:[^\n()[\]]|(?<=\w)(?:\[\w+\]|\(\w*\))){1,30}`
const INTERVAL = new RegExp(String.raw`[[\](]${BOUND}?(?:[,;~]|\.\.|\s[-–]\s)${BOUND}[[\])]`, 'g')

interface Bracket {
  mark: string
  /** What is reported: a closing bracket, or an opening one with the rest of its paragraph or declaration. */
  span: Span
  /** It may be one of a pair or not, so it can be a partner but is never reported. */
  doubtful: boolean
  /** It looks like the end of a label, so it closes nothing in an earlier paragraph. */
  label?: boolean
}

export default defineRule({
  id: 'unpaired-bracket',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'Parentheses and square brackets come in pairs.',
  reason:
    'The reader cannot tell where an aside ends, or what is optional in a synopsis. A pair may span paragraphs. ' +
    'Labels such as a), intervals, smileys, quoted or styled brackets, tables and examples are left alone.',
  source: 'The typo fixes in the history of the man-pages',
  examples: [
    {
      bad: 'Warm the pot (see\n.BR kettle (1)\nfirst.',
      reports: { '(see\n.BR kettle (1)\nfirst.': 'The "(" before "see" is never closed' },
    },
    {
      bad: '.TP\n.BR POT_LID " (since version 2))"\nClose it.',
      reports: { '2)«)»': 'The ")" after "2)" closes nothing' },
    },
    {
      bad: 'Brews tea.\n.SH SYNOPSIS\n.nf\n.BI "int brew(int " cups ;\n.fi',
      reports: { '(int " cups ;': 'The "(" in "int brew(int cups;" is never closed' },
    },
    {
      bad: 'Brews tea.\n.SH SYNOPSIS\ntea [\\f[B]\\-c\\f[R] cups]] leaf',
      reports: { 'cups]«]»': 'The "]" after "cups]" closes nothing' },
    },
    { good: 'Either a) pour, or b) wait. The range [0, 5) is safe (mostly).' },
    { good: 'Brews tea.\n.SH SYNOPSIS\n.B int\n.SY brew (\n.BI "int " cups );\n.YS' },
    { good: 'It pours [first, first + count(cups)) in turn.' },
    { good: '先温壶（用热水)，再倒茶。' },
    { good: 'The pot leaks (but only at night :-( ) and quotes ;*?<>[|&^# for the shell.' },
    { good: 'A pattern may use (?| to reset the numbers of its groups.' },
    { good: 'A group starts with "(" or\n.BR [ .' },
    { good: 'Warm the pot (as in\n.P\nthe old days).' },
  ],
  check(page, report) {
    const synopsis = page.language === 'mdoc' ? undefined : findSection(page, 'SYNOPSIS')
    const { prose } = page
    const bySection = new Map<Span, Bracket[]>()
    for (const { from, to } of unevenParagraphs(prose.text)) {
      const kind = prose.kindAt(from)
      const { start } = prose.span(from, to)
      if (kind === 'table' || kind === 'comment' || prose.lineAt(from).state.section === 'SYNOPSIS') continue
      const heading = page.headings.findLast(({ line }) => line.start <= start)
      const scope = kind === 'heading' ? heading : heading?.body
      if (scope) bySection.set(scope, (bySection.get(scope) ?? []).concat(bracketsInProse(page, from, to)))
    }
    const slips = [...bySection].flatMap(([scope, brackets]) => slipsIn(page, scope, brackets))
    if (slips.length > MAX_SLIPS) slips.length = 0
    if (synopsis) slips.push(...slipsIn(page, synopsis, bracketsInSynopsis(page, synopsis)))
    for (const { mark, span } of slips) {
      report(span, messageFor(page, mark, span))
    }
  },
})

/** The paragraphs whose brackets do not plainly pair. */
function unevenParagraphs(text: string): { from: number; to: number }[] {
  const paragraphs = []
  let [from, round, square, uneven] = [0, 0, 0, false]
  BRACKET_OR_END.lastIndex = 0
  for (let more = true; more; ) {
    more = BRACKET_OR_END.test(text)
    const at = more ? BRACKET_OR_END.lastIndex - 1 : text.length
    const mark = more ? text[at] : '\n'
    if (mark === '(' || mark === ')') round += mark === '(' ? 1 : -1
    else if (mark !== '\n') square += mark === '[' ? 1 : -1
    else {
      if (uneven || round !== 0 || square !== 0) paragraphs.push({ from, to: at })
      ;[from, round, square, uneven] = [at + 1, 0, 0, false]
    }
    uneven ||= round < 0 || square < 0
  }
  return paragraphs
}

/** A text line that starts with a space is kept as a line, which is how some pages show code. */
const isIndentedCode = (page: Page, line: SourceLine) => page.language !== 'markdown' && /^\s/.test(line.value)

function bracketsInProse(page: Page, from: number, to: number): Bracket[] {
  const { prose } = page
  const paragraph = prose.text.slice(from, to)
  const intervalEnds = new Set(
    matchesIn(paragraph, INTERVAL)
      .filter(([found]) => PARTNERS[found.charAt(0)] !== found.at(-1) || found[0] === ']')
      .flatMap(({ 0: found, index }) => [index, index + found.length - 1]),
  )
  const isMixed = WIDE_BRACKET.test(paragraph)
  return matchesIn(paragraph, BRACKET).flatMap(({ 0: mark, index }) => {
    const at = from + index
    if (opens(mark) && FROWN.test(textBefore(prose, at, 2))) return []
    const around = `${textBefore(prose, at, 12)}§${textAfter(prose, at + 1, 12)}`
    const label = !opens(mark) && LABEL.test(around)
    const doubtful =
      label ||
      isMixed ||
      intervalEnds.has(index) ||
      faceAt(prose, at) !== 'roman' ||
      isQuoted(prose, at) ||
      isIndentedCode(page, prose.lineAt(at)) ||
      [QUOTED, IN_SYMBOL, SMILEY, AMONG_MARKS, ALONE].some((pattern) => pattern.test(around))
    return { mark, span: prose.span(at, opens(mark) ? from + paragraph.trimEnd().length : at + 1), doubtful, label }
  })
}

/** Here fonts tell nothing, and no-fill text counts. */
function bracketsInSynopsis(page: Page, synopsis: Span): Bracket[] {
  const lines = linesOf(page, synopsis).map((line) => ({ line, text: page.lineText(line) }))
  if (unevenParagraphs(lines.map(({ text }) => text).join(' ')).length === 0) return []
  return lines.flatMap(({ line, text }, row) =>
    matchesIn(text, BRACKET).map(({ 0: mark, index }) => {
      const around = `${text.slice(Math.max(0, index - 12), index)}§${text.slice(index + 1, index + 13)}`
      // The command test has a second name, [.
      const isCommand = mark === '[' && ((line.name === 'B' && text === mark) || /§,|^§ \p{Lu}+$/u.test(around))
      const doubtful = isCommand || /['"]§['"]|^\s*\w§ \w/.test(around) || IN_SYMBOL.test(around) || SMILEY.test(around)
      const last = lines.slice(row, row + LONGEST_DECLARATION).find((it) => it.text === '' || it.text.endsWith(';'))
      const end = mark === '(' && last?.text ? last.line.contentEnd : line.contentEnd
      const start = offsetInLine(page, line, text, index)
      if (start === undefined) return { mark, span: { start: line.start, end }, doubtful }
      return { mark, span: { start, end: opens(mark) ? end : start + 1 }, doubtful }
    }),
  )
}

/** Where the source has a bracket of the line's text, unless an escape or a macro makes some of its kind. */
function offsetInLine(page: Page, line: SourceLine, text: string, index: number): number | undefined {
  if (line.value.length > MAX_LINE_LENGTH) return undefined
  const mark = text.charAt(index)
  const escapes = page.escapesIn(line)
  const offsets = matchesIn(page.text.slice(line.start, line.contentEnd), BRACKET)
    .filter(([found]) => found === mark)
    .map((match) => line.start + match.index)
    .filter((offset) => !escapes.some(({ start, end }) => start <= offset && offset < end))
  const count = (part: string) => part.split(mark).length - 1
  return offsets.length === count(text) ? offsets[count(text.slice(0, index))] : undefined
}

function slipsIn(page: Page, scope: Span, brackets: readonly Bracket[]): Bracket[] {
  return ['(', '['].flatMap((opener) => {
    const lone = unpaired(brackets.filter(({ mark }) => mark === opener || mark === PARTNERS[opener]))
    const surplus = lone.length > 0 ? unseenSurplus(page, scope, opener) : 0
    return lone.filter(({ mark }) => (opens(mark) ? surplus >= 0 : surplus <= 0))
  })
}

function unpaired(brackets: readonly Bracket[]): Bracket[] {
  const lone: Bracket[] = []
  const open: Bracket[] = []
  let spare = 0
  let last: Bracket | undefined
  for (const bracket of brackets) {
    if (opens(bracket.mark)) {
      if (bracket.doubtful) spare++
      else open.push(bracket)
    } else if (!bracket.doubtful) {
      if (!open.pop() && spare-- === 0) {
        spare = 0
        lone.push(bracket)
      }
    } else if (last?.doubtful && opens(last.mark)) spare--
    else if (open.length > 0 && (!bracket.label || (open.at(-1) as Bracket).span.end > bracket.span.start)) {
      // What this may close may as well be closed later.
      open.pop()
      spare++
    }
    last = bracket
  }
  return [...lone, ...open]
}

/** How many more open than close where no pairs were sought: in examples, conditions and the page's own macros. */
function unseenSurplus(page: Page, scope: Span, opener: string): number {
  const isUnseen = (line: SourceLine) =>
    line.callee === 'request' ||
    (line.callee === 'user' && line.name !== 'IX') ||
    ((isCode(line) || line.state.table) && line.state.section !== 'SYNOPSIS')
  const unseen = linesOf(page, scope).filter(isUnseen)
  const text = unseen.map(({ start, contentEnd }) => page.textOf({ start, end: contentEnd })).join('')
  return text.split(opener).length - text.split(PARTNERS[opener] as string).length
}

/** A bracket is told by the word beside it. Where that is no prose, it is told by its line. */
function messageFor(page: Page, mark: string, { start }: Span): string {
  const { prose } = page
  const index = prose.indexFrom(start)
  const inProse = prose.text[index] === mark && prose.offsetAt(index) === start
  const word = inProse && (opens(mark) ? firstWordAfter(prose, index + 1) : lastWordBefore(prose, index))
  const place = word
    ? `${opens(mark) ? 'before' : 'after'} "${word}"`
    : `in "${excerpt(page.lineText(page.lineAt(start)).trim())}"`
  return `The "${mark}" ${place} ${opens(mark) ? 'is never closed' : 'closes nothing'}`
}
