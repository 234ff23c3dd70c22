import { failureOf, type Outcome, type Run, runProgram } from '../../system/run.js'

/** Runs a converter. A failure is a `UserError` that names the command, and quotes what it said. */
export async function runCommand(given: Omit<Run, 'role'>): Promise<Outcome> {
  const run = { ...given, role: 'converter', limitNote: ', its "timeout"' }
  const outcome = await runProgram(run)
  const { status, output, messages } = outcome
  if (status !== 0) throw failureOf(run, `failed with exit status ${status}`, messages)
  if (output.length === 0 && run.input.length > 0) throw failureOf(run, 'wrote no roff to standard output', messages)
  return outcome
}
