import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, catching, causeOf, UNWRITABLE, UserError } from '../common/errors.js'

/** With those above it. Node's own `recursive` never returns where a folder is there but takes no new one. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return
  if (dirname(path) !== path) makeFolder(dirname(path))
  // Another process may have made it since.
  catching(['EEXIST'], () => mkdirSync(path))
}

/**
 * Replaces or creates a file, which at every moment holds all its old bytes or all its new ones.
 * Its mode and any symbolic link to it stay. Returns false, with the file untouched, if it had this content.
 * With `expected`, the bytes that were read from it, it fails rather than overwrite what was saved since.
 * Such a file also keeps its hard links: it is then overwritten in place, while a whole copy lies beside it.
 */
export function writeAtomically(path: string, content: Uint8Array | string, expected?: Uint8Array): boolean {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  return attempt('write', path, () => {
    const old = statSync(path, { throwIfNoEntry: false })
    if (old && !old.isFile()) throw new UserError(`${path}: cannot write: it is not a regular file`)
    if (old?.size === bytes.length && readFileSync(path).equals(bytes)) return false

    const target = old ? realpathSync.native(path) : path
    // A rename would replace a read-only file without complaint.
    if (old) accessSync(target, constants.W_OK)
    else makeFolder(dirname(target))
    const draft = join(dirname(target), `.manwright-${Math.random().toString(36).slice(2)}.tmp`)
    try {
      writeFileSync(draft, bytes, { flag: 'wx', mode: old ? 0o600 : 0o666, flush: old !== undefined })
      if (old) {
        // Only root may give a file away, and only to an owner that the system knows.
        catching(['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'], () => chownSync(draft, old.uid, old.gid))
        chmodSync(draft, old.mode)
      }
      if (expected && !readFileSync(target).equals(expected)) {
        throw new UserError(`${path}: cannot write: it changed in the meantime`)
      }
      if (!expected || !old || old.nlink === 1) {
        renameSync(draft, target)
        return true
      }
    } catch (error) {
      catching(UNWRITABLE, () => rmSync(draft))
      throw error
    }
    try {
      overwrite(target, bytes, expected.length)
    } catch (error) {
      throw new UserError(`${path}: cannot write: ${causeOf(error)}; its whole new text is in ${draft}`)
    }
    rmSync(draft)
    return true
  })
}

/** The file grows first, so that a full disk stops the write before any old byte is gone. */
function overwrite(path: string, bytes: Uint8Array, oldLength: number): void {
  const file = openSync(path, 'r+')
  const writeFrom = (start: number) => {
    for (let at = start; at < bytes.length; ) at += writeSync(file, bytes, at, bytes.length - at, at)
  }
  try {
    try {
      writeFrom(oldLength)
    } catch (error) {
      ftruncateSync(file, oldLength)
      throw error
    }
    writeFrom(0)
    ftruncateSync(file, bytes.length)
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}
