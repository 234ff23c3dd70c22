/** Checks and fixes what is staged, for `--staged` and the hook. */
import { existsSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { causeOf, UserError } from '../common/errors.js'
import { isUnderPreCommit } from '../git/hook-managers.js'
import { type Repository, realPathOf } from '../git/repository.js'
import { restage } from '../git/restage.js'
import { type Selection, type StagedPage, stagedPages } from '../git/staged.js'
import { fixWorkingCopy, type StagedFix } from '../git/working-copy.js'
import { decodePage } from '../input/decode.js'
import { isWithin } from '../input/include.js'
import type { Finding } from '../lint/types.js'
import { refuseToFixOtherFile } from './fixable.js'
import { warn } from './output.js'
import { configuredPageTest } from './select.js'
import type { Session } from './session.js'
import type { Fixes } from './staged-text.js'
import { eachTarget } from './targets.js'

export interface CheckedStaged {
  page: StagedPage
  /** The staged text with its fixes, and the findings that remain in it. */
  text: string
  findings: Finding[]
  fixed: Finding[]
  dropped: Finding[]
  generated: boolean
  fix?: StagedFix
}

export interface StagedRun {
  repository: Repository
  session: Session
  fail(message: string): void
}

/** Without operands, the whole commit is meant, from whichever folder. */
function selectionOf(operands: readonly string[], { configs }: Session): Selection {
  const places = new Set(operands.map(realPathOf))
  return {
    names: (path) => places.size > 0 && places.has(resolve(path)),
    async takes(path) {
      if (path.split(sep).includes('node_modules')) return false
      if (places.size > 0 && ![...places].some((place) => isWithin(place, path))) return false
      const config = await configs.forPage(path)
      return !config.ignores(path) && (places.size > 0 || (await configuredPageTest(config))(path))
    },
  }
}

async function checkPage(page: StagedPage, { session, fail }: StagedRun, choose: (configured: Fixes) => Fixes) {
  const { path } = page
  const { scope = 'lines', fix: configured = 'safe' } = (await session.configs.forPage(path)).settings.hook ?? {}
  const decoded = decodePage(page.content, path)
  const lines = scope === 'lines' ? page.touchedIn(decoded.text) : undefined
  if (lines?.length === 0) return undefined
  if (decoded.doubt) warn(decoded.doubt)
  const fixes = choose(configured)
  if (fixes !== 'none') refuseToFixOtherFile(path, decoded.text)

  const { checkText } = await import('./staged-text.js')
  const { failures, holdsFor, ...result } = checkText(await session.prepare(path, decoded), lines, fixes)
  for (const { line, column, message } of failures) fail(`${path}:${line}:${column}: ${message}`)
  if (result.text === decoded.text) return { page, ...result }
  const fix = { page, text: decoded.text, fixedText: result.text, content: decoded.encode(result.text), holdsFor }
  return { page, ...result, fix }
}

/** Works out findings and fixes, and writes nothing. `choose` says which fixes, given the configured ones. */
export async function checkStaged(
  run: StagedRun,
  operands: readonly string[],
  choose: (configured: Fixes) => Fixes,
): Promise<CheckedStaged[]> {
  const { pages, unmerged } = await stagedPages(run.repository, selectionOf(operands, run.session))
  for (const path of unmerged) run.fail(`${path}: cannot check: it has a conflict; resolve that, and "git add" it`)
  for (const operand of operands) {
    const isKnown = existsSync(operand) || pages.some(({ path }) => isWithin(operand, path))
    if (!isKnown) run.fail(`${operand}: cannot read: no such file or folder`)
  }

  const checked: CheckedStaged[] = []
  const targets = pages.map((page) => ({ page, path: page.path, name: page.path, label: page.path }))
  await eachTarget(targets, run.fail, async ({ page }) => {
    if (page.path.includes('\ufffd') && !existsSync(page.path)) {
      throw new UserError(`${page.path}: cannot read: its name is not valid UTF-8`)
    }
    const result = await checkPage(page, run, choose)
    if (result) checked.push(result)
  })
  return checked
}

/**
 * Writes fixes to the working copies, then to the index, and gives the pages that have them. In this order, a run that
 * is cut short is finished by the next: it finds the same faults staged, and the working copies already mended.
 */
export function writeFixes({ repository, fail }: StagedRun, checked: readonly CheckedStaged[]) {
  const written: CheckedStaged[] = []
  const collided: string[] = []
  for (const each of checked) {
    if (!each.fix) continue
    try {
      if (!fixWorkingCopy(repository, each.fix)) collided.push(each.page.path)
      written.push(each)
    } catch (error) {
      fail(causeOf(error))
    }
  }
  const revisions = written.flatMap(({ page, fix }) => (fix ? [{ entry: page.entry, content: fix.content }] : []))
  try {
    if (revisions.length > 0 && !isUnderPreCommit()) restage(repository, revisions)
  } catch (error) {
    fail(`cannot stage the fixes: ${causeOf(error)}`)
    return { written: [], collided: [] }
  }
  return { written, collided }
}
