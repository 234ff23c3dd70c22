import { closeSync, constants, openSync, readSync } from 'node:fs'
import { attempt, codeOf } from '../common/errors.js'
import { type DecodedPage, decodePage, MAX_PAGE_BYTES, tooLarge } from './decode.js'

/** The operand that stands for standard input. */
export const STDIN = '-'
export const STDIN_LABEL = '<stdin>'

/** Waits a moment for a pipe that another process has made non-blocking; any other failure is thrown on. */
export function waitIfBusy(error: unknown): void {
  if (codeOf(error) !== 'EAGAIN') throw error
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
}

/** All files are read into this, since fresh memory for each is slow. Few pages need more. */
const reused = Buffer.allocUnsafeSlow(256 * 1024)

/** Reads until the end or `most` bytes, so that a device or an endless pipe cannot fill the memory. */
function readUpTo(descriptor: number, most: number): Buffer {
  let buffer = reused
  let length = 0
  while (length < most) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2)
    try {
      const count = readSync(descriptor, buffer, length, Math.min(most, buffer.length) - length, null)
      if (count === 0) break
      length += count
    } catch (error) {
      waitIfBusy(error)
    }
  }
  return buffer.subarray(0, length)
}

function borrowStart(path: string, most: number): Buffer {
  if (path === STDIN) return readUpTo(0, most)
  const descriptor = openSync(path, constants.O_RDONLY)
  try {
    return readUpTo(descriptor, most)
  } finally {
    closeSync(descriptor)
  }
}

const owned = (bytes: Buffer) => (bytes.buffer === reused.buffer ? Buffer.from(bytes) : bytes)

export const readStart = (path: string, most: number): Buffer => owned(borrowStart(path, most))

/** A page's bytes, which hold only until the next file is read. */
export function borrowBytes(path: string): Buffer {
  const name = path === STDIN ? STDIN_LABEL : path
  const bytes = attempt('read', name, () => borrowStart(path, MAX_PAGE_BYTES + 1))
  if (bytes.length > MAX_PAGE_BYTES) throw tooLarge(name)
  return bytes
}

/** A page's bytes as they are saved. */
export const readBytes = (path: string): Buffer => owned(borrowBytes(path))

/** Reads a file, or standard input for `-`. Throws a UserError that names the file and the cause. */
export function readPage(path: string): DecodedPage {
  return decodePage(readBytes(path), path === STDIN ? STDIN_LABEL : path)
}
