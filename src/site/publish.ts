/** Runs the stages: read, catalog, write, search. */
import { UserError } from '../common/errors.js'
import type { Selected } from '../project/pages/select.js'
import type { Workspace } from '../project/workspace.js'
import { fileOf } from './address.js'
import { Build } from './build.js'
import type { SiteCache } from './cache.js'
import { type Edition, editionOf } from './catalog/edition.js'
import { checkedOptions, checkReleaseNames, type SiteOptions, type SiteResult } from './options.js'
import { type Manual, readManual } from './read/files.js'
import { SourceReader } from './read/reader.js'
import { writeSearch } from './search/write.js'
import { SiteWriter } from './write/site-writer.js'

/** A site without releases has one, with an empty name. */
export interface Release {
  name: string
  found: Selected
}

/** The last release is the current one, at the usual URLs. */
export class Site {
  readonly options: SiteOptions
  private readonly writer: SiteWriter
  /** What was read of each release. */
  private manuals: (Release & Manual)[] = []
  private cache: SiteCache | undefined
  private editions: Edition[] = []

  /** Throws if an option is wrong, before anything is written. */
  constructor(
    readonly workspace: Workspace,
    private readonly releases: Release[],
    options: SiteOptions,
  ) {
    if (releases.length > 1) checkReleaseNames(releases.map(({ name }) => name))
    // A mistyped path must not empty a site that is there.
    for (const { name, found } of releases) {
      if (found.pages.length === 0)
        throw new UserError(found.failures[0] ?? found.warnings[0] ?? `no page found${name && ` for ${name}`}`)
    }
    this.options = checkedOptions(options)
    this.writer = new SiteWriter(this.options)
  }

  /** Writes the whole site, and removes what it does not need. What `earlier` worked out in its build is reused. */
  async publish(earlier?: Site): Promise<SiteResult> {
    const build = new Build(this.options, earlier?.cache)
    this.cache = build.cache
    try {
      const reader = new SourceReader(this.workspace, build.cache)
      this.manuals = []
      for (const release of this.releases) {
        this.manuals.push({ ...release, ...(await readManual(release.found, reader, build)) })
      }
      this.editions = await this.catalog(build)
      await this.writer.writeAll(this.editions, build)
      for (const edition of this.editions) await writeSearch(edition, build)
      await build.pause()
    } finally {
      build.output.close()
    }
    if (this.releases.some(({ found }) => found.failures.length > 0)) build.output.spareAll()
    return build.finish()
  }

  /** A site of the same files, for another build. */
  again(signal: AbortSignal): Site {
    return new Site(this.workspace, this.releases, { ...this.options, signal, onProgress: undefined })
  }

  /** After `publish`, the path of each page's source, by its file in the site. */
  get sources(): Map<string, string> {
    const pairs = ({ prefix, catalog }: Edition) =>
      catalog.pages.map(({ address, path }) => [prefix + fileOf(address), path] as const)
    return new Map(this.editions.flatMap(pairs))
  }

  /**
   * After `publish`, reads one page again and writes just its files. What other pages know of it, the indexes and the
   * search wait for the next `publish`. Gives undefined if the file was not, or is not, a page of this site.
   */
  async republish(path: string): Promise<SiteResult | undefined> {
    const manual = this.manuals.findLast(({ pages }) => pages.some((page) => page.path === path))
    const page = manual?.pages.find((each) => each.path === path)
    const found = manual?.found.pages.find((each) => each.path === path)
    if (!page || !found) return undefined
    const build = new Build({ ...this.options, cache: false, signal: undefined, onProgress: undefined })
    const source = await new SourceReader(this.workspace, build.cache).read(found)
    if (source.aliasOf || fileOf(source.address) !== fileOf(page.address)) return undefined
    // The catalog knows the page and its address by identity, and making it anew would take longer than all else here.
    Object.assign(page, source, { address: page.address })
    try {
      await this.writer.writeOne(page, build)
    } finally {
      build.output.close()
    }
    return build.report()
  }

  private async catalog(build: Build): Promise<Edition[]> {
    const { result } = build
    const editions: Edition[] = []
    for (const manual of this.manuals) {
      const prefix = manual === this.manuals.at(-1) ? '' : `${manual.name}/`
      const edition = await editionOf(manual.name, prefix, manual, () => build.pause())
      const { pages, entries } = edition.catalog
      result.warnings = result.warnings.concat(edition.warnings)
      result.pages = pages.length
      result.aliases = entries.length - pages.length
      editions.push(edition)
    }
    return editions
  }
}
