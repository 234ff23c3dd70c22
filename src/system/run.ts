/** Runs programs with no shell, a few at a time, within limits of time and output. */

import { type ChildProcess, spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve as resolvePath } from 'node:path'
import { catching, causeOf, codeOf, UNREADABLE, UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'

export interface Run {
  /** What messages call the program, such as "converter". */
  role: string
  command: readonly string[]
  folder: string
  input: Uint8Array
  seconds: number
  /** Said after a message about the time limit. */
  limitNote?: string
  env?: NodeJS.ProcessEnv
  /** Arguments of our own, which go after the command and are left out of messages. */
  extra?: readonly string[]
}

export interface Outcome {
  status: number
  output: Buffer
  /** The start of its standard error. */
  messages: string
}

const MAX_OUTPUT_MIB = 32
const MAX_MESSAGE_BYTES = 64 * 1024
/** Of a long complaint, this many lines from each end are shown: some programs give the cause first, and some last. */
const QUOTED_LINES = 3
const QUOTED_COLUMNS = 300
/** These programs spend much of their time starting up, so even a small machine gains from a few. */
const SIDE_BY_SIDE = Math.min(Math.max(availableParallelism(), 4), 16)
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const HAS_GROUPS = process.platform !== 'win32'

/** Names the command, and quotes what it said. */
export const failureOf = ({ role, command }: Pick<Run, 'role' | 'command'>, how: string, said: string) =>
  new UserError(`the ${role} "${printable(commandLine(command))}" ${how}${quotation(said)}`)

/** Rejects with a `UserError` if the program cannot be run, or does not end by itself. */
export const runProgram = (run: Run): Promise<Outcome> => inTurn(() => start(run))

function start(run: Run): Promise<Outcome> {
  const { command, folder, input, seconds, limitNote = '', env, extra = [] } = run
  const [program = '', ...args] = command
  return new Promise((resolve, reject) => {
    const output: Buffer[] = []
    let size = 0
    let said = Buffer.alloc(0)
    const child = spawn(program, [...args, ...extra], { cwd: folder, env, detached: HAS_GROUPS, windowsHide: true })
    const timer = setTimeout(() => fail(`did not end within ${seconds} s${limitNote}`), seconds * 1000)
    track(child)

    function finish(): void {
      clearTimeout(timer)
      release(child)
      // A process that left the group may hold the pipes open.
      for (const stream of child.stdio ?? []) stream?.destroy()
    }

    function fail(how: string): void {
      finish()
      reject(failureOf(run, how, String(said)))
    }

    child.on('error', (error) => fail(`cannot be run: ${whyNotStarted(error, program, folder)}`))
    child.stdout?.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size > MAX_OUTPUT_MIB * 2 ** 20) fail(`wrote more than ${MAX_OUTPUT_MIB} MiB`)
      else output.push(chunk)
    })
    child.stderr?.on('data', (chunk: Buffer) => {
      if (said.length < MAX_MESSAGE_BYTES) said = Buffer.concat([said, chunk])
    })
    // A program that reads the file itself closes its input early. Its exit status tells whether all went well.
    child.stdin?.on('error', () => {})
    child.stdin?.end(input)
    child.on('close', (status, signal) => {
      if (status === null) return fail(`was ended by ${signal}`)
      finish()
      resolve({ status, output: Buffer.concat(output), messages: String(said) })
    })
  })
}

/** The system has one code for a missing folder, program and interpreter. */
function whyNotStarted(error: unknown, program: string, folder: string): string {
  const hasPath = /[/\\]/.test(program)
  if (codeOf(error) === 'EACCES' && hasPath) return `${causeOf(error)}; make it executable, with "chmod +x"`
  if (codeOf(error) !== 'ENOENT') return causeOf(error)
  if (!existsSync(folder)) return `it is to run in ${printable(folder)}, and there is no such folder`
  const script = hasPath ? catching(UNREADABLE, () => readFileSync(resolvePath(folder, program), 'latin1')) : undefined
  const [, interpreter, cr] = /^#! *(\S+)(\r)?/.exec(script ?? '') ?? []
  if (cr) return 'its #! line ends in CRLF; save it with LF line ends'
  if (interpreter) return `its #! line names ${printable(interpreter)}, and there is no such program`
  const advice = /\s/.test(program) ? '; give each word of the command as an item of its own' : ''
  return hasPath
    ? `there is no such program${advice}`
    : `${printable(program)} is not on the PATH${advice || '; install it'}`
}

const commandLine = (command: readonly string[]) =>
  command.map((word) => (/\s|^$/.test(word) ? `'${word}'` : word)).join(' ')

function quotation(said: string): string {
  const lines = said.split(/\r?\n/).filter((line) => line.trim())
  if (lines.length > 2 * QUOTED_LINES + 1) lines.splice(QUOTED_LINES, lines.length - 2 * QUOTED_LINES, '...')
  return lines.length > 0 ? `: ${lines.map((line) => printable(line.trim().slice(0, QUOTED_COLUMNS))).join(' | ')}` : ''
}

let busy = 0
const waiting: (() => void)[] = []

async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (busy < SIDE_BY_SIDE) busy++
  else await new Promise<void>((start) => waiting.push(start))
  try {
    return await work()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else busy--
  }
}

/** Each program has a process group of its own, which Ctrl-C does not reach, so it is ended when we are. */
const running = new Set<ChildProcess>()

function track(child: ChildProcess): void {
  if (running.size === 0) {
    process.on('exit', releaseAll)
    for (const signal of SIGNALS) process.on(signal, passOn)
  }
  running.add(child)
}

/** Ends the program and all that it started. */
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
