/** Whether two formatters show the same words, and in the same order. */
import { diffArrays } from 'diff'

/** Formatters choose different glyphs for one mark. The first of each group stands for the others. */
const ALIKE = ['-‐‑‒–—―−', "'‘’`´", '"“”', '^ˆ', '~˜', '*∗']
const FOLDED = new Map(ALIKE.flatMap((group) => [...group].map((glyph) => [glyph, group[0]])))
/** Table lines, bullets, the brackets around addresses, and characters that take no room. */
const DECORATION = /[\u2500-\u257f•·⟨⟩<>]|_{20,}/g
const INVISIBLE = /\p{Cf}/gu
/** Lines break between Chinese or Japanese characters and after marks, so each of those counts by itself. */
const WORD = /[[\p{L}\p{M}\p{N}_]--[\u2e80-\u{10ffff}]]+|\S/gv
const MAX_EDITS = 2000
const CONTEXT = 4

/** The words and marks of a formatted page, less its header and footer. */
export function wordsOf(output) {
  const lines = output.trim().split('\n')
  const body = lines.slice(1, -1).join('\n').replace(/.\x08/gu, '')
  const folded = body.replace(/[^\n -_a-~]/gu, (glyph) => FOLDED.get(glyph) ?? glyph)
  return folded.replace(INVISIBLE, '').replace(DECORATION, ' ').normalize('NFKC').match(WORD) ?? []
}

/**
 * `sameWords` ignores order. `kept` of the `total` words, which is the longer side's count, stand in the same order
 * on both sides. `first` shows the first difference.
 */
export function compare(expected, actual) {
  const total = Math.max(expected.length, actual.length)
  const at = expected.findIndex((word, index) => word !== actual[index])
  if (at < 0 && expected.length === actual.length) return { sameWords: true, sameOrder: true, kept: total, total }

  const start = at < 0 ? expected.length : at
  const around = (words) => words.slice(Math.max(0, start - CONTEXT), start + 2 * CONTEXT).join(' ')
  const changes = diffArrays(expected, actual, { maxEditLength: MAX_EDITS })
  const kept = changes?.reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : count), 0) ?? start
  const sameWords = expected.toSorted().join(' ') === actual.toSorted().join(' ')
  return { sameWords, sameOrder: false, kept, total, first: { expected: around(expected), actual: around(actual) } }
}
