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
  const stemIn = (word: string) =>
    stemsOf(word).find((own) => stems.some((stem) => own === stem || (stem.length > 3 && own.startsWith(stem))))
  let offset = 0
  const matches = wordsOf(stems.length > 0 ? text : '').flatMap((word) => {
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
  pieces.push({ text: text.slice(done, to) + (to < text.length ? '…' : ''), matches: false })
  return pieces.filter((piece) => piece.text)
}
