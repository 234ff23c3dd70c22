/** What changed from one release to the next. */
import { diffDocuments } from '../../diff/index.js'
import type { DocumentDiff } from '../../diff/types.js'
import { plainText } from '../../document/inline.js'
import { fileOf, urlBetween } from '../address.js'
import type { Build } from '../build.js'
import type { Edition } from '../catalog/edition.js'
import type { Voice } from '../phrases/voice.js'
import type { Source } from '../read/source.js'
import { counterpart, successorOf } from './successors.js'
import { type Change, changesView, type Overview, overviewView, type Size } from './views/changes.js'
import { type Frame, renderView } from './views/frame.js'
import type { Link } from './views/parts.js'

const OVERVIEW = 'changes.html'

const wordsIn = (text: string) => text.match(/\S+/g)?.length ?? 0
const lengthOf = ({ passages }: Source) => passages.reduce((sum, { text }) => sum + wordsIn(text), 0)

function sizeOf(diff: DocumentDiff): Size {
  const size = { added: 0, removed: 0 }
  for (const { heading, excerpts } of diff) {
    for (const { kind, runs } of [...heading, ...excerpts.flatMap(({ spans }) => spans)]) {
      if (kind === 'added' || kind === 'removed') size[kind] += wordsIn(plainText(runs))
    }
  }
  return size
}

export class Changes {
  private readonly changed = new Map<Source, Change>()

  constructor(
    private readonly before: Edition,
    private readonly after: Edition,
    private readonly frame: Frame,
  ) {}

  /** Writes what changed in a page, if anything did, and gives the link for the page to show. */
  async write(page: Source, build: Build): Promise<Link> {
    const { before, after, frame } = this
    const voice = frame.voice(page.language)
    const old = this.earlierForm(page)
    if (!old) return { text: voice.say('newIn', { release: after.name }) }
    const pageFile = after.prefix + fileOf(page.address)
    const file = after.prefix + fileOf(page.address, 'changes.html')
    const sides = [
      { text: before.name, url: urlBetween(file, before.prefix + fileOf(old.address)) },
      { text: after.name, url: urlBetween(file, pageFile) },
    ] as const
    const sizeKey = build.cache.keyOf('size', old.hash, page.hash)
    const files = await build.unlessCurrent([file, old.hash, page.hash, sides, frame], async () => {
      if (old.hash === page.hash) return {}
      const diff = diffDocuments(await old.document(), await page.document(), { ignoreTitle: true })
      if (diff.length === 0) return {}
      const size = build.cache.set(sizeKey, sizeOf(diff))
      const view = changesView(page, file, urlBetween(file, after.prefix + OVERVIEW), sides, diff, size, voice)
      return build.output.put(file, renderView(view, frame))
    })
    if (!(file in files)) return { text: voice.say('unchangedSince', { release: before.name }) }
    this.changed.set(page, { page, file, size: build.cache.get<Size>(sizeKey) ?? { added: 0, removed: 0 } })
    return { text: voice.say('changesSince', { release: before.name }), url: urlBetween(pageFile, file) }
  }

  /** To be called once all pages have been through `write`. */
  writeOverview(language: string, build: Build): void {
    const { before, after, frame } = this
    const continued = new Set(after.catalog.pages.map((page) => this.earlierForm(page)))
    const fresh = after.catalog.pages.filter((page) => !this.earlierForm(page))
    const gone = before.catalog.pages.filter((page) => !continued.has(page))
    const overview: Overview = {
      added: fresh.map((page) => ({
        page,
        file: after.prefix + fileOf(page.address),
        size: { added: lengthOf(page), removed: 0 },
      })),
      removed: gone.map((page) => this.removal(page)),
      changed: [...this.changed.values()],
    }
    const view = overviewView(overview, after.prefix + OVERVIEW, before.name, after.name, frame.voice(language))
    build.output.put(view.file, renderView({ ...view, lang: language }, frame))
  }

  overviewLink(from: string, voice: Voice): Link {
    const text = voice.say('changesSince', { release: this.before.name })
    return { text, url: urlBetween(from, this.after.prefix + OVERVIEW) }
  }

  private removal(page: Source): Change {
    const { before, after } = this
    const { address, path } = page
    const heir = successorOf({ address, page, origin: path }, before, after)?.address
    const successor = heir && { ...heir, file: after.prefix + fileOf(heir) }
    return { page, file: before.prefix + fileOf(address), size: { added: 0, removed: lengthOf(page) }, successor }
  }

  /** A page that was split off from one that lives on is new. One that only changed its name is not. */
  private earlierForm(page: Source): Source | undefined {
    const old = counterpart(page, this.before)
    return old && counterpart(old, this.after) === page ? old : undefined
  }
}
