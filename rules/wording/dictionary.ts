/** What is an English word, and which one a typo stands for. Nothing is read until a rule asks. */
import { memoizeWords } from '../../src/lint/rule.js'
import { type Typo, typoBetween } from '../shared/spelling-distance.js'
import { Words } from '../shared/words.js'
import { COMMON_WORDS, RARE_WORDS } from './lists/dictionary.js'

const PREFIX = /^(?:auto|co|de|dis|inter|mis|multi|non|over|pre|post|re|sub|super|un|under)(?=...)/
const AFTER_ANY_STEM = /(?:(?<![sxzy]|[cs]h)s|(?<=[sxzo]|[cs]h)es|less|ness|ful|like|wise)$/
/** Before these, a stem loses its last e. */
const VOWEL_SUFFIX = /(?:ed|[eo]rs?|ees?|ings?|abl[ey]|ish|i[sz](?:e[sd]?|ing|ation)|y)$/
const SHORTEST_PART = 3

/** The words of one length stand in order and one character apart, so each has a known place. */
function isListed(lists: readonly string[], word: string): boolean {
  const list = lists[word.length] ?? ''
  if (word === '') return false
  const step = word.length + 1
  for (let low = 0, high = Math.floor(list.length / step); low < high; ) {
    const middle = (low + high) >> 1
    const listed = list.slice(middle * step + 1, (middle + 1) * step)
    if (listed === word) return true
    if (listed < word) low = middle + 1
    else high = middle
  }
  return false
}

/** These functions take words in lowercase. */
export const isCommonWord = (word: string) => isListed(COMMON_WORDS, word)

/** A rare word counts only if it could be taken for a typo. */
export const isListedWord = (word: string) => isCommonWord(word) || isListed(RARE_WORDS, word)

let hashes: Set<number> | undefined

/** The hashes that `Words` gives the common words. They spare a rule from cutting every word out of the text. */
export function commonHashes(): ReadonlySet<number> {
  if (!hashes) {
    const words = new Words().read(COMMON_WORDS.join(''))
    hashes = new Set(words.hashes.subarray(0, words.count))
  }
  return hashes
}

/** Whether a word is made by rule from listed ones, as technical writers do all the time: unshares, waitable, setall. */
export function isCoined(word: string): boolean {
  if (isPrefixed(word)) return true
  for (let at = SHORTEST_PART; at <= word.length - SHORTEST_PART; at++) {
    if (isCommonWord(word.slice(0, at)) && isCommonWord(word.slice(at))) return true
  }
  return isInflected(word)
}

export function isPrefixed(word: string): boolean {
  const bare = word.replace(PREFIX, '')
  return bare !== word && (isListedWord(bare) || isInflected(bare))
}

function isInflected(word: string): boolean {
  const stem = word.replace(VOWEL_SUFFIX, '')
  const stems = stem === word || stem.endsWith('e') ? [] : [stem, `${stem}e`]
  return [word.replace(AFTER_ANY_STEM, ''), ...stems].some((it) => it.length >= SHORTEST_PART && isListedWord(it))
}

export interface Correction extends Typo {
  meant: string
}

/** The common words that are one typo away from a word that is not listed. */
export const correctionsOf = memoizeWords((word: string): readonly Correction[] => {
  if (isListedWord(word)) return []
  // A typo leaves the letters on one side of the middle as they are.
  const middle = word.length >> 1
  const [head, tail] = [word.slice(0, middle), word.slice(middle + 1)]
  const found = new Map<string, Correction>()
  for (let length = word.length - 1; length <= word.length + 1; length++) {
    const list = COMMON_WORDS[length] ?? ''
    for (const part of [head, tail]) {
      for (let at = list.indexOf(part); at !== -1; at = list.indexOf(part, at + 1)) {
        const start = part === head ? at : at + part.length - length
        if (start % (length + 1) !== 1) continue
        const meant = list.slice(start, start + length)
        const typo = typoBetween(word, meant)
        if (typo) found.set(meant, { ...typo, meant })
      }
    }
  }
  return [...found.values()]
})
