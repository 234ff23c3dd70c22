/** The text of the same paragraph around a place in the prose. */
import type { Prose } from '../../src/lint/rule.js'

/** How far the helpers look to either side, which keeps them linear on an endless line. */
export const REACH = 160

export function textBefore({ text }: Prose, index: number, reach = REACH): string {
  const before = text.slice(Math.max(0, index - reach), index)
  return before.slice(before.lastIndexOf('\n') + 1)
}

export function textAfter({ text }: Prose, index: number, reach = REACH): string {
  const after = text.slice(index, index + reach)
  const end = after.indexOf('\n')
  return end === -1 ? after : after.slice(0, end)
}

const MAX_WORD_LENGTH = 30

/** The word that ends at an index, with its punctuation, for a message to name. */
export function lastWordBefore(prose: Prose, index: number): string {
  const word =
    textBefore(prose, index, MAX_WORD_LENGTH + 1)
      .trimEnd()
      .split(/\s/)
      .at(-1) ?? ''
  return word.length > MAX_WORD_LENGTH ? `…${word.slice(1)}` : word
}

/** The word that follows an index, likewise. */
export function firstWordAfter(prose: Prose, index: number): string {
  const word =
    textAfter(prose, index, MAX_WORD_LENGTH + 1)
      .trimStart()
      .split(/\s/, 1)[0] ?? ''
  return word.length > MAX_WORD_LENGTH ? `${word.slice(0, -1)}…` : word
}
