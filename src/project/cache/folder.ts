import { readdirSync, rmSync, statSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { catching, UNREADABLE, UNWRITABLE } from '../../common/errors.js'

const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000

/** Where a command keeps its cache, outside any project; undefined for a user without a home. */
export function cacheFolder(command: string): string | undefined {
  const { XDG_CACHE_HOME, HOME, LOCALAPPDATA } = process.env
  const base = [XDG_CACHE_HOME, HOME && join(HOME, '.cache'), LOCALAPPDATA].find((each) => each && isAbsolute(each))
  return base && join(base, 'manwright', command)
}

/** Removes the files of a cache folder that nothing has written for a month. */
export function pruneCache(folder: string): void {
  for (const name of catching(UNREADABLE, () => readdirSync(folder)) ?? []) {
    const path = join(folder, name)
    catching([...UNWRITABLE, 'ERR_FS_EISDIR'], () => Date.now() - statSync(path).mtimeMs > KEPT_FOR_MS && rmSync(path))
  }
}
