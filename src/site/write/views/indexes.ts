/** The front page, and the index of each section. */

import type { Element } from 'hast'
import { groupBy } from '../../../common/group-by.js'
import { pageLabel } from '../../../document/title.js'
import { fileOf, folderOf, languageName, languageTag, urlBetween } from '../../address.js'
import { byName, type Catalog, type Entry, isAlias, sortName } from '../../catalog/catalog.js'
import { extent } from '../../wording.js'
import { searchButton, type View } from './frame.js'
import { link, list, listing, navigation, pageLink, tag } from './parts.js'
import { sectionOf, sectionTitle } from './sections.js'
import { titleBlock } from './title.js'

/** The entries of one folder. */
export interface SectionIndex {
  locale: string
  folder: string
  /** Its index, below the release's own folder. */
  file: string
  entries: Entry[]
}

/** A list up to this length is taken in at a glance, and needs neither letters nor a page of its own. */
const SHORT_LIST = 40

export function sectionIndexesOf(catalog: Catalog): SectionIndex[] {
  const groups = groupBy(catalog.entries.sort(byName), ({ address }) => `${address.locale} ${address.folder}`)
  return [...groups.keys()].sort().map((key) => {
    const [locale = '', folder = ''] = key.split(' ')
    return { locale, folder, file: `${folderOf({ locale, folder })}/index.html`, entries: groups.get(key) ?? [] }
  })
}

function entryList(entries: Entry[], from: string): Element {
  return listing(
    entries.map((entry) => {
      const { address, description } = entry.page
      const about = isAlias(entry) ? tag('span', 'alias', `see ${pageLabel(address)}`) : description
      return { name: pageLink(entry.address, urlBetween(from, fileOf(address))), about }
    }),
  )
}

function extentOf(entries: Entry[]): string {
  const aliases = entries.filter(isAlias).length
  return extent(entries.length - aliases, aliases)
}

function lettered(entries: Entry[], from: string): Element[] {
  const initial = ({ address }: Entry) => /^[a-z]/.exec(sortName(address.name))?.[0].toUpperCase() ?? 'Other'
  const groups = [...groupBy(entries, initial)]
  return [
    navigation('letters', 'Initials', list(groups.map(([text]) => link({ text, url: `#${text}` })))),
    ...groups.map(([id, some]) => tag('section', {}, tag('h2', { id }, id), entryList(some, from))),
  ]
}

export function sectionView(
  { locale, folder, file, entries }: SectionIndex,
  prefix: string,
  releases: Element | false,
): View {
  const title = sectionTitle(folder)
  const trail = [`Section ${sectionOf(folder)}`, languageName(locale) ?? '', extentOf(entries)]
  const body = entries.length > SHORT_LIST ? lettered(entries, file) : [entryList(entries, file)]
  const content = [titleBlock(trail, tag('h1', {}, title), [releases]), ...body]
  return { kind: 'section', file: prefix + file, title: `Section ${sectionOf(folder)}: ${title}`, content }
}

function card({ folder, file, entries }: SectionIndex): Element {
  const section = sectionOf(folder)
  const number = tag('span', 'numeral', section.charAt(0), section.length > 1 && tag('small', {}, section.slice(1)))
  const words = [' ', tag('b', {}, sectionTitle(folder)), ' ', tag('small', {}, extentOf(entries))]
  return tag('a', { href: urlBetween('', file) }, number, words)
}

function languageGroup(locale: string, sections: SectionIndex[]): Element {
  const name = languageName(locale)
  const heading = name && tag('h2', { id: locale, lang: languageTag(locale) }, name)
  return tag('section', 'cards', heading, list(sections.map(card)))
}

function spelledOut({ locale, folder, file, entries }: SectionIndex): Element {
  const text = [`Section ${sectionOf(folder)}: ${sectionTitle(folder)}`, languageName(locale)]
    .filter(Boolean)
    .join(' · ')
  return tag('section', {}, tag('h2', {}, link({ text, url: urlBetween('', file) })), entryList(entries, ''))
}

export function frontView(sections: SectionIndex[], title: string, prefix: string, releases: Element | false): View {
  const entries = sections.flatMap((section) => section.entries)
  const body =
    entries.length > SHORT_LIST
      ? Array.from(
          groupBy(sections, ({ locale }) => locale),
          (group) => languageGroup(...group),
        )
      : sections.map(spelledOut)
  const top = titleBlock([extentOf(entries)], tag('h1', {}, title), [releases, searchButton('Search by name or text')])
  return { kind: 'front', file: `${prefix}index.html`, title, content: [top, ...body] }
}
