/** Works out every link that a page's file holds. */

import { relative, resolve } from 'node:path'
import type { PageName } from '../../document/page-name.js'
import { pageLabel } from '../../document/title.js'
import { fragmentUrl } from '../../render/html/anchors.js'
import { type Address, fileOf, languageName, languageTag, urlBetween } from '../address.js'
import type { Edition } from '../catalog/edition.js'
import { homeOf } from '../catalog/homes.js'
import { fillTemplate, type SiteOptions } from '../options.js'
import { type Mention, mentionKey } from '../read/mentions.js'
import type { Source } from '../read/source.js'
import { counterpart } from './releases.js'
import type { Surroundings } from './views/page.js'

export function surroundingsOf(
  page: Source,
  date: string,
  edition: Edition,
  editions: Edition[],
  options: SiteOptions,
): Surroundings {
  const { catalog, prefix } = edition
  const { outsideManual, sourceUrl, sourceRoot = '' } = options
  const file = prefix + fileOf(page.address)
  const path = () =>
    (edition.name ? page.below : relative(sourceRoot, resolve(page.path))) + (page.isBuilt ? '.in' : '')
  const urlOf = (address: Address, within = prefix) => urlBetween(file, within + fileOf(address))

  function referenceUrl(reference: PageName): string | undefined {
    const entry = catalog.find(reference, page.address.locale)
    if (entry) return urlOf(entry.page.address)
    const { name, section } = reference
    return outsideManual && fillTemplate(outsideManual, { name, section, number: section.charAt(0) })
  }

  function homeUrl(mention: Mention): string | undefined {
    const home = homeOf(mention, page, edition)
    return home && (home.page === page ? '' : urlOf(home.page.address)) + (home.id ? fragmentUrl(home.id) : '')
  }

  return {
    file,
    date,
    sourceUrl: sourceUrl
      ? fillTemplate(sourceUrl, { path: path(), release: edition.name })
      : urlBetween(file, prefix + fileOf(page.address, 'txt')),
    links: [
      ...page.references.map((each) => [pageLabel(each), referenceUrl(each)] as const),
      ...page.mentions.map((each) => [mentionKey(each), homeUrl(each)] as const),
    ],
    referrers: catalog
      .referrersOf(page)
      .map(({ address }) => ({ name: address.name, section: address.section, url: urlOf(address) })),
    translations: catalog.translationsOf(page).map(({ address: { locale }, page: { address } }) => ({
      text: languageName(locale) ?? 'English',
      url: urlOf(address),
      lang: languageTag(locale) || 'en',
    })),
    releases: editions.map((other) => {
      const same = other === edition ? page : counterpart(page, other)
      return { text: other.name, url: same && urlOf(same.address, other.prefix), current: other === edition }
    }),
  }
}
