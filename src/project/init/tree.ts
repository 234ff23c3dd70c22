/** The files below a folder, sorted into what `init` asks about. Paths are from that folder, with slashes. */
import { catching, UNREADABLE, UserError } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import { nameInPath, stemOf } from '../../convert/page-name.js'
import { readStart } from '../../input/read.js'
import { isPage } from '../../input/sniff.js'
import { pathFrom, withSlashes } from '../../system/paths.js'
import { languageOfPage } from '../converters/languages.js'
import type { UnreadPage } from '../converters/unread.js'
import { findPages } from '../pages/find.js'
import { readContent } from '../pages/load.js'
import type { Workspace } from '../workspace.js'

export interface Tree {
  /** Every file that git does not ignore, but for those in `foreign`. */
  files: ReadonlySet<string>
  /** Those that we read ourselves: roff and Markdown. */
  pages: string[]
  /** Those that need a converter. */
  sources: UnreadPage[]
  /** Folders whose pages are someone else's or wrong on purpose, and models for new pages. A folder ends in a slash. */
  foreign: string[]
  /** Empty for a file that cannot be read; `lint` will name that. */
  textOf(path: string): string
}

const NOT_THE_MANUAL = /^(?:t|tests?|testdata|fixtures|regress|vendor|third[-_]?party|external|subprojects)$/

/** The path down to the first such folder in it, if there is one. */
function foreignFolder(path: string): string | undefined {
  const folders = path.split('/').slice(0, -1)
  const index = folders.findIndex((folder) => NOT_THE_MANUAL.test(folder))
  return index < 0
    ? undefined
    : folders
        .slice(0, index + 1)
        .join('/')
        .concat('/')
}

/** `manpage-stub.adoc` and `tea-@kind@.1.adoc` show how to write a page, and do not go by their own names. */
function isModel(path: string, textOf: Tree['textOf']): boolean {
  const stem = stemOf(path)
  if (/@\w+@|\{\{/.test(stem) && !path.endsWith('.in')) return true
  return !nameInPath(path) && /template|stub|skeleton/i.test(stem) && !textOf(path).includes(stem)
}

export const unique = <Item>(items: readonly Item[]) => [...new Set(items)]

export async function readTree(workspace: Workspace): Promise<Tree> {
  const { folder } = workspace
  const found = await findPages(['.'], { folder, isListed: () => true })
  const all = found.pages.map(({ path }) => withSlashes(path))
  const pages = all.filter((path) => isPage(pathFrom(folder, path)))
  const sources = all.flatMap((path) => {
    const language = languageOfPage(path, (maxBytes) => readStart(pathFrom(folder, path), maxBytes))
    return language ? [{ path, language }] : []
  })
  const textOf = memoize(
    (path: string) => catching([...UNREADABLE, UserError], () => readContent(workspace, { path }).text) ?? '',
  )
  const manual = [...pages, ...sources.map(({ path }) => path)]
  const setAside = unique(manual.flatMap((path) => foreignFolder(path) ?? (isModel(path, textOf) ? path : [])))
  const isAllForeign = manual.every((path) => foreignFolder(path) || setAside.includes(path))
  const isOwn = (path: string) => isAllForeign || !(foreignFolder(path) || setAside.includes(path))
  return {
    files: new Set(all.filter(isOwn)),
    pages: pages.filter(isOwn),
    sources: sources.filter(({ path }) => isOwn(path)),
    foreign: isAllForeign ? [] : setAside,
    textOf,
  }
}
