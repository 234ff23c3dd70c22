import { closeSync, constants, openSync, readSync } from 'node:fs'
import { attempt } from '../common/errors.js'
import { waitIfBusy } from '../system/pipes.js'
import { MAX_PAGE_BYTES, tooLarge } from './decode.js'

/** The operand that stands for standard input. */
export const STDIN = '-'
export const STDIN_LABEL = '<stdin>'

export const MAX_PATCH_BYTES = 64 * 2 ** 20

/** A file's size is not known beforehand, so it is read into this and then copied. Few pages need more. */
const reused = Buffer.allocUnsafeSlow(256 * 1024)

/** Reads until the end or `maxBytes` bytes, so that a device or an endless pipe cannot fill the memory. */
function readUpTo(descriptor: number, maxBytes: number): Buffer {
  let buffer = reused
  let length = 0
  while (length < maxBytes) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2)
    try {
      const count = readSync(descriptor, buffer, length, Math.min(maxBytes, buffer.length) - length, null)
      if (count === 0) break
      length += count
    } catch (error) {
      waitIfBusy(error)
    }
  }
  const bytes = buffer.subarray(0, length)
  return buffer === reused ? Buffer.from(bytes) : bytes
}

export function readStart(path: string, maxBytes: number): Buffer {
  if (path === STDIN) return readUpTo(0, maxBytes)
  const descriptor = openSync(path, constants.O_RDONLY)
  try {
    return readUpTo(descriptor, maxBytes)
  } finally {
    closeSync(descriptor)
  }
}

/** A page's bytes as they are saved, or standard input for `-`. Throws a UserError that names the file and the cause. */
export function readBytes(path: string): Buffer {
  const name = path === STDIN ? STDIN_LABEL : path
  const bytes = attempt('read', name, () => readStart(path, MAX_PAGE_BYTES + 1))
  if (bytes.length > MAX_PAGE_BYTES) throw tooLarge(name)
  return bytes
}
