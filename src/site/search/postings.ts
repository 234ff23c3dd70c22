/** The inverted index: for each stem, the passages that have it. */
import { memoize } from '../../common/memoize.js'
import type { Passage } from '../read/outline.js'
import { IMPACTS, type WordRecord } from './format.js'
import { stemsOf, wordsOf } from './words.js'

interface Postings {
  list: number[]
  last: number
  /** Occurrences in the passage at hand. */
  count: number
}

/** BM25's parameters, with the length of a usual passage in words. */
const SATURATION = 1.2
const LENGTH_SHARE = 0.75
const USUAL_LENGTH = 40
/** How many occurrences a word of an entry's title is worth. */
const TITLE_COUNT = 3
/** A word in more passages than both of these tells nothing, and would be the largest download. */
const COMMON = { share: 0.25, passages: 2000 }

function impact(count: number, length: number): number {
  const damping = SATURATION * (1 - LENGTH_SHARE + (LENGTH_SHARE * length) / USUAL_LENGTH)
  return Math.floor((IMPACTS * count) / (count + damping))
}

export function wordRecords(passages: Passage[]): WordRecord[] {
  const byStem = new Map<string, Postings>()
  const postingsOf = memoize((word: string) =>
    stemsOf(word).map((stem) => {
      const postings = byStem.get(stem) ?? { list: [], last: 0, count: 0 }
      byStem.set(stem, postings)
      return postings
    }),
  )
  const present: Postings[] = []

  function count(words: string[], worth: number): void {
    for (const word of words) {
      for (const postings of postingsOf(word)) {
        if (postings.count === 0) present.push(postings)
        postings.count += worth
      }
    }
  }

  passages.forEach(({ title, text, opens }, number) => {
    const words = wordsOf(text)
    count(words, 1)
    if (opens) count(wordsOf(title), TITLE_COUNT)
    for (const postings of present.splice(0)) {
      postings.list.push((number - postings.last) * IMPACTS + impact(postings.count, words.length))
      postings.last = number
      postings.count = 0
    }
  })
  const limit = Math.max(COMMON.passages, COMMON.share * passages.length)
  return Array.from(byStem, ([stem, { list }]) => [stem, list.length > limit ? [] : list])
}
