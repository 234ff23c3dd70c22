/**
 * The index of one language. Pagefind would analyse a word each time that it occurs, which takes longer than all the
 * rest of a build. So it is given each word once, and its answer is spread over the pages here.
 */
import { CborWriter, readCbor } from './cbor.js'
import { Concordance } from './concordance.js'
import {
  chunkFile,
  type Entry,
  fragmentFile,
  type IndexFiles,
  type Meta,
  metaFile,
  nameFor,
  pack,
  packMeanwhile,
  take,
  unpack,
} from './format.js'
import type { IndexedText } from './indexed-text.js'
import type { Indexer } from './indexer.js'
import { LexiconRequest, type Term } from './lexicon.js'
import { Occurrences } from './occurrences.js'

/** In occurrences. It gives chunks about the size of Pagefind's own. */
const CHUNK_SIZE = 10_000

/**
 * A browser loads one chunk for a word, and finds the longer words only in that. So a chunk does not end between
 * stems that start with the same three letters, or, the more it outgrows its size, the same four or more.
 */
function mayEnd(size: number, last: string, next: string): boolean {
  const letters = 2 + Math.floor(size / CHUNK_SIZE)
  return size >= CHUNK_SIZE && last.slice(0, letters) !== next.slice(0, letters)
}

function inChunks(terms: Term[], occurrences: Occurrences): Term[][] {
  const chunks: Term[][] = []
  let size = 0
  for (const term of terms) {
    const count = occurrences.count(term.list, term.spellings.length + 1)
    if (count === 0) continue
    const last = chunks.at(-1)?.at(-1)
    if (!last || mayEnd(size, last.stem, term.stem)) {
      chunks.push([])
      size = 0
    }
    chunks.at(-1)?.push(term)
    size += count
  }
  return chunks
}

function chunkOf(terms: Term[], occurrences: Occurrences): Buffer {
  const out = new CborWriter()
  out.array(1)
  out.array(terms.length)
  for (const { stem, spellings, list } of terms) {
    out.array(3)
    out.value(stem)
    occurrences.write(list, out)
    out.array(spellings.length)
    for (let index = 0; index < spellings.length; index++) {
      out.array(2)
      out.value(spellings[index] ?? '')
      occurrences.write(list + 1 + index, out)
    }
  }
  return out.bytes()
}

export class LanguageIndex {
  /** These are ready before Pagefind answers. */
  readonly fragmentFiles: IndexFiles = new Map()
  private readonly concordance = new Concordance()
  private readonly request: LexiconRequest
  private readonly fragments: Meta[1] = []

  constructor(
    private readonly language: string,
    indexer: Indexer,
  ) {
    this.request = new LexiconRequest((record, content) =>
      indexer.addRecord(`/${language}/${record}`, language, content),
    )
  }

  add(file: string, text: IndexedText): void {
    const fragment = this.concordance.add(file, text)
    const content = Buffer.from(JSON.stringify(fragment))
    const name = nameFor(this.language, content)
    this.fragmentFiles.set(fragmentFile(name), pack(content))
    this.fragments.push([name, fragment.word_count, ''])
    this.request.update(this.concordance.vocabulary.words)
  }

  /** To be called before the indexer is asked for its files. */
  close(): void {
    this.request.flush()
  }

  /** In Pagefind's files and its entry, replaces the index of the vocabulary with that of the pages. */
  async replaceIn(files: IndexFiles, { languages }: Entry): Promise<void> {
    const { language, fragments } = this
    const listed = languages[language]
    if (!listed) throw new Error(`Pagefind made no index for the language ${language}`)
    const ofVocabulary = readCbor(unpack(take(files, metaFile(listed.hash)))) as Meta
    const [version, records] = ofVocabulary
    for (const [name] of records) take(files, fragmentFile(name))
    const lexicon = this.request.read(ofVocabulary, files)
    const occurrences = new Occurrences(this.concordance.pages, lexicon)
    const packing = new Map<string, Promise<Buffer>>()
    const store = (pathOf: (name: string) => string, content: Buffer): string => {
      const name = nameFor(language, content)
      packing.set(pathOf(name), packMeanwhile(content))
      return name
    }
    const chunks = inChunks(lexicon.terms, occurrences).map((terms): Meta[2][number] => [
      terms[0]?.stem ?? '',
      terms.at(-1)?.stem ?? '',
      store(chunkFile, chunkOf(terms, occurrences)),
    ])
    const meta = new CborWriter()
    meta.value([version, fragments, chunks, [], [], ['title']] satisfies Meta)
    Object.assign(listed, { hash: store(metaFile, meta.bytes()), page_count: fragments.length })
    for (const [path, packed] of packing) files.set(path, await packed)
  }
}
