/** Pagefind's files, as the version in package.json writes them. */
import { promisify } from 'node:util'
import { gunzipSync, gzip, gzipSync } from 'node:zlib'
import { digest } from '../../project/cache/digest.js'

/** The files of an index, by their paths. */
export type IndexFiles = Map<string, Buffer>

export const ENTRY_FILE = 'pagefind-entry.json'

export interface Entry {
  languages: Record<string, { hash: string; page_count: number }>
}

/** One for each language. */
export type Meta = [
  version: string,
  pages: [fragment: string, words: number, group: ''][],
  chunks: [first: string, last: string, chunk: string][],
  filters: [],
  sorts: [],
  fields: string[],
]

/**
 * Where a word stands in one page. `step` is from the page before. In `text`, a negative number `-1 - weight` gives
 * the weight of the positions after it, each a step from the one before. `fields` has a field's number in that place.
 */
export type Posting = [step: number, text: number[], fields: number[]]

/** Spellings with accents are kept apart, under the word without them. */
export type Word = [stem: string, postings: Posting[], spellings: [spelling: string, postings: Posting[]][]]
export type Chunk = [words: Word[]]

/** What the browser loads to show a match in a page. A `location` counts words. */
export interface Fragment {
  url: string
  content: string
  word_count: number
  filters: Record<string, never>
  meta: { title: string }
  anchors: { element: string; id: string; text: string; location: number }[]
}

/** Of a word in running text. The parts of a compound share its weight. */
export const PLAIN_WEIGHT = 24
export const HEADING_WEIGHTS = new Map([6, 5, 4, 3, 2].map((times, index) => [`h${index + 2}`, times * PLAIN_WEIGHT]))

export const metaFile = (name: string) => `pagefind.${name}.pf_meta`
export const chunkFile = (name: string) => `index/${name}.pf_index`
export const fragmentFile = (name: string) => `fragment/${name}.pf_fragment`

/** A name changes with the content, so that no browser mixes files of two builds. */
export function nameFor(language: string, content: Buffer): string {
  return `${language}_${Buffer.from(digest(content), 'base64url').toString('hex', 0, 6)}`
}

const SIGNATURE = Buffer.from('pagefind_dcd')
/** The place in gzip's header that names the operating system, which must not change the site's bytes. */
const SYSTEM_BYTE = 9
/** It takes a third less time than the usual level, for files that are 2% larger. */
const LEVEL = 4

const signed = (content: Buffer) => Buffer.concat([SIGNATURE, content])

export const pack = (content: Buffer): Buffer => tidied(gzipSync(signed(content), { level: LEVEL }))

/** On yet another thread, which pays only for large files. */
export const packMeanwhile = (content: Buffer): Promise<Buffer> =>
  promisify(gzip)(signed(content), { level: LEVEL, chunkSize: content.length + 256 }).then(tidied)

function tidied(packed: Buffer): Buffer {
  packed[SYSTEM_BYTE] = 0xff
  // It is a view of a much larger buffer, all of which would be held, and copied between threads.
  return Buffer.from(new Uint8Array(packed).buffer)
}

export const unpack = (packed: Buffer): Buffer => gunzipSync(packed).subarray(SIGNATURE.length)

export function take(files: IndexFiles, path: string): Buffer {
  const content = files.get(path)
  if (!content) throw new Error(`Pagefind did not make ${path}`)
  files.delete(path)
  return content
}
