/** `lint --patch`. */
import { UserError } from '../common/errors.js'
import { lintPatch } from '../project/review/lint.js'
import type { Options } from './commands.js'
import { patchRequest, workspaceFor } from './operands.js'
import { openReport } from './report.js'

export async function runPatch(file: string, paths: string[], options: Options): Promise<number> {
  if (options.staged || options.writeBaseline) {
    throw new UserError(`--patch and --${options.staged ? 'staged' : 'write-baseline'} do not go together`)
  }
  const workspace = workspaceFor(options)
  const report = await openReport(paths, options, workspace)
  try {
    const request = patchRequest(file, paths, options)
    await lintPatch(workspace, { ...request, corrections: options.format === 'review' }, report)
  } catch (error) {
    return report.abort(error)
  }
  return report.finish()
}
