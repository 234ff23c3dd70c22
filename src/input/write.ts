import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, ifPossible, UserError } from '../common/errors.js'

/**
 * Replaces or creates a file, which at every moment holds all its old bytes or all its new ones.
 * Its mode and any symbolic link to it stay. Returns false, with the file untouched, if it had this content.
 * With `expected`, the bytes that were read from it, it fails rather than overwrite what was saved since.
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
    else mkdirSync(dirname(target), { recursive: true })
    const draft = join(dirname(target), `.manwright-${Math.random().toString(36).slice(2)}.tmp`)
    try {
      writeFileSync(draft, bytes, { flag: 'wx', mode: old ? 0o600 : 0o666, flush: old !== undefined })
      if (old) {
        ifPossible(() => chownSync(draft, old.uid, old.gid))
        chmodSync(draft, old.mode)
      }
      if (expected && !readFileSync(target).equals(expected)) {
        throw new UserError(`${path}: cannot write: it changed in the meantime`)
      }
      renameSync(draft, target)
    } catch (error) {
      ifPossible(() => rmSync(draft))
      throw error
    }
    return true
  })
}
