/** The pages of one language, as numbers in a vocabulary. */
import { encodePath } from '../address.js'
import { type Fragment, HEADING_WEIGHTS, PLAIN_WEIGHT } from './format.js'
import type { IndexedText } from './indexed-text.js'
import { Vocabulary } from './vocabulary.js'

export interface NumberedPage {
  /** The title's words, then the text's. */
  words: Uint32Array
  /** For each word; `IN_TITLE` for those of the title. */
  weights: Uint8Array
  titleLength: number
}

export const IN_TITLE = 0

export class Concordance {
  readonly vocabulary = new Vocabulary()
  readonly pages: NumberedPage[] = []
  private scratch = new Uint32Array()

  add(file: string, { title, content, marks }: IndexedText): Fragment {
    const { vocabulary } = this
    const mostWords = title.length + 1 + content.length
    if (this.scratch.length < mostWords) this.scratch = new Uint32Array(mostWords)
    const { scratch } = this
    const titleLength = vocabulary.number(`${title} `, scratch, 0)
    let count = titleLength
    let done = 0
    const advanceTo = (offset: number): number => {
      count = vocabulary.number(content.slice(done, offset), scratch, count)
      done = offset
      return count
    }
    const spans = marks.map((mark) => ({ mark, first: advanceTo(mark.start), last: advanceTo(mark.end) }))
    const words = scratch.slice(0, advanceTo(content.length))
    const weights = new Uint8Array(count).fill(IN_TITLE).fill(PLAIN_WEIGHT, titleLength)
    for (const { mark, first, last } of spans)
      weights.fill(HEADING_WEIGHTS.get(mark.tagName) ?? PLAIN_WEIGHT, first, last)
    this.pages.push({ words, weights, titleLength })

    return {
      url: `/${encodePath(file)}`,
      content: content.slice(0, -1),
      word_count: count - titleLength,
      filters: {},
      meta: { title },
      anchors: spans.map(({ mark: { tagName, id, start, end }, first }) => ({
        element: tagName,
        id,
        text: content.slice(start, end - 1),
        location: first - titleLength,
      })),
    }
  }
}
