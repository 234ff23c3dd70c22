/** Writes the files of one release. */
import type { Element } from 'hast'
import { fileOf, urlBetween } from '../address.js'
import type { Build } from '../build.js'
import { byName, isAlias } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import { type PageText, pageText } from '../read/page-text.js'
import type { Source } from '../read/source.js'
import { datesFor } from './dates.js'
import { Changes } from './releases.js'
import { surroundingsOf } from './surroundings.js'
import { aliasPage } from './views/alias.js'
import { type Frame, renderView, type View } from './views/frame.js'
import { frontView, type SectionIndex, sectionIndexesOf, sectionView } from './views/indexes.js'
import { pageView, type Surroundings } from './views/page.js'
import { releaseSwitch } from './views/title.js'

export class EditionWriter {
  private readonly listed: string[] = []
  private readonly frame: Frame
  private readonly changes: Changes | undefined

  /** `editions` are all of the site's, the oldest first. */
  constructor(
    private readonly edition: Edition,
    private readonly editions: Edition[],
    frame: Frame,
    private readonly build: Build,
  ) {
    this.frame = { ...frame, prefix: edition.prefix }
    const previous = editions[editions.indexOf(edition) - 1]
    this.changes = previous && new Changes(previous, edition, this.frame, build)
  }

  /** Gives the files that a sitemap should name. */
  async write(): Promise<string[]> {
    const { build, edition, frame } = this
    await this.writePages(edition.catalog.pages.toSorted(byName))
    for (const entry of edition.catalog.entries.filter(isAlias)) {
      build.output.put(edition.prefix + fileOf(entry.address), aliasPage(entry, frame))
    }
    this.writeIndexes()
    this.changes?.writeOverview()
    return this.listed
  }

  async writePages(pages: Source[]): Promise<void> {
    const dateOf = await datesFor(pages)
    for (const [done, page] of pages.entries()) {
      this.build.options.onProgress?.({ stage: 'writing', done, total: pages.length })
      await this.build.surviving(page.path, () => this.writePage(page, dateOf(page)))
    }
  }

  private async writePage(page: Source, date: string): Promise<void> {
    const { build, edition, frame } = this
    const around = surroundingsOf(page, date, edition, this.editions, build.options)
    around.changes = await this.changes?.write(page)
    await build.unlessCurrent([page.hash, around, frame], async () => {
      const files = build.output.put(
        around.file,
        renderView(pageView(page, await this.textOf(page, around), around), frame),
      )
      if (build.options.sourceUrl) return files
      return { ...files, ...build.output.put(edition.prefix + fileOf(page.address, 'txt'), await page.text()) }
    })
    this.listed.push(around.file)
  }

  /** A layout is given a tree, which a draft is not. */
  private async textOf(page: Source, { links }: Surroundings): Promise<PageText> {
    const urls = new Map(links)
    const urlOf = (key: string) => urls.get(key)
    if (page.draft && !this.frame.layout) return page.draft.completed(urlOf)
    return pageText(await page.document(), page.address.section, urlOf)
  }

  private writeIndexes(): void {
    const { prefix, catalog } = this.edition
    const sections = sectionIndexesOf(catalog)
    this.writeView(frontView(sections, this.frame.title, prefix, this.releaseSwitch()))
    for (const section of sections) this.writeView(sectionView(section, prefix, this.releaseSwitch(section)))
  }

  private releaseSwitch(section?: SectionIndex): Element | false {
    const file = section?.file ?? 'index.html'
    const from = this.edition.prefix + file
    const links = this.editions.map(({ name, prefix, catalog }) => ({
      text: name,
      url: !section || catalog.hasFolder(section) ? urlBetween(from, prefix + file) : undefined,
      current: name === this.edition.name,
    }))
    return releaseSwitch(links, this.changes?.overviewLink(from))
  }

  private writeView(view: View): void {
    this.build.output.put(view.file, renderView(view, this.frame))
    this.listed.push(view.file)
  }
}
