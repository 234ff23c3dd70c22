/** Pairs the runs of `*` and `_` in running text, and makes text of whatever is no markup. */
import type { PhrasingContent } from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import type { Span } from '../../roff/source.js'
import { matchAt, type Passage } from './source.js'

/** A run's span shrinks as its characters are paired. */
interface Run extends Span {
  mark: string
  length: number
  opens: boolean
  closes: boolean
}

interface Markup extends Span {
  node: PhrasingContent
}

/** What lies between pieces is text. */
export type Piece = Run | Markup

const PUNCTUATION = /[\p{P}\p{S}]/u
const BLANKS_AT_LINE_END = /(?<![ \t])[ \t]+(?=[\r\n])/g
const ONLY_BLANKS = /[ \t]+(?=[\r\n])/y

export function runAt(text: string, start: number): Run {
  const mark = text.charAt(start)
  let end = start + 1
  while (text[end] === mark) end++
  const [before, after] = [text[start - 1] ?? ' ', text[end] ?? ' ']
  const flanks = (inner: string, outer: string) =>
    !/\s/.test(inner) && (!PUNCTUATION.test(inner) || /\s/.test(outer) || PUNCTUATION.test(outer))
  const [left, right] = [flanks(after, before), flanks(before, after)]
  // An underscore within a word is no markup.
  const opens = left && (mark === '*' || !right || PUNCTUATION.test(before))
  const closes = right && (mark === '*' || !left || PUNCTUATION.test(after))
  return { start, end, mark, length: end - start, opens, closes }
}

/** The nodes of a span that holds these pieces. */
export function resolve(passage: Passage, pieces: readonly Piece[], span: Span): PhrasingContent[] {
  const done: Markup[] = []
  const openers: Run[] = []
  /** For each kind of closer, the offset before which no opener suits it. */
  const searched = new Map<string, number>()

  function openerFor(closer: Run): Run | undefined {
    const kind = `${closer.mark}${closer.opens}${closer.length % 3}`
    const floor = searched.get(kind) ?? 0
    for (let index = openers.length - 1; (openers[index]?.start ?? -1) >= floor; index--) {
      const opener = openers[index] as Run
      if (!pairs(opener, closer)) continue
      openers.length = index + 1
      return opener
    }
    searched.set(kind, closer.start)
    return undefined
  }

  for (const piece of pieces) {
    if ('node' in piece) {
      done.push(piece)
      continue
    }
    while (piece.closes && piece.start < piece.end) {
      const opener = openerFor(piece)
      if (!opener) break
      const inner = { start: opener.end, end: piece.start }
      const size = Math.min(2, opener.end - opener.start, piece.end - piece.start)
      opener.end -= size
      piece.start += size
      if (opener.start === opener.end) openers.pop()
      const children = withText(passage, takeFrom(done, inner.start), inner)
      const position = passage.position(opener.end, piece.start)
      done.push({
        start: opener.end,
        end: piece.start,
        node: { type: size > 1 ? 'strong' : 'emphasis', children, position },
      })
    }
    if (piece.opens && piece.start < piece.end) openers.push(piece)
  }
  return withText(passage, done, span)
}

/** CommonMark's rule of three keeps `*a**b*` one span. */
function pairs(opener: Run, closer: Run): boolean {
  if (opener.mark !== closer.mark) return false
  return !(opener.closes || closer.opens) || (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0
}

/** Removes and gives the last spans, those from an offset on. */
export function takeFrom<Item extends Span>(spans: Item[], offset: number): Item[] {
  return spans.splice(spans.findLastIndex(({ start }) => start < offset) + 1)
}

function withText(passage: Passage, markup: readonly Markup[], span: Span): PhrasingContent[] {
  const nodes: PhrasingContent[] = []
  const addText = (from: number, end: number) => {
    if (from === end) return
    const start = from + (matchAt(ONLY_BLANKS, passage.text, from)?.[0].length ?? 0)
    const value = decodeString(passage.text.slice(start, end).replace(BLANKS_AT_LINE_END, ''))
    nodes.push({ type: 'text', value, position: passage.position(start, end) })
  }
  let at = span.start
  for (const { start, end, node } of markup) {
    addText(at, start)
    nodes.push(node)
    at = end
  }
  addText(at, span.end)
  return nodes
}
