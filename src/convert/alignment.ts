/** Finds where each character that a converter shows stands in its source, knowing nothing of the source's language. */
import type { Span } from '../roff/source.js'
import { commonSubsequence, matchWords } from './match-words.js'

/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const WORD = /[\u3040-\u9fff]|(?:(?![\u3040-\u9fff])[\p{L}\p{N}\p{M}])+/gu
/** The target of a link or an include often repeats the words of its text, and must not stand in for them. */
const TARGETS = [
  /\b(?:https?|ftp):\/\/[^\s<>[\]()]{1,500}/,
  /\]\([^\s()]{1,500}\)/,
  /\|(?<=\bl<[^|<>]{1,100}\|)[^|<>]{1,200}>/, // POD's L<text|target>
  /\binclude:: ?\S{1,500}/,
]
const TARGET = new RegExp(TARGETS.map(({ source }) => source).join('|'), 'g')
/** How many words of markup may part two words that are shown side by side. */
const MARKUP_WORDS = 3
/** How many characters of markup may stand inside one shown word. */
const MARKUP_CHARACTERS = 8

export function wordsIn(text: string): Span[] {
  return Array.from(text.matchAll(WORD), ({ index, 0: word }) => ({ start: index, end: index + word.length }))
}

/** The same length, without the differences of case, quotes and spaces that converters make. */
function folded(text: string): string {
  return text
    .replace(/\p{Lu}/gu, (capital) =>
      capital.toLowerCase().length === capital.length ? capital.toLowerCase() : capital,
    )
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s/g, ' ')
}

/** Spaces are never aligned. In the shown text, a newline parts paragraphs. */
export class Alignment {
  private readonly offsets: Int32Array
  private readonly indexes: Int32Array

  constructor(
    readonly source: string,
    readonly shown: string,
  ) {
    this.offsets = new Int32Array(shown.length).fill(-1)
    this.indexes = new Int32Array(source.length).fill(-1)
    const [sourceText, shownText] = [folded(source), folded(shown)]
    const pairs = pairWords(sourceText, shownText, shown)
    for (const { from, to } of pairs) {
      for (let step = 0; step < to.end - to.start; step++) this.link(from.start + step, to.start + step)
    }
    let [offset, index] = [0, 0]
    const last = { from: { start: source.length, end: 0 }, to: { start: shown.length, end: 0 } }
    for (const { from, to } of [...pairs, last]) {
      if (to.start > index) {
        const inSource = from.start >= offset ? [{ start: offset, end: from.start }] : []
        // Between text that was moved and its new neighbors, only the marks that touch a word can be its own.
        const stretch = inSource[0] ?? { start: offset, end: Math.min(source.length, offset + MARKUP_CHARACTERS) }
        this.alignGap(sourceText, stretch, shownText, { start: index, end: to.start })
      }
      ;[offset, index] = [from.end, to.end]
    }
  }

  /** Where a shown character stands in the source; -1 if it comes from elsewhere. */
  offsetOf(index: number): number {
    return this.offsets[index] ?? -1
  }

  /** Where a character of the source is shown; -1 if it is not. */
  indexOf(offset: number): number {
    return this.indexes[offset] ?? -1
  }

  isShown(offset: number): boolean {
    return this.indexOf(offset) !== -1
  }

  private link(offset: number, index: number): void {
    if (this.isShown(offset) || this.offsetOf(index) !== -1) return
    this.offsets[index] = offset
    this.indexes[offset] = index
  }

  /** Aligns punctuation, and words that markup divides. What touches the word on either side goes first. */
  private alignGap(sourceText: string, from: Span, shownText: string, to: Span): void {
    const [source, shown] = [sourceText.slice(from.start, from.end), shownText.slice(to.start, to.end)]
    if (shown === ' ') return
    const inPart = (start: number, end: number, first: number, last: number) =>
      commonSubsequence(source.slice(start, end), shown.slice(first, last)).map(([at, index]) => ({
        at: start + at,
        index: first + index,
      }))
    const parted = source.includes(' ') && shown.includes(' ')
    const head = parted ? inPart(0, source.indexOf(' '), 0, shown.indexOf(' ')) : []
    const tail = parted
      ? inPart(source.lastIndexOf(' ') + 1, source.length, shown.lastIndexOf(' ') + 1, shown.length)
      : []
    const { at = -1, index = -1 } = head.at(-1) ?? {}
    const middle = inPart(at + 1, tail[0]?.at ?? source.length, index + 1, tail[0]?.index ?? shown.length)
    const places = new Map([...head, ...middle, ...tail].map(({ at, index }) => [index, at]))

    // Letters picked from here and there do not make a word.
    for (const { start, end } of wordsIn(shown)) {
      const letters = Array.from({ length: end - start }, (_, step) => places.get(start + step) ?? Number.NaN)
      const [first = 0, last = 0] = [letters[0], letters.at(-1)]
      const isWhole = !letters.some(Number.isNaN) && last - first < letters.length + MARKUP_CHARACTERS
      const isDivided = last - first >= letters.length
      const isAlone = !/[\p{L}\p{N}]/u.test(source.charAt(first - 1) + source.charAt(last + 1))
      if (isWhole && isAlone && (isDivided || shown.trim().length < source.length + MARKUP_CHARACTERS)) continue
      for (let index = start; index < end; index++) places.delete(index)
    }
    for (const [index, at] of places) if (shown[index] !== ' ') this.link(from.start + at, to.start + index)
  }
}

/** The words that both texts have, in the order shown. */
function pairWords(source: string, shown: string, paragraphs: string): { from: Span; to: Span }[] {
  const numbers = new Map<string, number>()
  const read = (text: string) => {
    const words = wordsIn(text.replace(TARGET, (target) => ' '.repeat(target.length)))
    const keys = words.map(({ start, end }) => {
      const word = text.slice(start, end)
      if (!numbers.has(word)) numbers.set(word, numbers.size)
      return numbers.get(word) as number
    })
    return { words, keys }
  }
  const [from, to] = [read(source), read(shown)]
  const partners = matchWords(from.keys, to.keys)

  // A word whose neighbors all come from elsewhere does too, though the line that includes them may hold its like.
  const isStray = (index: number) => {
    const neighbors = [index - 1, index + 1].filter((other) => {
      const [left, right] = [to.words[Math.min(index, other)], to.words[Math.max(index, other)]]
      return left && right && !paragraphs.slice(left.end, right.start).includes('\n')
    })
    const isNear = (other: number) =>
      partners[other] !== -1 && Math.abs((partners[other] as number) - (partners[index] as number)) <= MARKUP_WORDS + 1
    return neighbors.length > 0 && !neighbors.some(isNear)
  }
  return to.words.flatMap((word, index) => {
    const partner = from.words[partners[index] as number]
    return partner && !isStray(index) ? [{ from: partner, to: word }] : []
  })
}
