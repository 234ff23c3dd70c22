/** Gives URLs to a page's other names: link pages, symbolic links, and the names in its NAME section. */

import { posix } from 'node:path'
import { isSectionFolder, pageName } from '../../document/page-name.js'
import { pageLabel } from '../../document/title.js'
import { type Address, fileOf } from '../address.js'
import type { LinkFile, Source } from '../read/source.js'
import { aFewOf } from '../wording.js'
import type { Catalog } from './catalog.js'

/** What could be typed after `man`, and fits in a file's name. */
const USABLE_NAME = /^(?!\.+$)[^\s/\\\p{C}]{1,60}$/u

/** Each costs a file. */
const MAX_NAMES = 1000

/** Where a link's target may stand: in the link's language, or else untranslated. */
function targetAddresses({ address, target }: LinkFile): Address[] {
  const page = pageName(target)
  if (!page) return []
  const folders = [posix.basename(posix.dirname(target)), address.folder, `man${page.section}`, `man${page.section[0]}`]
  return [address.locale, '']
    .flatMap((locale) => folders.filter(isSectionFolder).map((folder) => ({ ...page, locale, folder })))
    .filter((candidate) => fileOf(candidate) !== fileOf(address))
}

function follow(
  start: LinkFile,
  catalog: Catalog,
  links: Map<string, LinkFile>,
  byPath: Map<string, Source>,
): Source | undefined {
  const passed = new Set<LinkFile>()
  for (let link: LinkFile | undefined = start; link && !passed.has(link); ) {
    if (link.pagePath) return byPath.get(link.pagePath)
    passed.add(link)
    const next: Address | undefined = targetAddresses(link).find((each) => catalog.at(each) ?? links.has(fileOf(each)))
    const page = next && catalog.at(next)?.page
    if (page) return page
    link = next && links.get(fileOf(next))
  }
  return undefined
}

/** Returns what could not be done. Files claim their URLs before the names in NAME sections do. */
export function addAliases(catalog: Catalog, links: LinkFile[], pages: Source[]): string[] {
  const byPath = new Map(pages.map((page) => [page.path, page]))
  const warnings: (string | undefined)[] = []
  const byFile = new Map(links.map((link) => [fileOf(link.address), link]))
  for (const link of links) {
    const page = follow(link, catalog, byFile, byPath)
    if (page) warnings.push(catalog.claim({ address: link.address, page, origin: link.path }))
    else warnings.push(`${link.path}: this alias is left out, since ${link.target} is no page of the site`)
  }
  return [...warnings, ...addNames(catalog)].filter((warning) => warning !== undefined)
}

function addNames(catalog: Catalog): (string | undefined)[] {
  const withFiles = new Set(catalog.entries)
  const warnings: (string | undefined)[] = []
  // An overview such as string(3) lists dozens of names that have pages of their own: one line says so for all.
  const overruled: string[] = []
  for (const page of catalog.pages) {
    if (page.names.length > MAX_NAMES)
      warnings.push(`${page.path}: only the first ${MAX_NAMES} names in NAME get a URL`)
    for (const name of page.names.slice(0, MAX_NAMES).filter((each) => USABLE_NAME.test(each))) {
      const address = { ...page.address, name }
      const holder = catalog.at(address)
      if (holder?.page === page) continue
      if (holder && withFiles.has(holder)) overruled.push(`${pageLabel(address)} in ${page.path}`)
      else warnings.push(catalog.claim({ address, page, origin: page.path }))
    }
  }
  if (overruled.length > 0) warnings.push(`in NAME, but already the URL of another page: ${aFewOf(overruled)}`)
  return warnings
}
