/** Works out every link that a page's file holds. */

import { relative, resolve } from 'node:path'
import type { PageName } from '../../document/page-name.js'
import { pageLabel } from '../../document/title.js'
import { fragmentUrl } from '../../render/html/anchors.js'
import { withSlashes } from '../../system/paths.js'
import { type Address, fileOf, urlBetween } from '../address.js'
import { byName } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import { homeOf } from '../catalog/homes.js'
import { fillTemplate, type SiteOptions } from '../options.js'
import { type Mention, mentionKey } from '../read/mentions.js'
import type { Source } from '../read/source.js'
import type { groupsIn } from './groups.js'
import { alternatesOf, nameOfLanguage, type Version } from './languages.js'
import { counterpart } from './successors.js'
import type { Surroundings } from './views/page.js'
import type { Link } from './views/parts.js'
import type { GroupLink } from './views/sidebar.js'

/** What all files of one release are written in. */
export interface Setting {
  edition: Edition
  /** All of the site's, the oldest first. */
  editions: Edition[]
  options: SiteOptions
  /** That of the untranslated pages. */
  language: string
  groupsFor(locale: string): ReturnType<typeof groupsIn>
}

/** A longer group would swell each of its pages, and is better read on its own. */
const MAX_OPEN_GROUP_SIZE = 30

export function outsideUrl({ name, section }: PageName, { outsideManual }: SiteOptions): string | undefined {
  return outsideManual && fillTemplate(outsideManual, { name, section, number: section.charAt(0) })
}

/** The links from one of the versions to the others. */
export function languageLinks(versions: Version[], from: string): Link[] {
  return versions
    .filter(({ file }) => file !== from)
    .map(({ lang, file }) => ({ text: nameOfLanguage(lang), url: urlBetween(from, file), lang }))
}

function groupLinks(page: Source, from: string, { edition: { prefix }, groupsFor }: Setting): GroupLink[] {
  return groupsFor(page.address.locale).groups.map(({ title, file, entries }) => {
    const current = entries.some((entry) => entry.page === page)
    const pages = (current && entries.length <= MAX_OPEN_GROUP_SIZE ? entries : []).map((entry) => ({
      text: pageLabel(entry.address),
      url: urlBetween(from, prefix + fileOf(entry.page.address)),
      current: entry.page === page,
    }))
    return { text: title, url: urlBetween(from, prefix + file), current, pages }
  })
}

export function surroundingsOf(page: Source, date: string, setting: Setting): Surroundings {
  const { edition, editions, options } = setting
  const { catalog, prefix } = edition
  const { sourceUrl, editUrl, sourceRoot = '' } = options
  const file = prefix + fileOf(page.address)
  const path = () =>
    (edition.name ? page.below : withSlashes(relative(sourceRoot, resolve(page.path)))) + (page.isBuilt ? '.in' : '')
  const fromTemplate = (template: string) => fillTemplate(template, { path: path(), release: edition.name })
  const urlOf = (address: Address, within = prefix) => urlBetween(file, within + fileOf(address))

  function referenceUrl(reference: PageName): string | undefined {
    const entry = catalog.find(reference, page.address.locale)
    return entry ? urlOf(entry.page.address) : outsideUrl(reference, options)
  }

  function homeUrl(mention: Mention): string | undefined {
    const home = homeOf(mention, page, edition)
    return home && (home.page === page ? '' : urlOf(home.page.address)) + (home.id ? fragmentUrl(home.id) : '')
  }

  const versions = [{ address: page.address, page }, ...catalog.translationsOf(page)].sort(byName).map((entry) => ({
    locale: entry.address.locale,
    lang: entry.page.language,
    file: prefix + fileOf(entry.page.address),
  }))
  const newest = editions.at(-1)
  const inNewest = newest && newest !== edition ? counterpart(page, newest) : undefined

  return {
    file,
    canonical: inNewest && fileOf(inNewest.address),
    // The current release has something at every URL that a page ever had.
    fallback: urlBetween(file, fileOf(page.address)),
    date,
    sourceUrl: sourceUrl ? fromTemplate(sourceUrl) : urlBetween(file, prefix + fileOf(page.address, 'txt')),
    editUrl: editUrl && edition === newest ? fromTemplate(editUrl) : undefined,
    groups: groupLinks(page, file, setting),
    links: [
      ...page.references.map((each) => [pageLabel(each), referenceUrl(each)] as const),
      ...page.mentions.map((each) => [mentionKey(each), homeUrl(each)] as const),
    ],
    referrers: catalog
      .referrersOf(page)
      .map(({ address }) => ({ name: address.name, section: address.section, url: urlOf(address) })),
    translations: languageLinks(versions, file),
    alternates: alternatesOf(versions),
    releases: editions.map((other) => {
      const same = other === edition ? page : counterpart(page, other)
      return { text: other.name, url: same && urlOf(same.address, other.prefix), current: other === edition }
    }),
  }
}
