/** The full-text index of one release, which is made while its pages are read and written. */
import { causeOf, ifPossible } from '../../input/error.js'
import { fileOf } from '../address.js'
import type { Build } from '../build.js'
import { draftOf } from '../draft.js'
import type { Files } from '../output.js'
import type { Source } from '../sources.js'
import { IndexThread } from './index-thread.js'
import type { IndexedText } from './indexed-text.js'

export class FullText {
  private readonly pages: Source[] = []
  private thread: IndexThread | undefined
  private indexed = 0

  constructor(
    private readonly prefix: string,
    private readonly build: Build,
  ) {}

  /** Indexing starts at the first page that the last build did not have, since until then its index may do. */
  add(page: Source, text: IndexedText | undefined): void {
    this.pages.push(page)
    const isKnown = this.build.cache.noteSeen('indexed', page.address, page.hash)
    // If no thread can be started, `write` says so.
    if (this.thread || !isKnown) ifPossible(() => this.catchUp(text))
  }

  /** To be called once all pages are added. Never rejects, and gives whether the site now has the index. */
  async write(): Promise<boolean> {
    const { build, pages, prefix } = this
    if (pages.length === 0) return false
    const texts = pages.map(({ address, hash }) => [address, hash])
    try {
      await build.unlessCurrent(['full text', prefix, texts], async () => {
        const files: Files = {}
        for await (const [name, content] of this.catchUp().finish()) {
          Object.assign(files, build.output.put(`${prefix}search/pagefind/${name}`, content))
        }
        return { files }
      })
      return true
    } catch (error) {
      build.result.warnings.push(`the site searches names but not the full text, since ${causeOf(error)}`)
      return false
    } finally {
      this.stop()
    }
  }

  stop(): void {
    this.thread?.stop()
  }

  /** `latest` is the text of the last page, if it is at hand. */
  private catchUp(latest?: IndexedText): IndexThread {
    this.thread ??= new IndexThread()
    for (const page of this.pages.slice(this.indexed)) {
      // A page that fails here is reported when it is written.
      const text =
        (page === this.pages.at(-1) && latest) || ifPossible(() => draftOf(page.document(), page.address).indexed)
      if (text) this.thread.add(fileOf(page.address), page.language, text)
    }
    this.indexed = this.pages.length
    return this.thread
  }
}
