/** Where groff can break a word at the end of a line. */
import type { Argument, Edit, Page, Span } from '../../src/lint/rule.js'

/** What stands between two spaces, as it is shown. */
export interface Word {
  text: string
  /** Where its source starts, with the escapes before its first character. */
  start: number
  /** Where the source of a character starts. */
  offsetAt(index: number): number
  /** Hyphenation is on. */
  hyphenates: boolean
  /** A macro puts `\%` before it, as mdoc's do. */
  guarded?: boolean
}

/** A tab, text that is not known, and the scripts that have rules of their own: any of them may allow a break. */
const DOUBTFUL = /[\t\ufffc\u2e80-\uffff]/g
const DASH_BETWEEN_LETTERS = /(?<=\p{L})[-—](?=\p{L})/gu
/** groff leaves two letters before a hyphen and three after it. Its patterns are not at hand, so any such place counts. */
const SYLLABLE_END = /(?<=\p{L}{2})(?=\p{L}{3})/gu
const SLASHES = /(?<=[^/])\/+(?=[\p{L}\d~._%@])/gu
const JOINTS = /[-_?&=#+,.](?=[\p{L}\d])/gu

function insideQuotes({ start, end, quoted, unclosed }: Argument): Span {
  return { start: start + Number(quoted), end: end - Number(quoted && !unclosed) }
}

/** A link's address as groff shows it: in angle brackets, with the start of its trailer, and not hyphenated. */
export function addressOf(page: Page, address: Argument, trailer: Argument | undefined): Word {
  const { start, end } = insideQuotes(address)
  const escapes = new Map(page.escapesIn({ start, end }).map((sequence) => [sequence.start, sequence]))
  const offsets = [start]
  let text = '⟨'
  for (let at = start; at < end; at = escapes.get(at)?.end ?? at + 1) {
    const sequence = escapes.get(at)
    const shown = sequence ? page.textOf(sequence).charAt(0) : page.text.charAt(at)
    if (shown) offsets.push(at)
    text += shown
  }
  const [after] = trailer ? page.textOf(insideQuotes(trailer)).split(' ', 1) : ['']
  return { text: `${text}⟩${after}`, start, offsetAt: (index) => offsets[index] ?? end, hyphenates: false }
}

/** The indexes of the characters that have this escape before them. */
function marksOf(page: Page, { text, start, offsetAt }: Word, kind: string): number[] {
  const found: number[] = []
  for (let index = 0, from = start; index < text.length; index++) {
    const end = offsetAt(index)
    if (end - from > 1 && page.escapesIn({ start: from, end }).some((each) => each.kind === kind)) found.push(index)
    from = end
  }
  return found
}

const indexesOf = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ({ index }) => index)
const endsOf = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), (it) => it.index + it[0].length)

/** The indexes of the characters that can start a line. */
function breaksOf(page: Page, word: Word): number[] {
  const { text } = word
  const free = marksOf(page, word, ':')
  const marked = marksOf(page, word, '%')
  const breaks = [...free, ...marked, ...indexesOf(text, DOUBTFUL), ...endsOf(text, DOUBTFUL)]
  // \% at the start of a word rules out every other break, up to the next \:.
  const inhibited = (index: number) => (word.guarded || marked[0] === 0) && index < (free[0] ?? text.length)
  const hyphens = endsOf(text, DASH_BETWEEN_LETTERS).filter(
    (end) => !page.text.startsWith('\\-', word.offsetAt(end - 1)),
  )
  const syllables = word.hyphenates ? indexesOf(text, SYLLABLE_END) : []
  return breaks.concat([...hyphens, ...syllables].filter((index) => !inhibited(index)))
}

function widest(breaks: readonly number[], length: number): number {
  const sorted = [...breaks, length].sort((a, b) => a - b)
  return sorted.reduce((most, end, index) => Math.max(most, end - (sorted[index - 1] ?? 0)), 0)
}

/** The columns of the longest stretch that cannot be broken. */
export function widestPart(page: Page, word: Word): number {
  return widest(breaksOf(page, word), word.text.length)
}

/** Puts `\:` after the slashes of a path or URL, and after its other joints if need be. Undefined if that is not enough. */
export function breakEdits(page: Page, word: Word, room: number): Edit[] | undefined {
  const { text } = word
  const slashes = text.includes('\u00a0') ? [] : endsOf(text, SLASHES)
  if (slashes.length === 0) return undefined
  const known = breaksOf(page, word)
  const fits = (places: number[]) => widest(known.concat(places), text.length) <= room
  const places = [slashes, slashes.concat(endsOf(text, JOINTS))].find(fits)
  const free = new Set(marksOf(page, word, ':'))
  // A break starts a new word, which needs its own \% to stay free of hyphens.
  const mark = word.hyphenates && (word.guarded || marksOf(page, word, '%')[0] === 0) ? '\\:\\%' : '\\:'
  return places
    ?.filter((index) => !free.has(index))
    .map((index) => ({ start: word.offsetAt(index), end: word.offsetAt(index), text: mark }))
}
