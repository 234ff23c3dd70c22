/**
 * Writes a file under another name and then moves it into the site, so that a build that is killed leaves every file
 * there whole. Unlike `writeAtomically`, it does not wait for the disk: there are thousands, and all can be made again.
 */
import { readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { catching, UNREADABLE, UNWRITABLE } from '../common/errors.js'

/** A file takes its group from the folder that it is made in, and cannot be moved to another device. */
function areAlike(one: string, other: string): boolean {
  const [a, b] = [statSync(one), statSync(other)]
  return a.dev === b.dev && a.gid === b.gid && a.mode === b.mode
}

function writeThrough(temporary: string, path: string, content: string | Uint8Array): true {
  try {
    writeFileSync(temporary, content, { flag: 'wx' })
    renameSync(temporary, path)
    return true
  } catch (error) {
    catching(UNWRITABLE, () => rmSync(temporary))
    throw error
  }
}

export class Staging {
  /** The temporary file stands beside the site where that is possible, so that not even it is ever published. */
  private beside: string | undefined
  private readonly inside: string

  /** Removes what a killed build left behind. */
  constructor(folder: string) {
    const site = realpathSync.native(folder)
    const prefix = `.${basename(site)}.manwright-`
    const name = `${prefix}${process.pid}.tmp`
    this.inside = join(site, name)
    if (areAlike(site, dirname(site))) this.beside = join(dirname(site), name)
    for (const place of [site, dirname(site)]) {
      for (const left of catching(UNREADABLE, () => readdirSync(place)) ?? []) {
        const isOurs = left.startsWith(prefix) && /^\d+\.tmp$/.test(left.slice(prefix.length))
        if (isOurs) catching(UNWRITABLE, () => rmSync(join(place, left)))
      }
    }
  }

  write(path: string, content: string | Uint8Array): void {
    const { beside } = this
    if (beside && catching([...UNWRITABLE, 'EXDEV'], () => writeThrough(beside, path, content))) return
    writeThrough(this.inside, path, content)
    this.beside = undefined
  }
}
