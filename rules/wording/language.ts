import type { Prose } from '../../src/lint/rule.js'
import { isCommonWord } from './dictionary.js'
import type { Stretch } from './english.js'

const REACH = 200
/** Words of one or two letters are English and much else. */
const PLAIN_WORD = /(?<![^\s(])\p{Ll}{3,}(?=[.,;:)]*\s)/gu
const FOREIGN_LETTER = /[^\P{L}\p{sc=Latin}]/gu
const MIN_SHARE = 0.7

/** Whether the text around a stretch is English. A translation may be partial, so the page as a whole cannot tell. */
export function isAmidEnglish({ text }: Prose, { from, to }: Stretch): boolean {
  const around = `${text.slice(Math.max(0, from - REACH), from)} ${text.slice(to, to + REACH)}`
  const words = around.match(PLAIN_WORD) ?? []
  const foreign = (around.match(FOREIGN_LETTER)?.length ?? 0) / 4
  return words.length > 0 && words.filter(isCommonWord).length >= MIN_SHARE * (words.length + foreign)
}
