/** The search index of one release, as data. */
import { groupBy } from '../../common/group-by.js'
import { digest } from '../../project/cache/digest.js'
import { fileOf } from '../address.js'
import { byName, type Entry, isAlias } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import type { TermEntry } from '../catalog/terms.js'
import type { Passage } from '../read/outline.js'
import type { Source } from '../read/source.js'
import {
  type EntryRecord,
  MANIFEST,
  type Manifest,
  PASSAGES_IN_FILE,
  type PageRecord,
  type PassageRecord,
  type TermRecord,
  textFile,
} from './format.js'
import { wordRecords } from './postings.js'
import { termKey } from './words.js'

/** In characters. A query loads about two shards for each of its words. */
const SHARD_SIZE = 12_000

/** A section that so many pages have, such as ERRORS, is no topic of its own. */
const USUAL_HEADING = 4
/** Words that stand in more pages than both of these, as a licence does, are indexed in the first alone. */
const BOILERPLATE = { share: 0.25, pages: 10 }

const fileStem = ({ address }: Source) => fileOf(address, '').slice(0, -1)

function aliasRecord({ address, page }: Entry): string {
  return address.section === page.address.section ? address.name : `${address.name} ${address.section}`
}

/** Cuts the records, in the order of their keys, into `folder/0`, `folder/1`…, and gives the first key of each. */
function addShards<Item>(
  files: Map<string, string>,
  folder: string,
  records: Item[],
  keyOf: (record: Item) => string,
): string[] {
  const byKey = groupBy(records, keyOf)
  const shards: { first: string; json: string[]; size: number }[] = []
  for (const key of [...byKey.keys()].sort()) {
    const json = JSON.stringify(byKey.get(key)).slice(1, -1)
    const last = shards.at(-1)
    if (last && last.size + json.length <= SHARD_SIZE) {
      last.json.push(json)
      last.size += json.length
    } else shards.push({ first: key, json: [json], size: json.length })
  }
  for (const [number, { json }] of shards.entries()) files.set(`${folder}/${number}`, `[${json.join(',')}]`)
  return shards.map(({ first }) => first)
}

function addTexts(files: Map<string, string>, page: Source): void {
  const records = page.passages.map(({ id, title, text }): PassageRecord => [id, title, text])
  for (let first = 0; first < records.length; first += PASSAGES_IN_FILE) {
    files.set(textFile(fileStem(page), first), JSON.stringify(records.slice(first, first + PASSAGES_IN_FILE)))
  }
}

function passagesToIndex(pages: Source[]): Passage[] {
  const all = pages.flatMap(({ passages }) => passages)
  const limit = Math.max(BOILERPLATE.pages, BOILERPLATE.share * pages.length)
  const copies = [...groupBy(all, ({ text }) => text)].filter(([text, same]) => text && same.length > limit)
  const skipped = new Set(copies.flatMap(([, same]) => same.slice(1)))
  return all.map((passage) => (skipped.has(passage) ? { ...passage, text: '' } : passage))
}

function termRecords({ terms }: Edition, pages: Source[]): TermRecord[] {
  const starts = new Map<Source, number>()
  let start = 0
  for (const page of pages) {
    starts.set(page, start)
    start += page.passages.length
  }

  function record(
    name: string,
    isUsual: boolean,
    { page, definition: { passage, kind, id }, weight }: TermEntry,
  ): EntryRecord {
    const number = (starts.get(page) ?? 0) + passage
    const rounded = (kind === 'section' && isUsual) || kind === 'pointer' ? 0 : Math.max(1, Math.round(10 + weight))
    return id === name ? [number, rounded] : [number, rounded, id]
  }

  return Array.from(terms, ([name, entries]) => [
    name,
    entries.map((entry) => record(name, entries.length >= USUAL_HEADING, entry)),
  ])
}

/** The JSON of each file, by its name. The manifest is last. */
export function indexFiles(edition: Edition): Map<string, string> {
  const { catalog } = edition
  const files = new Map<string, string>()
  const pages = catalog.pages.toSorted(byName)
  const aliases = groupBy(catalog.entries.filter(isAlias).sort(byName), ({ page }) => page)
  for (const page of pages) addTexts(files, page)
  const terms = addShards(files, 'terms', termRecords(edition, pages), ([name]) => termKey(name))
  const words = addShards(files, 'words', wordRecords(passagesToIndex(pages)), ([stem]) => stem)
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
  return files.set(MANIFEST, JSON.stringify(manifest))
}
