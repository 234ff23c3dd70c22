/** What the search dialog knows without Pagefind. These are scripts, since a page opened from disk cannot fetch. */

import { encodePath, fileOf } from './address.js'
import { byName, type Catalog, isAlias } from './catalog.js'
import type { Source } from './sources.js'

/** The ids in a page, each list joined by spaces. */
export interface Places {
  headings: string
  terms: string
}

const script = (name: string, value: unknown) => `window.${name} = ${JSON.stringify(value)}\n`

/** The contents of `names.js` and `places.js`, whose lists are in the same order. */
export function nameIndex(catalog: Catalog, places: Map<Source, Places>, fullText: boolean): Record<string, string> {
  const aliases = new Map<Source, string[][]>()
  for (const { address, page } of catalog.entries.filter(isAlias).sort(byName)) {
    const known = aliases.get(page) ?? []
    known.push([address.name, address.section])
    aliases.set(page, known)
  }
  const sorted = catalog.pages.toSorted(byName)
  const pages = sorted.map((page) => {
    const { name, section, locale } = page.address
    return [encodePath(fileOf(page.address)), name, section, locale, page.description, aliases.get(page) ?? []]
  })
  const ids = sorted.map((page) => [places.get(page)?.headings ?? '', places.get(page)?.terms ?? ''])
  return { 'names.js': script('manwrightNames', { fullText, pages }), 'places.js': script('manwrightPlaces', ids) }
}
