/** The third stage: the files of one release are written. */
import type { Element } from 'hast'
import type { PageName } from '../document/page-name.js'
import { pageLabel } from '../document/title.js'
import { fileOf, linkedPage, urlBetween } from './address.js'
import type { Build, Edition } from './build.js'
import { byName, isAlias } from './catalog.js'
import { datesFor } from './dates.js'
import { nameIndex, type Places } from './name-index.js'
import { type PageText, pageText } from './page-text.js'
import { Changes } from './releases.js'
import type { Source } from './sources.js'
import { surroundingsOf } from './surroundings.js'
import { frontView, type Shelf, sectionView, shelvesOf } from './views/indexes.js'
import { type Frame, renderView, type View } from './views/layout.js'
import { pageView, type Surroundings } from './views/page.js'
import { aliasPage } from './views/signposts.js'
import { releaseSwitch } from './views/title.js'

export class EditionWriter {
  /** The files that a sitemap should name. */
  readonly listed: string[] = []
  private readonly pages: Source[]
  private readonly places = new Map<Source, Places>()
  private readonly changes: Changes | undefined

  constructor(
    private readonly edition: Edition,
    private readonly frame: Frame,
    private readonly build: Build,
  ) {
    this.pages = edition.catalog.pages.toSorted(byName)
    const previous = build.editions[build.editions.indexOf(edition) - 1]
    this.changes = previous && new Changes(previous, edition, frame, build)
  }

  async write(): Promise<void> {
    const { build, edition, pages } = this
    await this.writeViews()
    build.options.onProgress?.({ stage: 'indexing', done: 0, total: pages.length })
    for (const [name, content] of Object.entries(nameIndex(edition.catalog, this.places, await edition.hasFullText))) {
      build.output.put(`${edition.prefix}search/${name}`, content)
    }
  }

  private async writeViews(): Promise<void> {
    const { build, edition, frame } = this
    await this.writePages()
    for (const entry of edition.catalog.entries.filter(isAlias)) {
      build.output.put(edition.prefix + fileOf(entry.address), aliasPage(entry, frame))
    }
    this.writeIndexes()
    this.changes?.writeOverview()
  }

  private async writePages(): Promise<void> {
    const dateOf = await datesFor(this.pages)
    for (const [done, page] of this.pages.entries()) {
      this.build.options.onProgress?.({ stage: 'writing', done, total: this.pages.length })
      await this.build.surviving(page.path, () => this.writePage(page, dateOf(page)))
    }
  }

  private async writePage(page: Source, date: string): Promise<void> {
    const { build, edition, frame } = this
    const around = surroundingsOf(page, date, edition, build)
    around.changes = await this.changes?.write(page)
    const { places } = await build.unlessCurrent([page.hash, around, frame], () => {
      const text = this.textOf(page, around)
      const { places } = text
      const files = build.output.put(around.file, renderView(pageView(page, text, around), frame))
      if (build.options.sourceUrl) return { files, places }
      const source = build.output.put(edition.prefix + fileOf(page.address, 'txt'), page.text())
      return { files: { ...files, ...source }, places }
    })
    this.places.set(page, places)
    this.listed.push(around.file)
  }

  /** A layout is given a tree, which a draft no longer is. */
  private textOf(page: Source, { references }: Surroundings): PageText {
    const urls = new Map(references)
    const urlOf = (target: PageName | undefined) => target && urls.get(pageLabel(target))
    const drafted = this.frame.layout ? undefined : page.draft().completed(urlOf)
    if (drafted) return drafted
    return pageText(page.document(), page.address.section, {
      referenceUrl: (name, section) => urlOf({ name, section }),
      relativeUrl: (url) => urlOf(linkedPage(url)),
    })
  }

  private writeIndexes(): void {
    const { prefix, catalog } = this.edition
    const shelves = shelvesOf(catalog)
    this.writeView(frontView(shelves, this.frame.title, prefix, this.releaseSwitch()))
    for (const shelf of shelves) this.writeView(sectionView(shelf, prefix, this.releaseSwitch(shelf)))
  }

  private releaseSwitch(shelf?: Shelf): Element | false {
    const file = shelf?.file ?? 'index.html'
    const from = this.edition.prefix + file
    const links = this.build.editions.map(({ name, prefix, catalog }) => ({
      text: name,
      url: !shelf || catalog.hasFolder(shelf) ? urlBetween(from, prefix + file) : undefined,
      current: name === this.edition.name,
    }))
    return releaseSwitch(links, this.changes?.overviewLink(from))
  }

  private writeView(view: View): void {
    this.build.output.put(view.file, renderView(view, this.frame))
    this.listed.push(view.file)
  }
}
