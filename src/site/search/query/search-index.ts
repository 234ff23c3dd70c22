/** The index as a query sees it. Each file is loaded when it is first needed. */
import { lastAtMost } from '../../../document/sorted.js'
import {
  MANIFEST,
  type Manifest,
  PASSAGES_IN_FILE,
  type PageRecord,
  type PassageRecord,
  type TermRecord,
  textFile,
  type WordRecord,
} from '../format.js'
import { stemsOf, termKey, wordsOf } from '../words.js'

/** Gives the data of a file below `search/`. */
export type Load = (name: string, version?: string) => Promise<unknown>

export interface Name {
  name: string
  section: string
  /** In lower case, cut at its marks: `git-commit` gives `git` and `commit`. */
  parts: string[]
}

export interface Page extends Name {
  /** Its path below the release's folder, without `.html`. */
  file: string
  locale: string
  description: string
  /** Its own name, then its aliases. */
  names: Name[]
  /** The number of its first passage, and how many it has. */
  start: number
  passages: number
  /** From 0 to 1, by how many pages refer to it. */
  fame: number
  /** Those of its names and of its description. */
  stems: { name: Set<string>; aliases: Set<string>; description: Set<string> }
}

/** A very short start would otherwise load half of the index. */
const MAX_SHARDS = 3

export const partsOf = (name: string): string[] => name.toLowerCase().match(/[^\s_.:@-]+/g) ?? [name]
const nameOf = (name: string, section: string): Name => ({ name, section, parts: partsOf(name) })
const stemSet = (text: string) => new Set(wordsOf(text).flatMap(stemsOf))

function pagesOf(records: PageRecord[]): Page[] {
  const maxReferrers = records.reduce((most, record) => Math.max(most, record[3]), 1)
  let next = 0
  return records.map(([file, description, passages, referrers, aliases]) => {
    const [, locale = '', name = '', section = ''] = /^(?:(.*)\/)?.*\/(.*)\.(.*)$/s.exec(file) ?? []
    const own = nameOf(name, section)
    const others = aliases.map((alias) => {
      const [, other = alias, itsSection = section] = /^(.*) (\w+)$/.exec(alias) ?? []
      return nameOf(other, itsSection)
    })
    const stems = { name: stemSet(name), aliases: stemSet(aliases.join(' ')), description: stemSet(description) }
    const fame = Math.log1p(referrers) / Math.log1p(maxReferrers)
    const start = next
    next += passages
    return { ...own, file, locale, description, names: [own, ...others], start, passages, fame, stems }
  })
}

/** A word that starts the names of this share of the pages, as `git` does, names the manual and not a page. */
const FAMILY = { share: 0.15, pages: 3 }

function familiesOf(pages: Page[]): Set<string> {
  const counts = new Map<string, number>()
  for (const {
    parts: [first = '', second],
  } of pages)
    if (second) counts.set(first, (counts.get(first) ?? 0) + 1)
  const minPages = Math.max(FAMILY.pages, FAMILY.share * pages.length)
  return new Set([...counts].filter(([, count]) => count >= minPages).map(([word]) => word))
}

export class SearchIndex {
  readonly pages: Page[]
  readonly families: Set<string>
  /** How many there are in all. */
  readonly passages: number
  private readonly starts: number[]
  private readonly files = new Map<string, Promise<unknown>>()

  static async open(load: Load): Promise<SearchIndex> {
    return new SearchIndex((await load(MANIFEST)) as Manifest, load)
  }

  private constructor(
    private readonly manifest: Manifest,
    private readonly load: Load,
  ) {
    this.pages = pagesOf(manifest.pages)
    this.families = familiesOf(this.pages)
    this.starts = this.pages.map(({ start }) => start)
    this.passages = this.pages.reduce((sum, { passages }) => sum + passages, 0)
  }

  pageOf(passage: number): Page {
    return this.pages[lastAtMost(this.starts, passage)] as Page
  }

  /** Those whose keys start so. */
  async terms(start: string): Promise<TermRecord[]> {
    return (await this.shards<TermRecord>('terms', start)).filter(([name]) => termKey(name).startsWith(start))
  }

  async words(start: string): Promise<WordRecord[]> {
    return (await this.shards<WordRecord>('words', start)).filter(([stem]) => stem.startsWith(start))
  }

  async passage(number: number): Promise<PassageRecord> {
    const { file, start } = this.pageOf(number)
    const records = await this.file<PassageRecord>(textFile(file, number - start))
    return records[(number - start) % PASSAGES_IN_FILE] ?? ['', '', '']
  }

  /** The records of the shard where a key would stand, and of the next ones that start with it. */
  async shards<Item>(kind: 'terms' | 'words', key: string): Promise<Item[]> {
    const firsts = this.manifest[kind]
    const holder = firsts.findLastIndex((first) => first <= key)
    const numbers = firsts.flatMap((first, number) => (number === holder || first.startsWith(key) ? [number] : []))
    return (
      await Promise.all(numbers.slice(0, MAX_SHARDS).map((number) => this.file<Item>(`${kind}/${number}`)))
    ).flat()
  }

  private file<Item>(name: string): Promise<Item[]> {
    const loading = this.files.get(name) ?? this.load(name, this.manifest.version)
    this.files.set(name, loading)
    loading.catch(() => this.files.delete(name))
    return loading as Promise<Item[]>
  }
}
