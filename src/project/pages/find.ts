import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { causeOf, ifPossible, UserError } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { pageName } from '../../document/page-name.js'
import { STDIN } from '../../input/read.js'
import { isPage, leadsToPage } from '../../input/sniff.js'
import { splitPath } from '../../input/split-path.js'
import { folderTest } from './folder-test.js'
import type { Ignored } from './ignored.js'

export interface FoundPage {
  /** The operand, or the folder operand joined with `relative`; `-` for standard input. */
  path: string
  /** The path below the folder that was given; for a file that was named, its base name. */
  relative: string
  /** Named outright, not found in a folder. */
  named: boolean
  /** For a symbolic link found in a folder: the absolute path of the file behind it. */
  linkTo?: string
}

export interface Found {
  pages: FoundPage[]
  /** Messages about operands and folders that could not be read. */
  failures: string[]
  /** Symbolic links that are named like pages and lead nowhere. */
  dangling: string[]
}

export interface FindOptions {
  /** Whether to leave out a page found in a folder. */
  skip?: (path: string) => boolean | Promise<boolean>
}

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules'])

async function search(top: string, found: Found, { skip }: FindOptions): Promise<void> {
  const { ignoredBelow, ignoredFrom } = await import('./ignored.js')

  async function take(entry: Dirent, relative: string): Promise<void> {
    const page: FoundPage = { path: join(top, relative), relative, named: false }
    if (entry.isSymbolicLink()) {
      // Links to folders are not followed, as git does not; a dangling one is often to another package's page.
      const behind = ifPossible(() => statSync(page.path))
      if (!behind && isPage(page.path) && !(await skip?.(page.path))) found.dangling.push(page.path)
      if (!behind?.isFile()) return
      page.linkTo = realpathSync.native(page.path)
      if (!leadsToPage(page.path, page.linkTo)) return
    } else if (!entry.isFile()) return
    if (!isPage(page.path) || (await skip?.(page.path))) return
    if (page.path.includes('\ufffd') && !ifPossible(() => statSync(page.path))) {
      found.failures.push(`${page.path}: cannot read: its name is not valid UTF-8`)
    } else found.pages.push(page)
  }

  async function enter(below: string, outer: Ignored | undefined): Promise<void> {
    const folder = resolve(top, below)
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      found.failures.push(`${join(top, below)}: cannot read: ${causeOf(error)}`)
      return
    }
    const names = entries.map(({ name }) => name)
    const ignored = await (outer ? ignoredBelow(outer, folder, names) : ignoredFrom(folder))
    const prefix = join(folder, '/')
    for (const entry of entries) {
      const { name } = entry
      if (entry.isDirectory()) {
        if (!NEVER_ENTERED.has(name) && !ignored.has(`${prefix}${name}/`)) await enter(`${below}${name}/`, ignored)
      } else if (pageName(name) && !ignored.has(prefix + name)) await take(entry, below + name)
    }
  }

  await enter('', undefined)
}

/** The pages that the operands stand for, each once: files as given, and the pages below folders, by name. */
export async function findPages(paths: readonly string[], options: FindOptions = {}): Promise<Found> {
  const found: Found = { pages: [], failures: [], dangling: [] }
  const isFolder = folderTest()
  for (const path of paths) {
    try {
      if (path !== STDIN && isFolder(path)) await search(path, found, options)
      else found.pages.push({ path, relative: splitPath(path).name, named: true })
    } catch (error) {
      if (error instanceof UserError) throw error
      found.failures.push(`${path}: cannot read: ${causeOf(error)}`)
    }
  }
  if (paths.length < 2) return found
  const seen = new Set<string>()
  const absolute = memoize((folder: string) => resolve(folder))
  const isNew = ({ path }: FoundPage) => {
    const { folder, name } = splitPath(path)
    const whole = `${absolute(folder)}/${name}`
    return !seen.has(whole) && seen.add(whole)
  }
  return { ...found, pages: found.pages.filter(isNew) }
}
