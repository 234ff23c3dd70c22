import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { diffToText } from '../diff/text.js'
import type { PageDiff } from '../diff/types.js'
import { STDIN } from '../input/read.js'
import { comparePages } from '../project/diff/compare.js'
import { type Comparisons, operandPairs, pairsSince, patchPairs, versionIn } from '../project/diff/pairs.js'
import { openWorkspace, type Workspace } from '../project/workspace.js'
import { DEFAULT_WIDTH } from '../render/text/index.js'
import { fontStyle } from '../render/text/runs.js'
import type { Options } from './commands.js'
import { operandsOf, patchRequest } from './operands.js'
import { print, terminalWidth, usesColor, warn } from './output.js'

const NO_CHANGE = 'no visible change'

/** Git calls a driver with PATH, then FILE, HASH and MODE for each side, then the new path and a remark if renamed. */
function isDriverCall(given: readonly string[]): boolean {
  return [7, 9].includes(given.length) && [3, 6].every((index) => /^(?:\d{6}|\.)$/.test(given[index] ?? ''))
}

function driverPair(workspace: Workspace, given: readonly string[]): Comparisons {
  const [path = '', old = '', , , now = '', , , newPath = path] = given
  const label = newPath === path ? path : `${path} → ${newPath}`
  const pair = { label, before: versionIn(workspace, old, path), after: versionIn(workspace, now, newPath) }
  return { pairs: [pair], failures: [] }
}

function pairsOf(workspace: Workspace, given: readonly string[], options: Options): Promise<Comparisons> {
  const { since, patch } = options
  if (patch !== undefined) return patchPairs(workspace, patchRequest(patch, given, options))
  if (since !== undefined) {
    if (given.includes(STDIN)) throw new UserError('--since cannot compare standard input: name the page instead')
    return pairsSince(workspace, since, given)
  }
  const [old, now] = operandsOf(given, {})
  if (old === undefined || now === undefined || given.length > 2) {
    throw new UserError('diff needs two pages or two folders, OLD and NEW, or else --since REF or --patch FILE')
  }
  if (given.every((path) => path === STDIN)) throw new UserError('only one of OLD and NEW can be standard input')
  return operandPairs(workspace, old, now)
}

export async function run(given: string[], options: Options): Promise<number> {
  const { since, patch, untrusted, to = 'text' } = options
  const workspace = openWorkspace('.', { untrusted })
  const asDriver = (since ?? patch) === undefined && isDriverCall(given)
  const comparisons = asDriver ? driverPair(workspace, given) : await pairsOf(workspace, given, options)
  const changed: PageDiff[] = []
  let failed = 0
  await comparePages(workspace, comparisons, {
    warn,
    fail(message) {
      warn(message)
      failed++
    },
    page(page) {
      if (to === 'text') print(`${changed.length > 0 ? '\n' : ''}${pageText(page)}`)
      changed.push(page)
    },
  })

  const summary = summaryOf(changed.length, failed)
  if (to === 'html') print((await import('../diff/report.js')).htmlReport(changed, summary))
  else if (changed.length > 1) print(`\n${summary}\n`)
  else if (changed.length + failed === 0)
    print(`${asDriver ? `${printable(comparisons.pairs[0]?.label ?? '')}: ` : ''}${summary}\n`)
  // Git gives up on the remaining files unless its driver succeeds.
  if (asDriver) return 0
  return failed > 0 ? 2 : Math.min(changed.length, 1)
}

function summaryOf(changed: number, failed: number): string {
  if (changed + failed === 0) return NO_CHANGE
  return `${changed} ${changed === 1 ? 'page' : 'pages'} changed${failed > 0 ? `, ${failed} could not be read` : ''}`
}

function pageText({ label, status, diff }: PageDiff): string {
  // Under git's pager the output is a pipe, but ends on a terminal.
  const styled = usesColor('stdout') || (process.env.GIT_PAGER_IN_USE === 'true' && !process.env.NO_COLOR)
  const width = terminalWidth('stdout') || DEFAULT_WIDTH
  const title = `=== ${printable(label)}${status ? ` (${status})` : ''}`
  return `${fontStyle({ bold: styled })?.(title) ?? title}\n${diffToText(diff, { width, styled })}`
}
