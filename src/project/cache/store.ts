/**
 * The files of the lint cache. Each folder of pages has its own, so that few are in memory at once.
 * A file starts with a digest of its key and its content: one that is damaged or out of date reads as empty.
 */

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { catching, UNREADABLE, UserError } from '../../common/errors.js'
import { writeAtomically } from '../../input/write.js'
import { DIGEST_LENGTH, digest } from './digest.js'
import { pruneCache } from './folder.js'

const FORMAT = 1
const MAX_OPEN = 12

/** Entries are one line each, and so are their names. */
export interface CacheFile {
  get(name: string): string | undefined
  set(name: string, entry: string): void
}

export interface Store {
  /** `id` chooses the file; what it holds counts only if it was written under the same `key`. */
  file(id: string, key: () => string): CacheFile
  close(): void
}

function readEntries(path: string, key: string): Map<string, string> {
  const entries = new Map<string, string>()
  const bytes = catching(UNREADABLE, () => readFileSync(path))
  const body = bytes?.subarray(DIGEST_LENGTH)
  if (!bytes || !body || bytes.toString('latin1', 0, DIGEST_LENGTH) !== digest(key, body)) return entries
  const lines = body.toString().split('\n')
  for (let index = 1; index < lines.length; index += 2) entries.set(lines[index] ?? '', lines[index + 1] ?? '')
  return entries
}

function openFile(path: string, key: string): CacheFile & { save(): boolean } {
  const entries = readEntries(path, key)
  let changed = false
  return {
    get: (name) => entries.get(name),
    set(name, entry) {
      entries.set(name, entry)
      changed = true
    },
    save() {
      if (!changed) return false
      const body = Buffer.from([...entries].map(([name, entry]) => `\n${name}\n${entry}`).join(''))
      return (
        catching([UserError], () => writeAtomically(path, Buffer.concat([Buffer.from(digest(key, body)), body]))) ===
        true
      )
    },
  }
}

export function openStore(folder: string): Store {
  const open = new Map<string, ReturnType<typeof openFile>>()
  let saved = 0

  function closeFile(id: string): void {
    if (open.get(id)?.save()) saved++
    open.delete(id)
  }

  return {
    file(id, key) {
      const file = open.get(id) ?? openFile(join(folder, digest(id)), `${FORMAT} ${key()}`)
      // A map keeps its order of insertion, so the first is the one that was used longest ago.
      open.delete(id)
      open.set(id, file)
      if (open.size > MAX_OPEN) closeFile(open.keys().next().value ?? id)
      return file
    },
    close() {
      for (const id of open.keys()) closeFile(id)
      // An editor's lint at each save should not pay for a look at the whole cache.
      if (saved > 1) pruneCache(folder)
    },
  }
}
