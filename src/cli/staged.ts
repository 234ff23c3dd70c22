/** `lint --staged` and `fix --staged`. */
import { UserError } from '../common/errors.js'
import { checkStaged } from '../project/staged.js'
import type { Options } from './commands.js'
import { finishFix } from './fix-summary.js'
import { usesStdin, workspaceFor } from './operands.js'
import { openReport } from './report.js'

export async function runStaged(command: 'lint' | 'fix', paths: string[], options: Options): Promise<number> {
  const { since, unsafe, diff } = options
  if (since !== undefined) throw new UserError('--since and --staged do not go together')
  if (usesStdin(paths, options)) throw new UserError('--staged reads the index, so it does not go with standard input')
  const workspace = workspaceFor(options)
  const report = await openReport(paths, options, workspace, { onStderr: diff })
  const request = { fix: command === 'fix', unsafe, dryRun: diff }
  const result = await checkStaged(workspace, paths, request, report).catch(report.abort)
  if (typeof result === 'number') return result
  const { pages, mended, warnings } = result
  for (const warning of warnings) report.warn(warning)

  if (pages.length === 0 && report.totals.failures.length === 0) {
    return report.finish('No staged lines of a page to check.')
  }
  if (diff) {
    const { printPatch } = await import('./patch.js')
    for (const page of mended) printPatch(workspace, page)
  }
  for (const page of pages) report.page(diff ? { ...page, findings: [] } : page)
  const counts = mended.map(({ fixed }) => fixed.length)
  return finishFix(report, counts, options)
}
