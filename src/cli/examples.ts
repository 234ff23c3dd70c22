import { counted } from '../common/counted.js'
import { compileExamples, type PageOfExamples } from '../project/examples/index.js'
import type { Options } from './commands.js'
import { operandsOf, workspaceFor } from './operands.js'
import { openReport } from './report.js'

export async function run(given: string[], options: Options): Promise<number> {
  const workspace = workspaceFor(options)
  // No flag of this command unfolds a report.
  const report = await openReport(given, { ...options, all: true }, workspace)
  const request = {
    operands: operandsOf(given, options),
    compiler: options.cc || process.env.CC || 'cc',
    out: options.out,
  }
  let programs = 0
  let exempt = 0
  function page(result: PageOfExamples): void {
    programs += result.programs
    exempt += result.exempt
    report.page(result)
  }
  try {
    await compileExamples(workspace, request, { ...report, page })
  } catch (error) {
    return report.abort(error)
  }
  return report.finish(`Found ${counted(programs, 'program')}${exempt > 0 ? `, ${exempt} exempt` : ''}.`)
}
