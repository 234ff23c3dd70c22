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

export class WordIndex {
  private readonly byStem = new Map<string, Postings>()
  /** Those of the passage at hand. */
  private readonly present: Postings[] = []
  private passages = 0

  private readonly postingsOf = memoize((word: string) =>
    stemsOf(word).map((stem) => {
      const postings = this.byStem.get(stem) ?? { list: [], last: 0, count: 0 }
      this.byStem.set(stem, postings)
      return postings
    }),
  )

  /** Passages are numbered in the order in which they are added. */
  add({ title, text, opens }: Passage): void {
    const number = this.passages++
    const words = wordsOf(text)
    this.count(words, 1)
    if (opens) this.count(wordsOf(title), TITLE_COUNT)
    for (let postings = this.present.pop(); postings; postings = this.present.pop()) {
      postings.list.push((number - postings.last) * IMPACTS + impact(postings.count, words.length))
      postings.last = number
      postings.count = 0
    }
  }

  records(): WordRecord[] {
    const limit = Math.max(COMMON.passages, COMMON.share * this.passages)
    return Array.from(this.byStem, ([stem, { list }]) => [stem, list.length > limit ? [] : list])
  }

  private count(words: string[], worth: number): void {
    for (const word of words) {
      for (const postings of this.postingsOf(word)) {
        if (postings.count === 0) this.present.push(postings)
        postings.count += worth
      }
    }
  }
}
