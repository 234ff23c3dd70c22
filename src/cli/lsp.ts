import { Writable } from 'node:stream'
import { causeOf, UserError } from '../common/errors.js'
import { serve } from '../lsp/server.js'
import type { Options } from './commands.js'
import { warn } from './output.js'
import { version } from './version.js'

/** Standard output, for the protocol alone: what a rule module prints goes to standard error from now on. */
function takeStandardOutput(): Writable {
  const { stdout, stderr } = process
  const write = stdout.write.bind(stdout)
  stdout.write = stderr.write.bind(stderr)
  // The editor has gone.
  stdout.on('error', () => process.exit(1))
  stderr.on('error', () => {})
  return new Writable({ write: (chunk, _encoding, done) => write(chunk, done) })
}

export function run(operands: string[], { hints, trust, untrusted }: Options): Promise<number> {
  if (operands.length > 0) throw new UserError('lsp takes no path; the editor says which pages are open')
  if (process.stdin.isTTY) warn('lsp is for an editor to start, and now waits for its messages; see manwright(1)')
  // A rule module may throw from a timer or a promise, long after its check.
  process.on('uncaughtException', (error) => warn(`internal error: ${causeOf(error)}`))
  serve(process.stdin, takeStandardOutput(), { hints, trust, untrusted, version })
  return new Promise(() => {})
}
