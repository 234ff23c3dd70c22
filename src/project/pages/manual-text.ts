/** Searches the source of a manual's pages for a word. Rules ask only about the few words that they suspect. */
import { lstatSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { catching, UNREADABLE, UserError } from '../../common/errors.js'
import { compressionOf, unpack } from '../../input/compression.js'
import { pageOrSourceName } from '../converters/languages.js'

/** More pages are a whole system's, which say little about one project's words and take seconds to read. */
const MAX_PAGES = 5000
/** A smaller file is a link, and a larger one hardly a page. */
const MIN_BYTES = 64
const MAX_BYTES = 2 * 1024 * 1024

/** A symbolic link is another name for a page, not another use of its words. */
function sourceOf(path: string): string {
  const read = () => {
    const stats = lstatSync(path)
    if (!stats.isFile() || stats.size < MIN_BYTES || stats.size > MAX_BYTES) return undefined
    const bytes = readFileSync(path)
    const compression = compressionOf(bytes)
    return compression ? unpack(bytes, compression, MAX_BYTES, path) : bytes
  }
  return catching([...UNREADABLE, UserError], read)?.toString('latin1') ?? ''
}

/** Gives `Manual.pagesWith`. Each file is read at most once, and only when a search gets that far. */
export function wordSearch(paths: readonly string[], sources: string[] = []): (word: string, most: number) => string[] {
  return (word, most) => {
    // A word may follow a font escape such as \fB at once.
    const whole = new RegExp(`(?:(?<!\\w)|(?<=\\\\f\\w|\\\\f\\(\\w\\w))${word.replace(/\W/g, '\\$&')}(?!\\w)`)
    const pages = new Set<string>()
    for (const [index, path] of paths.length > MAX_PAGES ? [] : paths.entries()) {
      if (pages.size >= most) break
      sources[index] ??= sourceOf(path)
      const page = sources[index].includes(word) && whole.test(sources[index]) && pageOrSourceName(basename(path))
      if (page) pages.add(`${page.name}.${page.section}`)
    }
    return [...pages]
  }
}

/** The same with every file read beforehand, for a caller that has other work to do in each `pause`. */
export async function wordSearchReadAhead(paths: readonly string[], pause: () => Promise<void>) {
  const sources: string[] = []
  for (const path of paths.length > MAX_PAGES ? [] : paths) {
    sources.push(sourceOf(path))
    await pause()
  }
  return wordSearch(paths, sources)
}
