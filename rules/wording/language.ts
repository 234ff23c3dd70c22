import type { Prose } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { isCommonWord } from './dictionary.js'
import type { Stretch } from './english.js'

const REACH = 200
/** Words of one or two letters are English and much else. */
const PLAIN_WORD = /(?<![^\s(])\p{Ll}{3,}(?=[.,;:)]*(?:\s|$))/gu
const FOREIGN_LETTER = /[^\P{L}\p{sc=Latin}]/gu
const MIN_SHARE = 0.7
/** A few words may well have a name or two among them. */
const MIN_SHARE_OF_PARAGRAPH = 0.5

/** Undefined for a text without words. */
function englishShare(text: string): number | undefined {
  const words = text.match(PLAIN_WORD) ?? []
  const all = words.length + (text.match(FOREIGN_LETTER)?.length ?? 0) / 4
  return all === 0 ? undefined : words.filter(isCommonWord).length / all
}

/** Whether the text around a stretch is English. A translation may be partial, down to a single paragraph or heading. */
export function isAmidEnglish(prose: Prose, { from, to }: Stretch): boolean {
  const { text } = prose
  const around = `${text.slice(Math.max(0, from - REACH), from)} ${text.slice(to, to + REACH)}`
  if ((englishShare(around) ?? 0) < MIN_SHARE) return false
  const paragraph = `${textBefore(prose, from)} ${textAfter(prose, to)}`
  const share = englishShare(prose.kindAt(from) === 'heading' ? paragraph.toLowerCase() : paragraph)
  return (share ?? 1) >= MIN_SHARE_OF_PARAGRAPH
}
