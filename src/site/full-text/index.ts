/** The full-text index of one release, which is made while its pages are read and written. */
import { causeOf, ifPossible } from '../../common/errors.js'
import { fileOf } from '../address.js'
import type { Build } from '../build.js'
import { draftOf } from '../draft.js'
import type { Files } from '../output.js'
import type { Source } from '../sources.js'
import { IndexThread } from './index-thread.js'
import type { IndexedText } from './indexed-text.js'

export class FullText {
  private readonly pages: Source[] = []
  /** Not yet given to the thread; with its text, if that is at hand. */
  private readonly waiting: { page: Source; text: IndexedText | undefined }[] = []
  private thread: IndexThread | undefined

  constructor(
    private readonly prefix: string,
    private readonly build: Build,
  ) {}

  /** Indexing starts at the first page that the last build did not have, since until then its index may do. */
  add(page: Source, text: IndexedText | undefined): void {
    this.pages.push(page)
    this.waiting.push({ page, text })
    const isKnown = this.build.cache.noteSeen('indexed', page.address, page.hash)
    // If no thread can be started, `write` says so.
    if (this.thread || !isKnown) ifPossible(() => this.catchUp())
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

  private catchUp(): IndexThread {
    this.thread ??= new IndexThread()
    for (const { page, text } of this.waiting.splice(0)) {
      // A page that fails here is reported when it is written.
      const indexed = text ?? ifPossible(() => draftOf(page.document(), page.address).indexed)
      if (indexed) this.thread.add(fileOf(page.address), page.language, indexed)
    }
    return this.thread
  }
}
