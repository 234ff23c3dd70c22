/** Checks and fixes what is staged, for `--staged` and the hook. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { causeOf, UserError } from '../common/errors.js'
import { isUnderPreCommit } from '../git/hook-managers.js'
import { openRepository, type Repository } from '../git/repository.js'
import { restage } from '../git/restage.js'
import { type Selection, type StagedPage, stagedPages } from '../git/staged.js'
import { fixWorkingCopy, type StagedFix } from '../git/working-copy.js'
import { readStart } from '../input/read.js'
import { isWithin, pathFrom, realPathOf } from '../system/paths.js'
import { type Checker, createChecker, droppedFixWarnings, type FixedPage } from './checker.js'
import { languageOfPage } from './converters/languages.js'
import { isListed, readablePages, workingAhead } from './converters/pages.js'
import { lackOfConverters, type UnreadPage } from './converters/unread.js'
import { eachPage, type Listener } from './listener.js'
import { refuseToFixOtherFile } from './pages/fixable.js'
import { builtPage, loadPage, parsePage } from './pages/load.js'
import { pathOf } from './pages/source.js'
import { wantedTest } from './pages/wanted.js'
import type { Workspace } from './workspace.js'

export type Fixes = 'none' | 'safe' | 'unsafe'

export interface CheckedStaged extends FixedPage {
  staged: StagedPage
  /** Absent if the page has not changed. */
  fix?: StagedFix
}

export interface StagedResult {
  pages: CheckedStaged[]
  /** Those whose fixes were written; in a dry run, those that have any. */
  mended: CheckedStaged[]
  /** About fixes that were not made, or not in the working copy. */
  warnings: string[]
}

export interface StagedRequest {
  /** With none, the whole commit is meant, from whichever folder. */
  paths: readonly string[]
  /** The fixes to make, given those that are configured for the hook. */
  choose(configured: Fixes, page: StagedPage): Fixes
  dryRun?: boolean | undefined
}

/** Sources that have no converter are put in `unread`. */
function selectionOf(paths: readonly string[], workspace: Workspace, unread: UnreadPage[]): Selection {
  const { folder } = workspace
  const places = new Set(paths.map((path) => realPathOf(pathFrom(folder, path))))
  const selection: Selection = {
    names: (path) => places.size > 0 && places.has(resolve(folder, path)),
    takes: wantedTest(workspace, paths),
    async isSource(path) {
      if (await isListed(workspace, path)) return true
      const language = languageOfPage(path, (maxBytes) => readStart(pathFrom(folder, path), maxBytes))
      if (language && existsSync(pathFrom(folder, path)) && (await selection.takes(path)))
        unread.push({ path, language })
      return false
    },
  }
  return selection
}

async function checkPage(
  workspace: Workspace,
  checker: Checker,
  staged: StagedPage,
  choose: StagedRequest['choose'],
): Promise<CheckedStaged | undefined> {
  const { path, content } = staged
  if (path.includes('\ufffd') && !existsSync(pathFrom(workspace.folder, path))) {
    throw new UserError(`${path}: cannot read: its name is not valid UTF-8`)
  }
  const { scope = 'lines', fix: configured = 'safe' } = (await workspace.configs.forPage(path)).settings.hook ?? {}
  const loaded = await loadPage(workspace, { path, read: () => content })
  const lines = scope === 'lines' ? staged.touchedIn(loaded.text) : undefined
  if (lines?.length === 0) return undefined
  const page = { ...loaded, source: { ...loaded.source, linesIn: lines && (() => lines) } }

  const fixes = choose(configured, staged)
  if (fixes === 'none') return { ...(await checker.keep(page)), staged }
  refuseToFixOtherFile(page)
  const result = await checker.fix(page, fixes === 'unsafe')
  if (!result.changed) return { ...result, staged }

  const { sameToReader } = await import('../document/equality.js')
  const shows = result.fixed.some(({ fix }) => fix?.safety === 'unsafe')
  const documentOf = async (text: string) => parsePage(await builtPage(page, text)).document
  async function holdsFor(working: string, merged: string): Promise<boolean> {
    try {
      return shows || sameToReader(await documentOf(working), await documentOf(merged))
    } catch (error) {
      // The converter may refuse unstaged edits that are half done.
      if (error instanceof UserError) return false
      throw error
    }
  }
  const fix = { page: staged, text: page.text, fixedText: result.text(), content: result.after, holdsFor }
  return { ...result, staged, fix }
}

