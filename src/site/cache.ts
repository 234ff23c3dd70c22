/** What earlier builds worked out, filed under all that went into it. Losing it only costs time. */
import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { catching, UNREADABLE, UserError } from '../common/errors.js'
import { writeAtomically } from '../input/write.js'
import { BUILD } from '../project/cache/build.js'
import { digest } from '../project/cache/digest.js'
import { cacheFolder, pruneCache } from '../project/cache/folder.js'

export class SiteCache {
  private readonly file: string | undefined
  private readonly enabled: boolean
  private readonly stored: Map<string, unknown>
  private readonly used = new Map<string, unknown>()
  private isSpoiled = false

  /** With the cache of a build in this process, it leaves the disk alone, which would hold up a preview. */
  constructor(out: string, enabled: boolean, earlier?: SiteCache) {
    this.enabled = enabled
    const folder = enabled && !earlier ? cacheFolder('site') : undefined
    this.file = folder && join(folder, digest(resolve(out)))
    if (earlier && enabled) this.stored = earlier.isSpoiled ? new Map() : earlier.used
    else this.stored = new Map(catching(UNREADABLE, () => this.load()))
  }

  keyOf(...inputs: unknown[]): string {
    return digest(JSON.stringify(inputs))
  }

  get<Value>(key: string): Value | undefined {
    const value = (this.used.get(key) ?? this.stored.get(key)) as Value | undefined
    return value && this.set(key, value)
  }

  set<Value>(key: string, value: Value): Value {
    this.used.set(key, value)
    return value
  }

  /** Saves nothing if a page no longer has the text that its results would be filed under. */
  confirm(hash: string, text: string | undefined): void {
    if (this.enabled && (text === undefined || digest(text) !== hash)) this.isSpoiled = true
  }

  /** Stores what this build used, and so forgets the rest. */
  save(): void {
    const { file } = this
    if (!file || this.isSpoiled) return
    const json = JSON.stringify([...this.used])
    catching([UserError], () => writeAtomically(file, `${digest(BUILD + json)}\n${json}`))
    pruneCache(dirname(file))
  }

  private load(): [string, unknown][] {
    const [seal, json = ''] = this.file ? readFileSync(this.file, 'utf8').split('\n') : []
    return seal === digest(BUILD + json) ? JSON.parse(json) : []
  }
}
