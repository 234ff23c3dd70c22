/** Finds and reads the pages that references lead to. Nothing here runs a project's code. */
import { readdirSync, statSync } from 'node:fs'
import { basename, delimiter, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { catching, UNREADABLE, UserError } from '../common/errors.js'
import { stemOf } from '../convert/page-name.js'
import type { PageName } from '../document/page-name.js'
import { decodePage } from '../input/decode.js'
import { readBytes } from '../input/read.js'
import { leadsToPage } from '../input/sniff.js'
import { pageOrSourceName } from '../project/converters/languages.js'
import { findPages } from '../project/pages/find.js'
import { realPathOf } from '../system/paths.js'
import { Draft } from './draft.js'
import { pause } from './pause.js'
import type { Session } from './session.js'

/** The section is empty for a source such as `git-add.adoc`. */
export interface PageFile extends PageName {
  path: string
}

/** How long the list of a folder's pages is used before the folder is searched again. */
const LIST_MS = 10_000
const SYSTEM_MANUALS = ['/usr/local/share/man', '/usr/share/man']

export function pageFile(path: string): PageFile {
  return { path, ...(pageOrSourceName(basename(path)) ?? { name: stemOf(path), section: '' }) }
}

/** `printf(3)` may mean `printf.3p`. */
export const hasSection = (file: PageName, section: string) => !file.section || file.section.startsWith(section)

/** The best of these files for a reference in the page `from`: the one in the very section, and then the nearest. */
export function bestOf(files: readonly PageFile[], { section }: PageName, from: string): PageFile | undefined {
  const distance = ({ path }: PageFile) => relative(dirname(from), path).split(sep).length
  const isExact = (file: PageFile) => Number(file.section === section)
  return files
    .filter((file) => hasSection(file, section))
    .sort((a, b) => isExact(b) - isExact(a) || distance(a) - distance(b))[0]
}

/** The pages of this name that man(1) would find. */
export function installedPages({ name, section }: PageName): PageFile[] {
  // An empty entry stands for the system's own.
  const roots = (process.env.MANPATH ?? '').split(delimiter).flatMap((root) => root || SYSTEM_MANUALS)
  const folders = roots.filter(isAbsolute).map((root) => join(root, `man${section.charAt(0)}`))
  return folders.flatMap((folder) =>
    (catching(UNREADABLE, () => readdirSync(folder)) ?? [])
      .filter((file) => file.startsWith(`${name}.`))
      .map((file) => pageFile(join(folder, file)))
      .filter((file) => file.name === name),
  )
}

async function pagesBelow(folder: string): Promise<string[]> {
  // This is asked of every file, so it is where a search of a large tree gives way.
  const isListed = () => pause().then(() => false)
  const { pages, unread } = await findPages([folder], { folder, isListed })
  return [...pages, ...unread].map(({ path }) => path)
}

export class PageFiles {
  private readonly lists = new Map<string, { paths: Promise<string[]>; made: number }>()

  constructor(private readonly session: Session) {}

  /** The pages of the manual that a page lies in. */
  near(page: string): PageFile[] {
    return this.session.manuals.around(page).paths.map(pageFile)
  }

  /** Those, and all others in the editor's folder, since many projects keep each page beside its program. */
  async all(page: string): Promise<PageFile[]> {
    const folder = this.session.folderOf(page)
    if (folder === undefined) return this.near(page)
    let list = this.lists.get(folder)
    if (!list || performance.now() - list.made > LIST_MS) {
      list = { paths: pagesBelow(folder), made: performance.now() }
      this.lists.set(folder, list)
    }
    return [...new Set([...this.session.manuals.around(page).paths, ...(await list.paths)])].map(pageFile)
  }

  /** The editor's text if it has the page open; undefined if it cannot be read, or is a link to some other file. */
  read(path: string): Draft | undefined {
    const open = this.session.drafts.all().find((draft) => draft.path === path)
    if (open) return open
    return catching([...UNREADABLE, UserError], () => {
      const real = realPathOf(path)
      if (!statSync(real).isFile() || (basename(real) !== basename(path) && !leadsToPage(path, real))) return undefined
      return new Draft(pathToFileURL(path).href, 0, decodePage(readBytes(path), path).text)
    })
  }
}
