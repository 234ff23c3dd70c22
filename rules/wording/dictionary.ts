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

/** Where a word stands or would stand in a list. Its words have one length, and stand in order, one character apart. */
function placeIn(list: string, length: number, word: string): number {
  const step = length + 1
  let low = 0
  for (let high = Math.floor(list.length / step); low < high; ) {
    const middle = (low + high) >> 1
    if (list.slice(middle * step + 1, (middle + 1) * step) < word) low = middle + 1
    else high = middle
  }
  return low * step + 1
}

function isListed(lists: readonly string[], word: string): boolean {
  const list = lists[word.length] ?? ''
  return word !== '' && list.startsWith(word, placeIn(list, word.length, word))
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

/**
 * The common words that are one typo away from a word that is not listed. Another first letter makes a name far more
 * often than a typo, so it counts only if it has changed places with the second.
 */
export const correctionsOf = memoizeWords((word: string): readonly Correction[] => {
  if (isListedWord(word)) return []
  const initial = word.charAt(0)
  // A typo leaves the letters on one side of the middle as they are.
  const middle = word.length >> 1
  const [head, tail] = [word.slice(0, middle), word.slice(middle + 1)]
  const near = new Set([word.charAt(1) + initial + word.slice(2)].filter(isCommonWord))
  for (let length = word.length - 1; length <= word.length + 1; length++) {
    const all = COMMON_WORDS[length] ?? ''
    const list = all.slice(placeIn(all, length, initial), placeIn(all, length, `${initial}~`))
    for (const part of [head, tail]) {
      for (let at = list.indexOf(part); at !== -1; at = list.indexOf(part, at + 1)) {
        const start = part === head ? at : at + part.length - length
        if (start % (length + 1) === 0) near.add(list.slice(start, start + length))
      }
    }
  }
  return [...near].flatMap((meant) => {
    const typo = typoBetween(word, meant)
    return typo ? [{ ...typo, meant }] : []
  })
})
