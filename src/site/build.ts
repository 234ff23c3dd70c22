/** What all stages of one build share. */
import { setImmediate } from 'node:timers/promises'
import { causeOf, UserError } from '../common/errors.js'
import { SiteCache } from './cache.js'
import { LayoutError } from './layout.js'
import type { SiteOptions, SiteResult } from './options.js'
import { type Files, Output } from './output.js'

/** How long a build that can be interrupted keeps other work waiting. */
const TURN_MS = 10

export class Build {
  readonly result: SiteResult = { pages: 0, aliases: 0, written: 0, removed: 0, warnings: [], failures: [] }
  readonly output: Output
  readonly cache: SiteCache
  private turnEnds = 0

  constructor(
    readonly options: SiteOptions,
    earlier?: SiteCache,
  ) {
    this.output = new Output(options.out, this.result)
    this.cache = new SiteCache(options.out, options.cache !== false, earlier)
  }

  /** With a signal, lets other events be handled now and then, and rejects once it is aborted. */
  async pause(): Promise<void> {
    const { signal } = this.options
    if (signal && performance.now() >= this.turnEnds) {
      await setImmediate()
      this.turnEnds = performance.now() + TURN_MS
    }
    signal?.throwIfAborted()
  }

  /** Does the work for one page, whose failure must not stop the others. */
  async surviving<Result>(path: string, work: () => Promise<Result>): Promise<Result | undefined> {
    await this.pause()
    try {
      return await work()
    } catch (error) {
      if (error instanceof LayoutError) throw error
      this.result.failures.push(
        error instanceof UserError ? error.message : `${path}: cannot publish: ${causeOf(error)}`,
      )
      return undefined
    }
  }

  /** The files of an earlier build from the same inputs, if they are intact; else `write` writes them anew. */
  async unlessCurrent(inputs: unknown[], write: () => Files | Promise<Files>): Promise<Files> {
    // What a layout reads cannot be known, so nothing that went through one is reused.
    if (this.options.layout || this.options.cache === false) return write()
    const key = this.cache.keyOf(inputs)
    const earlier = this.cache.get<Files>(key)
    return earlier && this.output.keep(earlier) ? earlier : this.cache.set(key, await write())
  }

  finish(): SiteResult {
    this.output.finish()
    this.cache.save()
    return this.report()
  }

  report(): SiteResult {
    const { written, removed } = this.output
    return { ...this.result, written, removed, warnings: [...new Set(this.result.warnings)] }
  }
}
