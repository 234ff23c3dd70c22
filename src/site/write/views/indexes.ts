/** The list of a section's pages, and of a group's. */

import type { Element } from 'hast'
import { groupBy } from '../../../common/group-by.js'
import { pageLabel } from '../../../document/title.js'
import { fileOf, folderOf, languageName, urlBetween } from '../../address.js'
import { byName, type Catalog, type Entry, isAlias, sortName } from '../../catalog/catalog.js'
import { sectionOf, type Voice } from '../../phrases/voice.js'
import type { Group } from '../groups.js'
import type { Content } from './frame.js'
import { link, list, listing, navigation, pageLink, tag } from './parts.js'
import { sidebar } from './sidebar.js'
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
export const SHORT_LIST = 40
const OTHER_INITIAL = 'Other'

export function sectionIndexesOf(catalog: Catalog): SectionIndex[] {
  const groups = groupBy(catalog.entries.sort(byName), ({ address }) => `${address.locale} ${address.folder}`)
  return [...groups.keys()].sort().map((key) => {
    const [locale = '', folder = ''] = key.split(' ')
    return { locale, folder, file: `${folderOf({ locale, folder })}/index.html`, entries: groups.get(key) ?? [] }
  })
}

export function entryList(entries: Entry[], from: string, voice: Voice): Element {
  return listing(
    entries.map((entry) => {
      const { address, description } = entry.page
      const about = isAlias(entry)
        ? tag('span', 'alias', voice.say('seePage', { page: pageLabel(address) }))
        : description
      return { name: pageLink(entry.address, urlBetween(from, fileOf(address))), about }
    }),
  )
}

export function extentOf(entries: Entry[], voice: Voice): string {
  const aliases = entries.filter(isAlias).length
  return voice.extent(entries.length - aliases, aliases)
}

export function fullSectionTitle(folder: string, voice: Voice): string {
  return voice.say('sectionTitle', { section: sectionOf(folder), title: voice.sectionTitle(folder) })
}

function lettered(entries: Entry[], from: string, voice: Voice): Element[] {
  const initial = ({ address }: Entry) => /^[a-z]/.exec(sortName(address.name))?.[0].toUpperCase() ?? OTHER_INITIAL
  const textOf = (id: string) => (id === OTHER_INITIAL ? voice.say('otherInitial') : id)
  const groups = [...groupBy(entries, initial)]
  return [
    navigation('letters', voice.say('initials'), list(groups.map(([id]) => link({ text: textOf(id), url: `#${id}` })))),
    ...groups.map(([id, some]) => tag('section', {}, tag('h2', { id }, textOf(id)), entryList(some, from, voice))),
  ]
}

export function sectionView(section: SectionIndex, switches: (Element | false)[], voice: Voice): Content {
  const { locale, folder, file, entries } = section
  const trail = [
    voice.say('section', { section: sectionOf(folder) }),
    languageName(locale) ?? '',
    extentOf(entries, voice),
  ]
  const body = entries.length > SHORT_LIST ? lettered(entries, file, voice) : [entryList(entries, file, voice)]
  const content = [titleBlock(trail, tag('h1', {}, voice.sectionTitle(folder)), switches), ...body]
  return { kind: 'section', title: fullSectionTitle(folder, voice), content }
}

export function groupView(group: Group, all: Group[], switches: Element[], voice: Voice): Content {
  const title = voice.translate(group.title)
  const links = all.map((each) => ({
    text: each.title,
    url: urlBetween('', each.file),
    current: each === group,
    pages: [],
  }))
  const top = titleBlock([extentOf(group.entries, voice)], tag('h1', {}, title), switches)
  return { kind: 'section', title, content: [top, sidebar([], links, voice), entryList(group.entries, '', voice)] }
}
