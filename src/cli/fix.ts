import { fixPages } from '../project/fix.js'
import type { Options } from './commands.js'
import { finishFix } from './fix-summary.js'
import { selectionOf, usesStdin, workspaceFor } from './operands.js'
import { print } from './output.js'
import { openReport } from './report.js'

export async function run(given: string[], options: Options): Promise<number> {
  if (options.staged) return (await import('./staged.js')).runStaged('fix', given, options)
  const { unsafe, diff } = options
  const request = { ...selectionOf(given, options), unsafe, dryRun: diff }
  const workspace = workspaceFor(options)
  const report = await openReport(given, options, workspace, { onStderr: diff || usesStdin(given, options) })
  const patches = diff ? await import('./patch.js') : undefined
  const mended: number[] = []
  await fixPages(workspace, request, {
    ...report,
    page(page) {
      if (patches) patches.printPatch(workspace, page)
      else if (page.source.read) print(page.after)
      if (page.changed) mended.push(page.fixed.length)
      report.page(patches ? { ...page, findings: [] } : page)
    },
  })
  return finishFix(report, mended, options)
}
