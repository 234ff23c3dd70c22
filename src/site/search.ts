/** The files behind the search dialog, for one release. */
import { causeOf, codeOf } from '../input/error.js'
import { encodePath, fileOf } from './address.js'
import type { Build, Edition } from './build.js'
import { FullText } from './full-text.js'
import { nameIndex, type Places } from './name-index.js'
import type { Files } from './output.js'
import type { Source } from './sources.js'

export class SearchFiles {
  private readonly key: string
  private kept = false
  /** Absent if the index of an earlier build is still right, or Pagefind cannot be had. */
  private fullText: FullText | undefined

  constructor(
    private readonly edition: Edition,
    private readonly build: Build,
  ) {
    const texts = edition.catalog.pages.map(({ address, hash }) => [address, hash])
    this.key = build.cache.keyOf('full text', edition.prefix, texts)
  }

  async start(): Promise<void> {
    const { cache, output, options } = this.build
    const earlier = options.layout ? undefined : cache.get<Files>(this.key)
    this.kept = earlier !== undefined && output.keep(earlier)
    if (this.kept || this.edition.catalog.pages.length === 0) return
    this.fullText = await FullText.start().catch((error) => this.goWithout(error))
  }

  /** Indexes a page that has been written. */
  async add({ address }: Source): Promise<void> {
    const html = this.fullText && this.build.output.read(this.edition.prefix + fileOf(address))
    if (html) await this.fullText?.add(encodePath(fileOf(address)), html.toString())
  }

  async write(places: Map<Source, Places>): Promise<void> {
    const { cache, output, options } = this.build
    const folder = `${this.edition.prefix}search`
    options.onProgress?.({ stage: 'indexing', done: places.size, total: places.size })
    const indexed = await this.fullText?.files().catch((error) => this.goWithout(error))
    if (indexed) {
      const files: Files = {}
      for (const { path, content } of indexed) Object.assign(files, output.put(`${folder}/pagefind/${path}`, content))
      cache.set(this.key, files)
    }
    const scripts = nameIndex(this.edition.catalog, places, this.kept || indexed !== undefined)
    for (const [name, content] of Object.entries(scripts)) output.put(`${folder}/${name}`, content)
  }

  async stop(): Promise<void> {
    await this.fullText?.stop()
  }

  private goWithout(error: unknown): undefined {
    const missing = codeOf(error) === 'ERR_MODULE_NOT_FOUND'
    const cause = missing
      ? 'the pagefind package is not installed'
      : `Pagefind failed: ${causeOf(error).split('\n')[0]}`
    this.build.result.warnings.push(`the site searches names and descriptions but not the full text, since ${cause}`)
    return undefined
  }
}
