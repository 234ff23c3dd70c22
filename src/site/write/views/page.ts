/** A man page. */

import type { Element } from 'hast'
import type { PageName } from '../../../document/page-name.js'
import { pageLabel } from '../../../document/title.js'
import type { Voice } from '../../phrases/voice.js'
import type { PageText } from '../../read/page-text.js'
import type { Source } from '../../read/source.js'
import type { View } from './frame.js'
import { type Link, link, list, navigation, pageLink, tag } from './parts.js'
import { type GroupLink, sidebar } from './sidebar.js'
import { languageSwitch, pageHeading, type Releases, releaseSwitch, titleBlock } from './title.js'

/** All that a page's file holds beyond the page's own text. URLs are relative to that file. */
export interface Surroundings extends Releases, Pick<View, 'file' | 'canonical' | 'alternates'> {
  date: string
  sourceUrl: string
  editUrl: string | undefined
  /** Those in the text, by their keys. Not a `Map`, which the cache's key would leave out. */
  links: (readonly [key: string, url: string | undefined])[]
  referrers: (PageName & { url: string })[]
  translations: Link[]
  groups: GroupLink[]
}

const REFERRERS = '~referrers'

function referrerList(referrers: Surroundings['referrers'], voice: Voice): Element | undefined {
  if (referrers.length === 0) return undefined
  const label = voice.say('referrers')
  const links = referrers.map((page) => pageLink(page, page.url))
  return navigation('referrers', label, tag('h2', { id: REFERRERS }, label), list(links))
}

function pageFooter({ title }: Source, { date, sourceUrl, editUrl }: Surroundings, voice: Voice): Element {
  const facts = [title.source, date, title.name && pageLabel(title)].filter(Boolean)
  const links = [
    { text: voice.say('editPage'), url: editUrl },
    { text: voice.say('pageSource'), url: sourceUrl },
    { text: voice.say('backToTop'), url: '#' },
  ]
  return tag('footer', {}, tag('p', {}, facts.join(' · ')), list(links.filter(({ url }) => url).map(link)))
}

export function pageView(page: Source, { body, headings }: PageText, around: Surroundings, voice: Voice): View {
  const { address, description } = page
  const { file, canonical, alternates, referrers, groups } = around
  const label = pageLabel(address)
  const group = groups.find(({ current }) => current)
  const trail = [
    link({ text: voice.sectionTitle(address.folder), url: 'index.html' }),
    group ? link({ text: voice.translate(group.text), url: group.url }) : '',
    page.title.manual,
  ]
  const referred = referrers.length > 0 ? [{ text: voice.say('referredBy'), id: REFERRERS, below: [] }] : []
  const switches = [...releaseSwitch(around, voice), languageSwitch(around.translations, voice)]
  const content = [
    titleBlock(trail, pageHeading(address), switches),
    sidebar([...headings, ...referred], groups, voice),
    body,
    referrerList(referrers, voice),
    pageFooter(page, around, voice),
  ]
  const title = description ? `${label} — ${description}` : label
  return { kind: 'page', file, canonical, alternates, lang: page.language, title, description, content }
}
