import { statSync } from 'node:fs'
import { catching, UNREADABLE } from '../common/errors.js'

function stampOf(path: string): string {
  const stats = catching([...UNREADABLE, 'ERR_INVALID_ARG_VALUE'], () => statSync(path, { throwIfNoEntry: false }))
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : ''
}

/** Tells whether files or folders have changed. Unlike watching, that works with every editor and file system. */
export class Stamps {
  private readonly stamps = new Map<string, string>()

  /** To be called before the files are read. They need not exist. */
  add(...paths: string[]): this {
    for (const path of paths) this.stamps.set(path, stampOf(path))
    return this
  }

  get changed(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp)
  }
}
