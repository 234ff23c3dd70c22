/** Runs one command with no shell, within limits of time and output. */
import { type ChildProcess, spawn } from 'node:child_process'
import { catching, causeOf, codeOf, UserError } from '../../common/errors.js'
import { printable } from '../../common/printable.js'

export interface Run {
  command: readonly string[]
  folder: string
  input: Uint8Array
  seconds: number
}

const MAX_OUTPUT_MIB = 32
const MAX_MESSAGE_BYTES = 64 * 1024
/** Of a long complaint, this many lines from each end are shown: some programs give the cause first, and some last. */
const QUOTED_LINES = 3
const QUOTED_COLUMNS = 300
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const HAS_GROUPS = process.platform !== 'win32'

/** A failure is a `UserError` that names the command, and quotes what it said. */
export function runCommand({ command, folder, input, seconds }: Run): Promise<{ output: Buffer; messages: string }> {
  const [program = '', ...args] = command
  return new Promise((resolve, reject) => {
    const output: Buffer[] = []
    let size = 0
    let said = Buffer.alloc(0)
    const child = spawn(program, args, { cwd: folder, detached: HAS_GROUPS, windowsHide: true })
    const timer = setTimeout(() => fail(`did not end within ${seconds} s, its "timeout"`), seconds * 1000)
    track(child)

    function finish(): void {
      clearTimeout(timer)
      release(child)
      // A process that left the group may hold the pipes open.
      for (const stream of child.stdio ?? []) stream?.destroy()
    }

    function fail(how: string): void {
      finish()
      reject(new UserError(`the converter "${printable(commandLine(command))}" ${how}${quotation(String(said))}`))
    }

    child.on('error', (error) =>
      fail(codeOf(error) === 'ENOENT' ? `cannot be run: ${missing(program)}` : `cannot be run: ${causeOf(error)}`),
    )
    child.stdout?.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size > MAX_OUTPUT_MIB * 2 ** 20) fail(`wrote more than ${MAX_OUTPUT_MIB} MiB`)
      else output.push(chunk)
    })
    child.stderr?.on('data', (chunk: Buffer) => {
      if (said.length < MAX_MESSAGE_BYTES) said = Buffer.concat([said, chunk])
    })
    // A converter that reads the file itself closes its input early. Its exit status tells whether all went well.
    child.stdin?.on('error', () => {})
    child.stdin?.end(input)
    child.on('close', (status, signal) => {
      if (status !== 0) return fail(signal ? `was ended by ${signal}` : `failed with exit status ${status}`)
      if (size === 0 && input.length > 0) return fail('wrote no roff to standard output')
      finish()
      resolve({ output: Buffer.concat(output), messages: String(said) })
    })
  })
}

const missing = (program: string) =>
  /[/\\]/.test(program) ? 'there is no such program' : `${printable(program)} is not on the PATH; install it`

const commandLine = (command: readonly string[]) =>
  command.map((word) => (/\s|^$/.test(word) ? `'${word}'` : word)).join(' ')

function quotation(said: string): string {
  const lines = said.split(/\r?\n/).filter((line) => line.trim())
  if (lines.length > 2 * QUOTED_LINES + 1) lines.splice(QUOTED_LINES, lines.length - 2 * QUOTED_LINES, '...')
  return lines.length > 0 ? `: ${lines.map((line) => printable(line.trim().slice(0, QUOTED_COLUMNS))).join(' | ')}` : ''
}

/** Each converter has a process group of its own, which Ctrl-C does not reach, so it is ended when we are. */
const running = new Set<ChildProcess>()

function track(child: ChildProcess): void {
  if (running.size === 0) {
    process.on('exit', releaseAll)
    for (const signal of SIGNALS) process.on(signal, passOn)
  }
  running.add(child)
}

/** Ends the converter and all that it started. */
function release(child: ChildProcess): void {
  if (!running.delete(child)) return
  const { pid } = child
  if (pid !== undefined && HAS_GROUPS) catching(['ESRCH', 'EPERM'], () => process.kill(-pid, 'SIGKILL'))
  else child.kill('SIGKILL')
  if (running.size > 0) return
  process.off('exit', releaseAll)
  for (const signal of SIGNALS) process.off(signal, passOn)
}

function releaseAll(): void {
  for (const child of running) release(child)
}

/** With no other listener, the signal does what it would have done without ours. */
function passOn(signal: NodeJS.Signals): void {
  releaseAll()
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
}
