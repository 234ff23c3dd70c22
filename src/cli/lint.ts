import { counted } from '../common/counted.js'
import { UserError } from '../common/errors.js'
import { lintPages } from '../project/lint.js'
import type { Options } from './commands.js'
import { selectionOf, workspaceFor } from './operands.js'
import { printToStderr } from './output.js'
import { openReport } from './report.js'

export async function run(given: string[], options: Options): Promise<number> {
  const { writeBaseline: file, since, staged, patch } = options
  if (patch) return (await import('./lint-patch.js')).runPatch(patch, given, options)
  if (file && (since || staged)) {
    throw new UserError('--write-baseline records whole pages, so it does not go with --since or --staged')
  }
  if (staged) return (await import('./staged.js')).runStaged('lint', given, options)
  const selection = selectionOf(given, options)
  const workspace = workspaceFor(options)
  const report = await openReport(given, options, workspace)
  try {
    if (file) {
      const { writeBaseline } = await import('../project/baseline/write.js')
      const { findings, pages } = await writeBaseline(workspace, selection.operands, file, report)
      printToStderr(`Recorded ${counted(findings, 'finding')} of ${counted(pages, 'page')} in ${file}.\n`)
    } else await lintPages(workspace, selection, report)
  } catch (error) {
    return report.abort(error)
  }
  return report.finish()
}
