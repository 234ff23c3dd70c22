/** What all stages of one build share. */
import { causeOf, UserError } from '../common/errors.js'
import { SiteCache } from './cache.js'
import type { Catalog } from './catalog.js'
import type { SiteOptions, SiteResult } from './options.js'
import { type Files, Output } from './output.js'
import { SourceReader } from './sources.js'

/** One release, or the whole manual where there are no releases. */
export interface Edition {
  name: string
  /** What its paths start with; empty for the current one. */
  prefix: string
  catalog: Catalog
  /** Whether it has a full-text index, once that is written. */
  hasFullText: Promise<boolean>
}

export class Build {
  readonly result: SiteResult = { pages: 0, aliases: 0, written: 0, removed: 0, warnings: [], failures: [] }
  /** The oldest first. */
  readonly editions: Edition[] = []
  readonly output: Output
  readonly cache: SiteCache
  readonly reader: SourceReader

  constructor(readonly options: SiteOptions) {
    this.output = new Output(options.out, this.result)
    this.cache = new SiteCache(options.out, options.cache !== false)
    this.reader = new SourceReader(this.cache)
  }

  /** Does the work for one page, whose failure must not stop the others. */
  async surviving(path: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work()
    } catch (error) {
      if (error instanceof LayoutError) throw error
      this.result.failures.push(
        error instanceof UserError ? error.message : `${path}: cannot publish: ${causeOf(error)}`,
      )
    }
  }

  /** The outcome of an earlier build from the same inputs, if its files are intact; else `make` writes them anew. */
  async unlessCurrent<Made extends { files: Files }>(
    inputs: unknown[],
    make: () => Made | Promise<Made>,
  ): Promise<Made> {
    // What a layout reads cannot be known, so nothing that went through one is reused.
    if (this.options.layout || this.options.cache === false) return make()
    const key = this.cache.keyOf(inputs)
    const earlier = this.cache.get<Made>(key)
    return earlier && this.output.keep(earlier.files) ? earlier : this.cache.set(key, await make())
  }

  finish(): SiteResult {
    this.output.finish()
    this.cache.save()
    const { written, removed } = this.output
    return { ...this.result, written, removed, warnings: [...new Set(this.result.warnings)] }
  }
}

/** A fault of the layout would strike every page, so it ends the build. */
export class LayoutError extends UserError {}
