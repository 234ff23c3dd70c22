/** From the operands of `diff` to the pairs of pages that it compares. */
import { existsSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, catching, UserError } from '../../common/errors.js'
import { nameInPath } from '../../convert/page-name.js'
import { pageName, withoutWrappings } from '../../document/page-name.js'
import { decodePage } from '../../input/decode.js'
import { includeReader } from '../../input/include.js'
import { readBytes } from '../../input/read.js'
import type { IncludeReader } from '../../roff/parsed.js'
import { isWithin, pathFrom, withFile } from '../../system/paths.js'
import { isListed } from '../converters/pages.js'
import { lackOfConverters } from '../converters/unread.js'
import { withoutBuilt } from '../pages/built.js'
import { type FoundPage, findPages } from '../pages/find.js'
import { readContent } from '../pages/load.js'
import { NoPageFound, type Selected, selectPages } from '../pages/select.js'
import { type Operand, type PageSource, pathOf } from '../pages/source.js'
import type { PatchRequest } from '../review/pages.js'
import type { Workspace } from '../workspace.js'

/** A side is missing where the page is new or gone. */
export interface Comparison {
  label: string
  before?: PageSource | undefined
  after?: PageSource | undefined
}

export interface Comparisons {
  pairs: Comparison[]
  failures: string[]
  warnings?: string[]
}

const NO_FILE = '/dev/null'

/** A file that holds a version of the page at `path`, as git hands them to a diff driver. */
export function versionIn({ folder }: Workspace, file: string, path: string): PageSource | undefined {
  return file === NO_FILE ? undefined : { path, read: () => withFile(folder, file, readBytes) }
}

function sourceOf(operand: Operand = NO_FILE): PageSource | undefined {
  if (typeof operand !== 'string') return operand
  return operand === NO_FILE ? undefined : { path: operand }
}

export async function operandPairs(workspace: Workspace, old: Operand, now: Operand): Promise<Comparisons> {
  const { folder } = workspace
  const both = `${pathOf(old)} and ${pathOf(now)}`
  if (![old, now].some((each) => typeof each !== 'string' || existsSync(pathFrom(folder, each)))) {
    throw new UserError(`${both} are no files or folders; to compare with a commit, give --since REF`)
  }
  const isFolder = (each: Operand) =>
    typeof each === 'string' && attempt('read', each, () => statSync(pathFrom(folder, each))).isDirectory()
  if (isFolder(old) !== isFolder(now)) throw new UserError(`${both} must both be pages or both be folders`)
  if (isFolder(old)) return folderPairs(workspace, pathOf(old), pathOf(now))
  const label = `${pathOf(old)} → ${pathOf(now)}`
  return { pairs: [{ label, before: sourceOf(old), after: sourceOf(now) }], failures: [] }
}

async function folderPairs(workspace: Workspace, old: string, now: string): Promise<Comparisons> {
  const options = { folder: workspace.folder, isListed: (path: string) => isListed(workspace, path) }
  const [before, after] = [await findPages([old], options), await findPages([now], options)]
  const warnings = lackOfConverters([...before.unread, ...after.unread])
  const failures = [...before.failures, ...after.failures]
  if (before.pages.length + after.pages.length + failures.length === 0) {
    throw new UserError([`no page found in ${old} or ${now}`, ...warnings].join('; '))
  }
  const oldPaths = byPlace(await withoutBuilt(workspace, before.pages))
  const newPaths = byPlace(await withoutBuilt(workspace, after.pages))
  const pairs = [...new Set([...oldPaths.keys(), ...newPaths.keys()])].sort().map((label) => ({
    label,
    before: sourceOf(oldPaths.get(label)),
    after: sourceOf(newPaths.get(label)),
  }))
  return { pairs, failures, warnings }
}

/** `ls.1`, `ls.1.gz` and `ls.1.md` are the same page, unless one folder holds several of them. */
function byPlace(pages: FoundPage[]): Map<string, string> {
  const paths = new Map<string, string>()
  for (const { path, relative } of pages) {
    const page = pageName(relative) ? undefined : nameInPath(relative)
    const bare = page ? join(dirname(relative), `${page.name}.${page.section}`) : withoutWrappings(relative)
    paths.set(paths.has(bare) ? relative : bare, path)
  }
  return paths
}

export async function pairsSince(workspace: Workspace, ref: string, paths: readonly string[]): Promise<Comparisons> {
  const { folder } = workspace
  const { baseSince } = await import('../../git/since.js')
  const base = baseSince(ref, paths[0], folder)
  const deleted = await base.deletedPages(paths.length > 0 ? paths : ['.'], (path) => isListed(workspace, path))
  const { pages, failures, warnings } = await remainingPages(workspace, paths, deleted)

  function earlier(path: string): PageSource | undefined {
    const readNow = includeReader(pathFrom(folder, path))
    const readInclude: IncludeReader = (target, from) => {
      const included = readNow(target, from)
      const then = 'path' in included && base.mayDiffer(included.path) && base.contentOf(included.path)
      return then ? { path: included.path, text: decodePage(then, included.path).text } : included
    }
    if (!base.mayDiffer(path)) return { path, readInclude }
    const bytes = base.contentOf(path)
    return bytes && { path, label: `${path} at ${ref}`, read: () => bytes, readInclude }
  }

  const includesFiles = (path: string) =>
    catching([UserError], () => /^\.[ \t]*so[ \t]/m.test(readContent(workspace, { path }).text))
  const changed = pages.filter(({ path, linkTo }) => !linkTo && (base.mayDiffer(path) || includesFiles(path)))
  const pairs: Comparison[] = [
    ...changed.map(({ path }) => ({ label: path, before: earlier(path), after: { path } })),
    ...deleted.map((path) => ({ label: path, before: earlier(path) })),
  ]
  return { pairs, failures, warnings }
}

/** That an operand, or the last page in it, has been deleted is a change like any other, and no mistake. */
async function remainingPages(
  workspace: Workspace,
  paths: readonly string[],
  deleted: string[],
): Promise<Pick<Selected, 'pages' | 'failures' | 'warnings'>> {
  const none = { pages: [], failures: [], warnings: [] }
  const at = (path: string) => pathFrom(workspace.folder, path)
  const present = paths.filter((path) => existsSync(at(path)) || !deleted.some((page) => isWithin(at(path), at(page))))
  if (paths.length > 0 && present.length === 0) return none
  return selectPages(workspace, present).catch((error) => {
    if (deleted.length > 0 && error instanceof NoPageFound) return none
    throw error
  })
}

export async function patchPairs(workspace: Workspace, request: PatchRequest): Promise<Comparisons> {
  const { patchedPages } = await import('../review/pages.js')
  const failures: string[] = []
  const warnings: string[] = []
  const listener = {
    fail: (text: string) => void failures.push(text),
    warn: (text: string) => void warnings.push(text),
  }
  const pairs = (await patchedPages(workspace, request, listener)).map(({ before, after }) => {
    const paths = new Set([before, after].flatMap((side) => side?.path ?? []))
    return { label: [...paths].join(' → '), before, after }
  })
  return { pairs, failures, warnings }
}
