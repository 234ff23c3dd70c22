/** Tells when a manual may have changed. Node's recursive watch would descend into node_modules and the site. */
import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { catching, UNREADABLE } from '../../common/errors.js'

/** An editor saves in several steps. */
const SETTLING_MS = 25
/** Editors' scratch files, version control and packages. */
const IRRELEVANT = /^[.#]|~$|^node_modules$/
/** The last two say that the system has run out of watches. */
const UNWATCHABLE = [...UNREADABLE, 'ENOSPC', 'EMFILE']

const isFolder = (path: string) => catching(UNREADABLE, () => statSync(path).isDirectory())

export class Watcher {
  private watchers: FSWatcher[] = []
  private paths: string[] = []
  private readonly changed = new Set<string>()
  private wake: (() => void) | undefined
  private readonly out: string

  constructor(out: string) {
    this.out = resolve(out)
  }

  /** From now on, watches these folders, those of these files, and the folders directly in them. */
  cover(paths: string[]): void {
    this.paths = paths
    const folders = new Set(paths.map((path) => resolve(isFolder(path) ? path : dirname(path))))
    for (const folder of [...folders]) {
      for (const entry of catching(UNREADABLE, () => readdirSync(folder, { withFileTypes: true })) ?? []) {
        if (entry.isDirectory() && this.matters(folder, entry.name)) folders.add(join(folder, entry.name))
      }
    }
    const old = this.watchers
    this.watchers = [...folders].flatMap((folder) => catching(UNWATCHABLE, () => this.watch(folder)) ?? [])
    for (const watcher of old) watcher.close()
  }

  /** Resolves at the first change since the last call, with the absolute paths of what has changed. */
  async next(): Promise<string[]> {
    if (this.changed.size === 0) await new Promise<void>((wake) => (this.wake = wake))
    await new Promise((settled) => setTimeout(settled, SETTLING_MS))
    const paths = [...this.changed]
    this.changed.clear()
    // A new folder is about to get its pages.
    if (paths.some(isFolder)) this.cover(this.paths)
    return paths
  }

  private watch(folder: string): FSWatcher {
    const watcher = watch(folder, (_, name) => {
      if (name && !this.matters(folder, name)) return
      this.changed.add(join(folder, name ?? ''))
      this.wake?.()
    })
    return watcher.on('error', () => watcher.close())
  }

  private matters(folder: string, name: string): boolean {
    return !IRRELEVANT.test(name) && join(folder, name) !== this.out
  }
}
