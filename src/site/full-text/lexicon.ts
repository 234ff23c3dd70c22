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

/** A word that can be searched for. Its own list of occurrences has the number `list`, and those of its spellings the next. */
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

const WORDS_IN_RECORD = 2000
/** Pagefind passes over a record in which it finds no word, so each starts with this. */
const LEAD = 'a'

/** With a digit or a dot inside, the punctuation around a word would change how Pagefind parts it. */
const PUNCTUATED = /^[("'*&[<]*([A-Za-z_-]+)[()"'\]>.,:;]*$/

/** Most words are indexed alike without the punctuation around them, which leaves a third fewer to ask about. */
const coreOf = (word: string): string => PUNCTUATED.exec(word)?.[1] ?? word

/** Hands a growing vocabulary to Pagefind in records, and reads the index that comes of them. */
export class LexiconRequest {
  private readonly listsByCore = new Map<string, number[]>()
  private readonly lists: number[][] = []
  /** For each record that was sent, the lists of its words. */
  private readonly records: number[][][] = []
  private unsent = new Map<string, number[]>()

  constructor(private readonly send: (record: number, content: string) => void) {}

  /** Asks about the words that the vocabulary has gained. */
  update(vocabulary: readonly string[]): void {
    for (const word of vocabulary.slice(this.lists.length)) {
      const core = coreOf(word)
      let lists = this.listsByCore.get(core)
      if (!lists) {
        lists = []
        this.listsByCore.set(core, lists)
        this.unsent.set(core, lists)
      }
      this.lists.push(lists)
    }
    if (this.unsent.size >= WORDS_IN_RECORD) this.flush()
  }

  flush(): void {
    const { unsent, records } = this
    this.send(records.length, [LEAD, ...unsent.keys()].join(' '))
    records.push([[], ...unsent.values()])
    this.unsent = new Map()
  }

  /** Takes the chunks out of `files`. */
  read([, indexed, chunks]: Meta, files: IndexFiles): Lexicon {
    const counted = indexed.map(([, words]) => words).join()
    if (counted !== this.records.map(({ length }) => length).join()) throw new Error('Pagefind miscounted the words')
    const terms: Term[] = []
    let listCount = 0
    for (const [, , name] of chunks) {
      const [words] = readCbor(unpack(take(files, chunkFile(name)))) as Chunk
      for (const [stem, postings, spellings] of words) {
        terms.push({ stem, spellings: spellings.map(([spelling]) => spelling), list: listCount })
        this.enter(listCount++, postings)
        for (const [, spelled] of spellings) this.enter(listCount++, spelled)
      }
    }
    return { terms, listCount, lists: this.lists }
  }

  private enter(list: number, postings: Posting[]): void {
    let record = 0
    for (const [step, places] of postings) {
      record += step
      let position = 0
      let isPart = false
      for (const place of places) {
        if (place < 0) {
          isPart = -1 - place < PLAIN_WEIGHT
          position = 0
        } else {
          position += place
          this.records[record]?.[position]?.push(isPart ? ~list : list)
        }
      }
    }
  }
}
