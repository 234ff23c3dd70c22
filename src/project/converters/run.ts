import { failureOf, type Outcome, type Run, runProgram } from '../../system/run.js'

/** pandoc and asciidoctor write that unless they are told otherwise. */
const isHtml = (output: Buffer) =>
  /^\s*<(?:!doctype|\?xml|html|h[1-6]|p|div|section)[\s>]/i.test(output.toString('latin1', 0, 256)) &&
  !/^\.(?:TH|SH|Dd)\s/m.test(output.toString('latin1'))

/** Runs a converter. A failure is a `UserError` that names the command, and quotes what it said. */
export async function runCommand(given: Omit<Run, 'role'>): Promise<Outcome> {
  const run = { ...given, role: 'converter', limitNote: ', its "timeout"' }
  const outcome = await runProgram(run)
  const { status, output, messages } = outcome
  if (status !== 0) throw failureOf(run, `failed with exit status ${status}`, messages)
  if (output.length === 0 && run.input.length > 0) throw failureOf(run, 'wrote no roff to standard output', messages)
  if (isHtml(output)) throw failureOf(run, 'wrote HTML or XML, not roff; add its option for man output', messages)
  return outcome
}
