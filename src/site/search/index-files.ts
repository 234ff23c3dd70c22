/** The search index of one release, as data. Its files come one by one, so that a preview can break in between them. */
import { groupBy } from '../../common/group-by.js'
import { digest } from '../../project/cache/digest.js'
import { fileOf } from '../address.js'
import { byName, type Entry, isAlias } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import type { Passage } from '../read/outline.js'
import type { Source } from '../read/source.js'
import { MANIFEST, type Manifest, PASSAGES_IN_FILE, type PageRecord, type PassageRecord, textFile } from './format.js'
import { WordIndex } from './postings.js'
import { termRecords } from './term-records.js'
import { termKey } from './words.js'

type File = [name: string, json: string]

/** In characters. A query loads about two shards for each of its words. */
const SHARD_SIZE = 8_000
/** Words that stand in more pages than both of these, as a licence does, are indexed in the first alone. */
const BOILERPLATE = { share: 0.25, pages: 10 }

const fileStem = ({ address }: Source) => fileOf(address, '').slice(0, -1)

function aliasRecord({ address, page }: Entry): string {
  return address.section === page.address.section ? address.name : `${address.name} ${address.section}`
}

/** Cuts the records, in the order of their keys, into `folder/0`, `folder/1`…, and returns the first key of each. */
function* shardFiles<Item>(
  folder: string,
  records: Item[],
  keyOf: (record: Item) => string,
): Generator<File, string[]> {
  const byKey = groupBy(records, keyOf)
  const firsts: string[] = []
  let shard = ''
  const file = (): File => [`${folder}/${firsts.length - 1}`, `[${shard}]`]
  for (const key of [...byKey.keys()].sort()) {
    const json = JSON.stringify(byKey.get(key)).slice(1, -1)
    if (shard && shard.length + json.length <= SHARD_SIZE) {
      shard += `,${json}`
      continue
    }
    if (shard) yield file()
    firsts.push(key)
    shard = json
  }
  if (shard) yield file()
  return firsts
}

function* textFiles(page: Source): Generator<File> {
  const records = page.passages.map(({ id, title, text }): PassageRecord => [id, title, text])
  for (let first = 0; first < records.length; first += PASSAGES_IN_FILE) {
    yield [textFile(fileStem(page), first), JSON.stringify(records.slice(first, first + PASSAGES_IN_FILE))]
  }
}

function boilerplateIn(pages: Source[]): Set<Passage> {
  const all = pages.flatMap(({ passages }) => passages)
  const limit = Math.max(BOILERPLATE.pages, BOILERPLATE.share * pages.length)
  // Lengths tell most texts apart, and cost less than hashing them.
  const frequent = [...groupBy(all, ({ text }) => text.length).values()].filter((same) => same.length > limit)
  const copies = [...groupBy(frequent.flat(), ({ text }) => text).values()].filter((same) => same.length > limit)
  return new Set(copies.flatMap((same) => same.slice(1)))
}

/** The manifest is last. */
export function* indexFiles(edition: Edition): Generator<File> {
  const { catalog } = edition
  const pages = catalog.pages.toSorted(byName)
  const boilerplate = boilerplateIn(pages)
  const wordIndex = new WordIndex()
  for (const page of pages) {
    for (const passage of page.passages) wordIndex.add(boilerplate.has(passage) ? { ...passage, text: '' } : passage)
    yield* textFiles(page)
  }
  const words = yield* shardFiles('words', wordIndex.records(), ([stem]) => stem)
  const terms = yield* shardFiles('terms', termRecords(edition.terms, pages), ([name]) => termKey(name))
  const aliases = groupBy(catalog.entries.filter(isAlias).sort(byName), ({ page }) => page)
  const records = pages.map(
    (page): PageRecord => [
      fileStem(page),
      page.description,
      page.passages.length,
      catalog.referrersOf(page).length,
      aliases.get(page)?.map(aliasRecord) ?? [],
    ],
  )
  const version = digest(JSON.stringify([records, terms, words, pages.map(({ hash }) => hash)]))
  const manifest: Manifest = { version, pages: records, terms, words }
  yield [MANIFEST, JSON.stringify(manifest)]
}
