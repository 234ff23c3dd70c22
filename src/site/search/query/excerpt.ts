/** The words of a passage that a result shows. */
import { stemsOf, wordsOf } from '../words.js'

export interface Piece {
  text: string
  matches: boolean
}

/** In characters. */
const LENGTH = 170
const LEAD_IN = 40

/** The stretch with the most different words of the query; without any, the first words. */
export function excerptOf(text: string, stems: string[]): Piece[] {
  const words = stems.length > 0 ? wordsOf(text) : []
  // A longer word is marked only for a stem that the text lacks: `stat` does not then mark "statistics".
  const present = new Set(words.flatMap(stemsOf))
  const starts = stems.filter((stem) => stem.length > 3 && !present.has(stem))
  const stemIn = (word: string) =>
    stemsOf(word).find((own) => stems.includes(own) || starts.some((stem) => own.startsWith(stem)))
  let offset = 0
  const matches = words.flatMap((word) => {
    // Pairs of characters overlap.
    const start = text.indexOf(word, offset)
    offset = start + (/^\w/.test(word) ? word.length : 1)
    const stem = stemIn(word)
    return stem ? [{ start, end: start + word.length, stem }] : []
  })
  let best = { start: 0, variety: 0 }
  for (const [index, { start }] of matches.entries()) {
    const near = matches.slice(index, index + LEAD_IN).filter((other) => other.end <= start + LENGTH - LEAD_IN)
    const variety = new Set(near.map(({ stem }) => stem)).size
    if (variety > best.variety) best = { start, variety }
  }
  const from =
    best.start > LEAD_IN * 2 ? Math.min(text.indexOf(' ', best.start - LEAD_IN) + 1 || best.start, best.start) : 0
  const space = text.indexOf(' ', from + LENGTH)
  const to = Math.min(space < 0 ? text.length : space, from + LENGTH + LEAD_IN)
  const pieces: Piece[] = from > 0 ? [{ text: '…', matches: false }] : []
  let done = from
  for (const { start, end } of matches.filter((match) => match.start >= from && match.end <= to)) {
    pieces.push(
      { text: text.slice(done, start), matches: false },
      { text: text.slice(Math.max(start, done), end), matches: true },
    )
    done = end
  }
  pieces.push({ text: text.slice(done, to) + (to < text.length && text[to - 1] !== '.' ? '…' : ''), matches: false })
  return pieces.filter((piece) => piece.text)
}
