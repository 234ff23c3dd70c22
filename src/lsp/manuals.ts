/** What rules know of the pages around an open one. It is kept from edit to edit, and read between them. */
import { dirname } from 'node:path'
import { memoize, memoizeWords } from '../common/memoize.js'
import { rootAround } from '../input/include.js'
import type { Manual } from '../lint/page/types.js'
import { manualAt, manualPages } from '../project/pages/manual.js'
import { wordSearch, wordSearchReadAhead } from '../project/pages/manual-text.js'
import { pause } from './pause.js'
import { Stamps } from './stamps.js'

type Search = ReturnType<typeof wordSearch>

/** So few pages are read in a few milliseconds. */
const READ_AT_ONCE = 100

/** Every edit has the rules ask about the same words again. */
function remembering(search: Search): Search {
  const upTo = memoize((limit: number) => memoizeWords((word) => search(word, limit)))
  return (word, limit) => upTo(limit)(word)
}

export class OpenManual {
  readonly paths: readonly string[]
  readonly stamps: Stamps
  private readonly listing: Manual
  private search: Search | undefined
  /** Stands in until the pages have been read again, so that findings do not come and go with each save. */
  private former: Search | undefined
  private reading: Promise<void> | undefined

  constructor(root: string, former?: OpenManual) {
    this.stamps = new Stamps().add(root)
    this.paths = manualPages(root)
    this.stamps.add(...new Set(this.paths.map(dirname)))
    this.listing = manualAt(root)
    if (this.paths.length <= READ_AT_ONCE) this.search = remembering(wordSearch(this.paths))
    else this.former = former?.search ?? former?.former
  }

  /** A rule that needs the pages' text too early is cut short, or gets a former answer; `onUnread` is told. */
  forRules(onUnread: () => void): Manual {
    const { sectionsOf, names } = this.listing
    const pagesWith: Search = (word, limit) => {
      if (!this.search) onUnread()
      const search = this.search ?? this.former
      if (!search) throw new Error('the manual has not been read yet')
      return search(word, limit)
    }
    return { sectionsOf, names, pagesWith }
  }

  async read(): Promise<void> {
    if (this.search) return
    this.reading ??= wordSearchReadAhead(this.paths, pause).then((search) => {
      this.search = remembering(search)
      this.former = undefined
    })
    await this.reading
  }
}

export class Manuals {
  private readonly byRoot = new Map<string, OpenManual>()

  /** The same object, until a page is added, removed, replaced, or saved by the editor. */
  around(page: string): OpenManual {
    const root = rootAround(dirname(page))
    const known = this.byRoot.get(root)
    return known && !known.stamps.changed ? known : this.renew(page)
  }

  renew(page: string): OpenManual {
    const root = rootAround(dirname(page))
    const manual = new OpenManual(root, this.byRoot.get(root))
    this.byRoot.set(root, manual)
    return manual
  }
}
