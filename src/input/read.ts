import { closeSync, openSync, readSync } from 'node:fs'
import { type DecodedPage, decodePage, MAX_PAGE_BYTES, tooLarge } from './decode.js'
import { attempt, codeOf } from './error.js'

/** The operand that stands for standard input. */
export const STDIN = '-'
export const STDIN_LABEL = '<stdin>'

/** Waits a moment for a pipe that another process has made non-blocking; any other failure is thrown on. */
export function waitIfBusy(error: unknown): void {
  if (codeOf(error) !== 'EAGAIN') throw error
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
}

const BLOCK_BYTES = 64 * 1024
const LEAST_ROOM = 8 * 1024

/** What is left of the last block. Files are read into blocks one after another, since a buffer for each is slow. */
let spare = Buffer.alloc(0)

/** Reads until the end or `most` bytes, so that a device or an endless pipe cannot fill the memory. */
function readUpTo(descriptor: number, most: number): Buffer {
  let buffer = spare.length < LEAST_ROOM ? Buffer.allocUnsafe(BLOCK_BYTES) : spare
  let length = 0
  while (length < most) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.max(length * 2, BLOCK_BYTES))
    try {
      const count = readSync(descriptor, buffer, length, Math.min(most, buffer.length) - length, null)
      if (count === 0) break
      length += count
    } catch (error) {
      waitIfBusy(error)
    }
  }
  spare = buffer.subarray(length)
  return buffer.subarray(0, length)
}

export function readStart(path: string, most: number): Buffer {
  if (path === STDIN) return readUpTo(0, most)
  const descriptor = openSync(path, 'r')
  try {
    return readUpTo(descriptor, most)
  } finally {
    closeSync(descriptor)
  }
}

/** A page's bytes as they are saved. */
export function readBytes(path: string): Buffer {
  const name = path === STDIN ? STDIN_LABEL : path
  const bytes = attempt('read', name, () => readStart(path, MAX_PAGE_BYTES + 1))
  if (bytes.length > MAX_PAGE_BYTES) throw tooLarge(name)
  return bytes
}

/** Reads a file, or standard input for `-`. Throws a UserError that names the file and the cause. */
export function readPage(path: string): DecodedPage {
  return decodePage(readBytes(path), path === STDIN ? STDIN_LABEL : path)
}