/**
 * Writes fixes to the working copies, then to the index, and gives the pages that have them. In this order, a run that
 * is cut short is finished by the next: it finds the same faults staged, and the working copies already mended.
 */
async function writeFixes(repository: Repository, pages: readonly CheckedStaged[], listener: Listener) {
  const mended: CheckedStaged[] = []
  const warnings: string[] = []
  for (const page of pages) {
    if (!page.fix) continue
    try {
      if (!(await fixWorkingCopy(repository, page.fix))) {
        const outcome = 'so only the staged copy has them; the file is as it was'
        warnings.push(`${page.name}: your unstaged edits collide with the fixes, ${outcome}`)
      }
      mended.push(page)
    } catch (error) {
      listener.fail(causeOf(error))
    }
  }
  const revisions = mended.map(({ staged, after }) => ({ entry: staged.entry, content: after }))
  try {
    if (revisions.length > 0 && !isUnderPreCommit()) restage(repository, revisions)
  } catch (error) {
    listener.fail(`cannot stage the fixes: ${causeOf(error)}`)
    return { mended: [], warnings: [] }
  }
  return { mended, warnings }
}

export async function checkIndex(
  workspace: Workspace,
  repository: Repository,
  { paths, choose, dryRun }: StagedRequest,
  listener: Listener,
  checker = createChecker(workspace, listener),
): Promise<StagedResult> {
  const { folder } = workspace
  const unread: UnreadPage[] = []
  const { pages: staged, unmerged } = await stagedPages(repository, selectionOf(paths, workspace, unread))
  for (const message of lackOfConverters(unread)) listener.warn(message)
  for (const path of unmerged) listener.fail(`${path}: cannot check: it has a conflict; resolve that, and "git add" it`)
  for (const path of paths) {
    const place = pathFrom(folder, path)
    const isKnown = existsSync(place) || staged.some((page) => isWithin(place, pathFrom(folder, page.path)))
    if (!isKnown) listener.fail(`${path}: cannot read: no such file or folder`)
  }

  const pages: CheckedStaged[] = []
  const readable = await readablePages(workspace, staged, listener)
  const check = await workingAhead(workspace, readable, pathOf, (page) => checkPage(workspace, checker, page, choose))
  await eachPage(readable, listener, async (page) => {
    const result = await check(page)
    if (result) pages.push(result)
  })
  const { mended, warnings } = dryRun
    ? { mended: pages.filter(({ changed }) => changed), warnings: [] }
    : await writeFixes(repository, pages, listener)
  return { pages, mended, warnings: [...warnings, ...pages.flatMap(droppedFixWarnings)] }
}

/** `lint --staged`, and with `fix`, `fix --staged`. */
export async function checkStaged(
  workspace: Workspace,
  paths: readonly string[],
  { fix, unsafe, dryRun }: { fix?: boolean | undefined; unsafe?: boolean | undefined; dryRun?: boolean | undefined },
  listener: Listener,
): Promise<StagedResult> {
  const repository = openRepository(paths[0], workspace.folder)
  const checker = createChecker(workspace, listener)
  await checker.setupsOf(await workspace.configs.inFolder('.'))
  const choose = (configured: Fixes): Fixes => {
    if (!fix) return 'none'
    return unsafe || configured === 'unsafe' ? 'unsafe' : 'safe'
  }
  return checkIndex(workspace, repository, { paths, choose, dryRun }, listener, checker)
}
