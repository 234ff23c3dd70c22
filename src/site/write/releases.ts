/** What changed from one release to the next. */
import { diffDocuments } from '../../diff/index.js'
import { fileOf, urlBetween } from '../address.js'
import type { Build } from '../build.js'
import { byName } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import type { Source } from '../read/source.js'
import { changesView, type Overview, overviewView } from './views/changes.js'
import { type Frame, renderView } from './views/frame.js'
import type { Link } from './views/parts.js'

const OVERVIEW = 'changes.html'

/** The page that has this one's name in another release, where it may be an alias or stand in another folder. */
export function counterpart({ address }: Source, { catalog }: Edition): Source | undefined {
  const entry = catalog.at(address) ?? catalog.find(address, address.locale)
  const same = entry?.address.name === address.name && entry.address.locale === address.locale
  return same ? entry.page : undefined
}

export class Changes {
  private readonly overview: Overview = { added: [], changed: [], removed: [] }
  private readonly continued = new Set<Source>()

  constructor(
    private readonly before: Edition,
    private readonly after: Edition,
    private readonly frame: Frame,
    private readonly build: Build,
  ) {}

  /** Writes what changed in a page, if anything did, and gives the link for the page to show. */
  async write(page: Source): Promise<Link> {
    const { before, after, build, frame } = this
    const old = this.earlierForm(page)
    const pageFile = after.prefix + fileOf(page.address)
    if (!old) {
      this.overview.added.push({ page, file: pageFile })
      return { text: `New in ${after.name}` }
    }
    this.continued.add(old)
    const file = after.prefix + fileOf(page.address, 'changes.html')
    const sides = [
      { text: before.name, url: urlBetween(file, before.prefix + fileOf(old.address)) },
      { text: after.name, url: urlBetween(file, pageFile) },
    ] as const
    const files = await build.unlessCurrent([file, old.hash, page.hash, sides, frame], async () => {
      if (old.hash === page.hash) return {}
      const diff = diffDocuments(await old.document(), await page.document(), { ignoreTitle: true })
      return diff.length > 0 ? build.output.put(file, renderView(changesView(page, file, sides, diff), frame)) : {}
    })
    if (!(file in files)) return { text: `No visible change since ${before.name}` }
    this.overview.changed.push({ page, file })
    return { text: `What changed since ${before.name}`, url: urlBetween(pageFile, file) }
  }

  /** To be called once all pages have been through `write`. */
  writeOverview(): void {
    const { before, after, build, frame } = this
    const gone = before.catalog.pages.filter((page) => !this.continued.has(page)).sort(byName)
    const removed = gone.map((page) => ({ page, file: before.prefix + fileOf(page.address) }))
    const view = overviewView({ ...this.overview, removed }, after.prefix + OVERVIEW, before.name, after.name)
    build.output.put(view.file, renderView(view, frame))
  }

  overviewLink(from: string): Link {
    return { text: `What changed since ${this.before.name}`, url: urlBetween(from, this.after.prefix + OVERVIEW) }
  }

  /** A page that was split off from one that lives on is new. One that only changed its name is not. */
  private earlierForm(page: Source): Source | undefined {
    const old = counterpart(page, this.before)
    return old && counterpart(old, this.after) === page ? old : undefined
  }
}
