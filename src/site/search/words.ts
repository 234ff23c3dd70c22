/** How text and terms are cut up, in the same way for the index and for a query. */
import { stemmer } from 'stemmer'

/** These scripts have no spaces between words, so each pair of characters stands for one. */
const UNSPACED = /([\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}ー]+)/u
const NOT_ASCII = /[^\0-\x7f]/
const PARTS = /[A-Z]?[a-z\d]+|[A-Z\d]+(?![a-z])/g
const MAX_WORD_LENGTH = 60

function pairsOf(run: string): string[] {
  const characters = [...run]
  return characters
    .map((each, index) => each + (characters[index + 1] ?? ''))
    .slice(0, Math.max(1, characters.length - 1))
}

export function wordsOf(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.match(/\w+/g) ?? []
  return text
    .split(UNSPACED)
    .flatMap((run, index) => (index % 2 ? pairsOf(run) : (run.match(/[\p{L}\p{N}\p{M}_]+/gu) ?? [])))
}

/** In lower case, and without accents. */
function folded(word: string): string {
  const lower = word.toLowerCase()
  return NOT_ASCII.test(lower)
    ? lower
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize()
    : lower
}

/** The stemmer is English. Words of other languages pass through it alike on both sides, and are also found by their start. */
export function stemOf(word: string): string {
  const plain = folded(word.slice(0, MAX_WORD_LENGTH))
  return /^[a-z]+$/.test(plain) ? stemmer(plain) : plain
}

/** A word's own stem, and those of its parts: `O_CLOEXEC` is also found as `cloexec`, and `MemoryMax` as `memory`. */
export function stemsOf(word: string): string[] {
  const parts = NOT_ASCII.test(word) ? [] : (word.slice(0, MAX_WORD_LENGTH).match(PARTS) ?? [])
  return [...new Set([word, ...parts.filter((part) => part.length > 1)].map(stemOf))]
}

/** The steps of a path or a dotted name, each reduced to its letters and digits. */
export function segmentsOf(term: string): string[] {
  const segments = folded(term)
    .replace(/[^\p{L}\p{N}/.]+/gu, '')
    .split(/[/.]/)
    .filter(Boolean)
  return segments.length > 0 ? segments : [term]
}

/** A term is filed under its last step, so that `swappiness` finds `/proc/sys/vm/swappiness`. */
export const termKey = (term: string): string => segmentsOf(term).at(-1) ?? ''
