/** Writes are synchronous, so output is complete at exit, and a slow reader holds the run back instead of memory. */

import { fstatSync, statSync, writeSync } from 'node:fs'
import { catching, causeOf, codeOf, FatalError, UNREADABLE } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { waitIfBusy } from '../system/pipes.js'

const STDOUT = 1
const STDERR = 2

/** Ways in which a stream is closed, gone or full. */
const OUT_OF_ORDER = ['EBADF', 'EINVAL', 'EIO', 'ENXIO', 'ENOSPC', 'EDQUOT', 'EFBIG']

function write(descriptor: number, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written)
    } catch (error) {
      // A reader such as head(1) has seen enough. The run goes on, for its files and its exit status.
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return
      waitIfBusy(error)
    }
  }
}

/** Writes results to standard output, as they are. */
export function print(content: string | Uint8Array): void {
  try {
    write(STDOUT, content)
  } catch (error) {
    throw new FatalError(`cannot write the output: ${causeOf(error)}`)
  }
}

/** Writes to standard error, as it is. If that fails, there is nowhere left to say so. */
export function printToStderr(text: string): void {
  catching(OUT_OF_ORDER, () => write(STDERR, text))
}

/** Writes `manwright: MESSAGE` to standard error, as one line without control characters. */
export function warn(message: string): void {
  printToStderr(`manwright: ${printable(message)}\n`)
}

export function isTerminal(stream: 'stdout' | 'stderr'): boolean {
  // Opening `process.stdout` takes milliseconds, which a run into a pipe, a file or /dev/null can save.
  const stats = catching(OUT_OF_ORDER, () => fstatSync(stream === 'stdout' ? STDOUT : STDERR))
  if (!stats?.isCharacterDevice() || stats.rdev === catching(UNREADABLE, () => statSync('/dev/null').rdev)) return false
  return process[stream].isTTY === true
}

export function usesColor(stream: 'stdout' | 'stderr'): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(stream)
}

/** The terminal's columns, if the stream is one. */
export function terminalWidth(stream: 'stdout' | 'stderr'): number | undefined {
  return (isTerminal(stream) && process[stream].columns) || undefined
}
