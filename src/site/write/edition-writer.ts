/** Writes the files of one release. */
import { memoize } from '../../common/memoize.js'
import { fileOf } from '../address.js'
import type { Build } from '../build.js'
import { byName, isAlias } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import { type PageText, pageText } from '../read/page-text.js'
import type { Source } from '../read/source.js'
import { aFewOf } from '../wording.js'
import { datesFor } from './dates.js'
import type { FrontText } from './front-text.js'
import { groupsIn } from './groups.js'
import { indexViews } from './index-views.js'
import { mainLanguage } from './languages.js'
import { Changes } from './releases.js'
import { type Setting, surroundingsOf } from './surroundings.js'
import { aliasPage } from './views/alias.js'
import { type Frame, renderView } from './views/frame.js'
import { pageView, type Surroundings } from './views/page.js'

export class EditionWriter {
  private readonly listed: string[] = []
  private readonly frame: Frame
  private readonly changes: Changes | undefined
  private readonly setting: Setting
  private dateOf = ({ title }: Source) => title.date

  /** `editions` are all of the site's, the oldest first. */
  constructor(
    readonly edition: Edition,
    editions: Edition[],
    frame: Frame,
    options: Setting['options'],
  ) {
    this.frame = { ...frame, prefix: edition.prefix }
    const previous = editions[editions.indexOf(edition) - 1]
    this.changes = previous && new Changes(previous, edition, this.frame)
    const groupsFor = memoize((locale: string) => groupsIn(edition.catalog, locale, options.groups))
    this.setting = { edition, editions, options, groupsFor, language: mainLanguage(edition.catalog) }
  }

  /** Gives the files that a sitemap should name. */
  async write(frontText: FrontText | undefined, build: Build): Promise<string[]> {
    const { edition, frame, setting, changes } = this
    const pages = edition.catalog.pages.toSorted(byName)
    this.dateOf = await datesFor(pages)
    for (const [done, page] of pages.entries()) {
      build.options.onProgress?.({ stage: 'writing', done, total: pages.length })
      await build.surviving(page.path, () => this.writePage(page, build))
    }
    for (const entry of edition.catalog.entries.filter(isAlias)) {
      await build.pause()
      build.output.put(edition.prefix + fileOf(entry.address), aliasPage(entry, frame))
    }
    for (const view of indexViews(setting, frame, frontText, changes)) {
      await build.pause()
      build.output.put(view.file, renderView(view, frame))
      if (!view.canonical) this.listed.push(view.file)
    }
    changes?.writeOverview(setting.language, build)
    const { unmatched } = setting.groupsFor('')
    if (!edition.prefix && unmatched.length > 0) {
      build.result.warnings.push(`in "site.groups", but no page of the site: ${aFewOf(unmatched)}`)
    }
    return this.listed.splice(0)
  }

  async writePage(page: Source, build: Build): Promise<void> {
    const { edition, frame } = this
    const around = surroundingsOf(page, this.dateOf(page), this.setting)
    around.changes = await this.changes?.write(page, build)
    await build.unlessCurrent([page.hash, around, frame], async () => {
      const view = pageView(page, await this.textOf(page, around), around, frame.voice(page.language))
      const files = build.output.put(around.file, renderView(view, frame))
      if (build.options.sourceUrl) return files
      return { ...files, ...build.output.put(edition.prefix + fileOf(page.address, 'txt'), await page.text()) }
    })
    if (!around.canonical) this.listed.push(around.file)
  }

  /** A layout is given a tree, which a draft is not. */
  private async textOf(page: Source, { links }: Surroundings): Promise<PageText> {
    const urls = new Map(links)
    const urlOf = (key: string) => urls.get(key)
    if (page.draft && !this.frame.layout) return page.draft.completed(urlOf)
    return pageText(await page.document(), page.address.section, urlOf)
  }
}
