/** What Pagefind makes of each word of a vocabulary: its stem, and those of its parts. */
import { readCbor } from './cbor.js'
import {
  type Chunk,
  chunkFile,
  type IndexFiles,
  type Meta,
  PLAIN_WEIGHT,
  type Posting,
  take,
  unpack,
} from './format.js'

/** A word that can be searched for. Its own list of places has the number `list`, and those of its spellings the next. */
export interface Term {
  stem: string
  spellings: string[]
  list: number
}

export interface Lexicon {
  /** In Pagefind's order. */
  terms: Term[]
  listCount: number
  /** For each written word, the lists that it belongs in: a list's number, or `~number` if only a part of it does. */
  lists: number[][]
}

/** Pagefind passes over a record in which it finds no word, so each starts with this. */
const LEAD = 'a'

/** Hands a growing vocabulary to Pagefind in records, and reads the index that comes of them. */
export class LexiconRequest {
  /** The number of each record's first word, and last that of the next word to send. */
  private readonly starts = [0]

  constructor(
    private readonly vocabulary: readonly string[],
    private readonly send: (record: number, content: string) => void,
  ) {}

  /** Sends the new words, if there are at least so many. */
  sendNew(fewest: number): void {
    const { starts, vocabulary } = this
    const start = starts.at(-1) ?? 0
    if (vocabulary.length - start < fewest) return
    this.send(starts.length, `${LEAD} ${vocabulary.slice(start).join(' ')}`)
    starts.push(vocabulary.length)
  }

  /** Takes the chunks out of `files`. */
  read([, records, chunks]: Meta, files: IndexFiles): Lexicon {
    const { starts } = this
    const sent = starts.slice(1).map((end, record) => end - (starts[record] ?? 0) + 1)
    if (records.map(([, words]) => words).join() !== sent.join()) throw new Error('Pagefind miscounted the words')
    const lexicon: Lexicon = { terms: [], listCount: 0, lists: this.vocabulary.map(() => []) }
    for (const [, , name] of chunks) {
      const [words] = readCbor(unpack(take(files, chunkFile(name)))) as Chunk
      for (const [stem, postings, spellings] of words) {
        lexicon.terms.push({ stem, spellings: spellings.map(([spelling]) => spelling), list: lexicon.listCount })
        this.addList(postings, lexicon)
        for (const [, spelled] of spellings) this.addList(spelled, lexicon)
      }
    }
    return lexicon
  }

  private addList(postings: Posting[], lexicon: Lexicon): void {
    const list = lexicon.listCount++
    let record = 0
    for (const [step, places] of postings) {
      record += step
      const lead = (this.starts[record] ?? 0) - 1
      let position = 0
      let isPart = false
      for (const place of places) {
        if (place < 0) {
          isPart = -1 - place < PLAIN_WEIGHT
          position = 0
        } else {
          position += place
          if (position > 0) lexicon.lists[lead + position]?.push(isPart ? ~list : list)
        }
      }
    }
  }
}
