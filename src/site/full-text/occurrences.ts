/** Turns the pages inside out: for each list of a lexicon, where its words stand. */
import type { CborWriter } from './cbor.js'
import { IN_TITLE, type NumberedPage } from './concordance.js'
import type { Lexicon } from './lexicon.js'

const isPart = (entry: number) => entry < 0
const listOf = (entry: number) => (isPart(entry) ? ~entry : entry)

export class Occurrences {
  /** Where each list starts in the three arrays below, in which it is ordered by page and position. */
  private readonly starts: Uint32Array
  private readonly pages: Uint32Array
  private readonly positions: Uint32Array
  private readonly weights: Uint8Array

  constructor(pages: NumberedPage[], lexicon: Lexicon) {
    this.starts = startsOfLists(pages, lexicon)
    const total = this.starts.at(-1) ?? 0
    this.pages = new Uint32Array(total)
    this.positions = new Uint32Array(total)
    this.weights = new Uint8Array(total)
    const ends = this.starts.slice()
    const partCounts = Uint32Array.from(lexicon.lists, (lists) => lists.filter(isPart).length)
    for (const [number, page] of pages.entries()) this.addPage(number, page, lexicon.lists, partCounts, ends)
  }

  /** Of so many lists, from this one on. */
  count(list: number, lists = 1): number {
    return (this.starts[list + lists] ?? 0) - (this.starts[list] ?? 0)
  }

  /** Writes a list as an array of postings. */
  write(list: number, out: CborWriter): void {
    const { pages } = this
    const first = this.starts[list] ?? 0
    const last = first + this.count(list)
    let pageCount = 0
    for (let at = first; at < last; at++) if (at === first || pages[at] !== pages[at - 1]) pageCount++
    out.array(pageCount)
    let before = 0
    for (let start = first, end = first; start < last; start = end) {
      const page = pages[start] ?? 0
      let text = start
      for (; end < last && pages[end] === page; end++) if (this.weights[end] === IN_TITLE) text++
      out.array(3)
      out.integer(page - before)
      this.writePositions(text, end, out)
      this.writePositions(start, text, out)
      before = page
    }
  }

  /** By rising weight. The title is field 0, so `IN_TITLE` serves as its number. */
  private writePositions(start: number, end: number, out: CborWriter): void {
    const { weights, positions } = this
    let groups = 0
    for (let weight = this.weightAbove(-1, start, end); weight >= 0; weight = this.weightAbove(weight, start, end))
      groups++
    out.array(end - start + groups)
    for (let weight = -1; groups > 0; groups--) {
      weight = this.weightAbove(weight, start, end)
      out.integer(-1 - weight)
      let before = 0
      for (let at = start; at < end; at++) {
        if (weights[at] !== weight) continue
        const position = positions[at] ?? 0
        out.integer(position - before)
        before = position
      }
    }
  }

  /** The least weight in the range that exceeds `floor`, or -1. */
  private weightAbove(floor: number, start: number, end: number): number {
    let least = -1
    for (let at = start; at < end; at++) {
      const weight = this.weights[at] ?? 0
      if (weight > floor && (least < 0 || weight < least)) least = weight
    }
    return least
  }

  private addPage(
    number: number,
    page: NumberedPage,
    lists: number[][],
    partCounts: Uint32Array,
    ends: Uint32Array,
  ): void {
    const { words, weights, titleLength } = page
    for (let index = 0; index < words.length; index++) {
      const word = words[index] ?? 0
      const weight = weights[index] ?? 0
      for (const entry of lists[word] ?? []) {
        const list = listOf(entry)
        const at = ends[list] ?? 0
        ends[list] = at + 1
        this.pages[at] = number
        this.positions[at] = weight === IN_TITLE ? index : index - titleLength
        this.weights[at] = isPart(entry) && weight !== IN_TITLE ? Math.max(1, weight / (partCounts[word] ?? 1)) : weight
      }
    }
  }
}

function startsOfLists(pages: NumberedPage[], { lists, listCount }: Lexicon): Uint32Array {
  const frequencies = new Uint32Array(lists.length)
  for (const { words } of pages) countWords(words, frequencies)
  const starts = new Uint32Array(listCount + 1)
  lists.forEach((entries, word) => {
    for (const entry of entries) {
      const next = listOf(entry) + 1
      starts[next] = (starts[next] ?? 0) + (frequencies[word] ?? 0)
    }
  })
  for (let list = 1; list <= listCount; list++) starts[list] = (starts[list] ?? 0) + (starts[list - 1] ?? 0)
  return starts
}

function countWords(words: Uint32Array, frequencies: Uint32Array): void {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0
    frequencies[word] = (frequencies[word] ?? 0) + 1
  }
}
