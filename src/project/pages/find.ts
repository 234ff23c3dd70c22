import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { catching, causeOf, UNREADABLE, UserError } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { isNamedByTitle, pageName } from '../../document/page-name.js'
import { readStart } from '../../input/read.js'
import { isPage, leadsToPage } from '../../input/sniff.js'
import { pathFrom, splitPath } from '../../system/paths.js'
import { languageOfPage } from '../converters/languages.js'
import type { UnreadPage } from '../converters/unread.js'
import { folderTest } from './folder-test.js'
import type { Ignored } from './ignored.js'
import { type Operand, type PageSource, pathOf } from './source.js'

/** Its path is the operand, or the folder operand joined with `relative`. */
export interface FoundPage extends PageSource {
  /** The path below the folder that was given; for a file that was named, its base name. */
  relative: string
  /** Named outright, not found in a folder. */
  named: boolean
  /** For a symbolic link found in a folder: the absolute path of the file behind it. */
  linkTo?: string | undefined
  /** It stands in for its template, whose path has `.in` after this one. */
  isBuilt?: boolean
}

export interface Found {
  pages: FoundPage[]
  /** Messages about operands and folders that could not be read. */
  failures: string[]
  /** Symbolic links that are named like pages and lead nowhere. */
  dangling: string[]
  /** Sources that were found in a folder, and have no converter. */
  unread: UnreadPage[]
}

export interface FindOptions {
  /** Where relative paths start; by default the current folder. */
  folder?: string
  /** Whether to leave out a page found in a folder. */
  skip?: (path: string) => boolean | Promise<boolean>
  /** Whether a file has a converter or is a fragment, so that it counts whatever its name. */
  isListed?: (path: string) => boolean | Promise<boolean>
}

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules'])

async function search(
  top: string,
  found: Found,
  { folder: start, skip, isListed }: Required<FindOptions>,
): Promise<void> {
  const { ignoredBelow, ignoredFrom } = await import('./ignored.js')

  async function take(entry: Dirent, relative: string, listed: boolean): Promise<void> {
    const page: FoundPage = { path: join(top, relative), relative, named: false }
    const file = pathFrom(start, page.path)
    if (entry.isSymbolicLink()) {
      // Links to folders are not followed, as git does not; a dangling one is often to another package's page.
      const behind = catching(UNREADABLE, () => statSync(file))
      if (!behind && isPage(file) && !(await skip(page.path))) found.dangling.push(page.path)
      if (!behind?.isFile()) return
      page.linkTo = realpathSync.native(file)
      if (!(listed ? extname(page.linkTo) === extname(file) : leadsToPage(page.path, page.linkTo))) return
    } else if (!entry.isFile()) return
    if (!(listed || isPage(file)) || (await skip(page.path))) return
    if (page.path.includes('\ufffd') && !catching(UNREADABLE, () => statSync(file))) {
      found.failures.push(`${page.path}: cannot read: its name is not valid UTF-8`)
    } else found.pages.push(page)
  }

  async function consider(entry: Dirent, relative: string): Promise<void> {
    const path = join(top, relative)
    const listed = !entry.name.startsWith('._') && (await isListed(path))
    if (listed || pageName(entry.name) || isNamedByTitle(entry.name)) return take(entry, relative, listed)
    const language = entry.isFile() && languageOfPage(path, (maxBytes) => readStart(pathFrom(start, path), maxBytes))
    if (language && !(await skip(path))) found.unread.push({ path, language })
  }

  async function enter(below: string, outer: Ignored | undefined): Promise<void> {
    const folder = resolve(start, top, below)
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      found.failures.push(`${join(top, below)}: cannot read: ${causeOf(error)}`)
      return
    }
    const names = entries.map(({ name }) => name)
    const ignored = await (outer ? ignoredBelow(outer, folder, names) : ignoredFrom(folder, start))
    const prefix = join(folder, '/')
    for (const entry of entries) {
      const { name } = entry
      if (entry.isDirectory()) {
        if (!NEVER_ENTERED.has(name) && !ignored.has(`${prefix}${name}/`)) await enter(`${below}${name}/`, ignored)
      } else if (!ignored.has(prefix + name)) await consider(entry, below + name)
    }
  }

  await enter('', undefined)
}

/** The pages that the operands stand for, each once: files as given, and the pages below folders, by name. */
export async function findPages(operands: readonly Operand[], options: FindOptions = {}): Promise<Found> {
  const { folder = resolve(), skip = () => false, isListed = () => false } = options
  const found: Found = { pages: [], failures: [], dangling: [], unread: [] }
  const isFolder = folderTest()
  for (const operand of new Set(operands)) {
    const path = pathOf(operand)
    const named = { path, relative: splitPath(path).name, named: true }
    try {
      if (typeof operand !== 'string') found.pages.push({ ...operand, ...named })
      else if (isFolder(pathFrom(folder, path))) await search(path, found, { folder, skip, isListed })
      else found.pages.push(named)
    } catch (error) {
      if (error instanceof UserError) throw error
      found.failures.push(`${path}: cannot read: ${causeOf(error)}`)
    }
  }
  if (operands.length < 2) return found
  const seen = new Set<string>()
  const absolute = memoize((parent: string) => resolve(folder, parent))
  const isNew = ({ path }: FoundPage) => {
    const { folder: parent, name } = splitPath(path)
    const whole = `${absolute(parent)}/${name}`
    return !seen.has(whole) && seen.add(whole)
  }
  return { ...found, pages: found.pages.filter((page) => page.read || isNew(page)) }
}
