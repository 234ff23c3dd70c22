/** Works out every link that a page's file holds. */

import { relative, resolve } from 'node:path'
import type { PageName } from '../document/page-name.js'
import { pageLabel } from '../document/title.js'
import { type Address, fileOf, languageName, languageTag, urlBetween } from './address.js'
import type { Build, Edition } from './build.js'
import { fillTemplate } from './options.js'
import { counterpart } from './releases.js'
import type { Source } from './sources.js'
import type { Surroundings } from './views/page.js'

export function surroundingsOf(page: Source, date: string, edition: Edition, build: Build): Surroundings {
  const { catalog, prefix } = edition
  const { outsideManual, sourceUrl, sourceRoot = '' } = build.options
  const file = prefix + fileOf(page.address)
  const path = () => (edition.name ? page.below : relative(sourceRoot, resolve(page.path)))
  const urlOf = (address: Address, within = prefix) => urlBetween(file, within + fileOf(address))

  function referenceUrl(reference: PageName): string | undefined {
    const entry = catalog.find(reference, page.address.locale)
    if (entry) return urlOf(entry.page.address)
    const { name, section } = reference
    return outsideManual && fillTemplate(outsideManual, { name, section, number: section.charAt(0) })
  }

  return {
    file,
    date,
    sourceUrl: sourceUrl
      ? fillTemplate(sourceUrl, { path: path(), release: edition.name })
      : urlBetween(file, prefix + fileOf(page.address, 'txt')),
    references: page.references.map((each) => [pageLabel(each), referenceUrl(each)]),
    referrers: catalog
      .referrersOf(page)
      .map(({ address }) => ({ name: address.name, section: address.section, url: urlOf(address) })),
    translations: catalog.translationsOf(page).map(({ address: { locale }, page: { address } }) => ({
      text: languageName(locale) ?? 'English',
      url: urlOf(address),
      lang: languageTag(locale) || 'en',
    })),
    releases: build.editions.map((other) => {
      const same = other === edition ? page : counterpart(page, other)
      return { text: other.name, url: same && urlOf(same.address, other.prefix), current: other === edition }
    }),
  }
}
