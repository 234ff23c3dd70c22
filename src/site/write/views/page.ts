/** A man page. */

import type { Element } from 'hast'
import type { PageName } from '../../../document/page-name.js'
import { pageLabel } from '../../../document/title.js'
import { fragmentUrl } from '../../../render/html/anchors.js'
import type { Heading, PageText } from '../../read/page-text.js'
import type { Source } from '../../read/source.js'
import type { View } from './frame.js'
import { type Link, link, list, navigation, pageLink, tag } from './parts.js'
import { sectionTitle } from './sections.js'
import { pageHeading, releaseSwitch, titleBlock } from './title.js'

/** All that a page's file holds beyond the page's own text. URLs are relative to that file. */
export interface Surroundings {
  file: string
  date: string
  sourceUrl: string
  /** Those in the text, by their keys. Not a `Map`, which the cache's key would leave out. */
  links: (readonly [key: string, url: string | undefined])[]
  referrers: (PageName & { url: string })[]
  translations: Link[]
  releases: Link[]
  changes?: Link
}

const REFERRERS = { id: '~referrers', text: 'Pages that refer to this page' }

function contentsList(headings: Heading[], referred: boolean): Element {
  const entry = ({ text, id }: Heading) => link({ text, url: fragmentUrl(id) })
  const items = headings.map((section) => [entry(section), section.below.length > 0 && list(section.below.map(entry))])
  if (referred) items.push([link({ text: 'Referred to by', url: fragmentUrl(REFERRERS.id) })])
  return navigation('contents', 'Contents', items.length > 0 && list(items))
}

function referrerList(referrers: Surroundings['referrers']): Element | undefined {
  if (referrers.length === 0) return undefined
  const heading = tag('h2', { id: REFERRERS.id }, REFERRERS.text)
  return navigation('referrers', REFERRERS.text, heading, list(referrers.map((page) => pageLink(page, page.url))))
}

function pageFooter({ title }: Source, { date, sourceUrl }: Surroundings): Element {
  const facts = [title.source, date, title.name && pageLabel(title)].filter(Boolean)
  const links = [link({ text: 'Page source', url: sourceUrl }), link({ text: 'Back to top', url: '#' })]
  return tag('footer', {}, tag('p', {}, facts.join(' · ')), list(links))
}

export function pageView(page: Source, { body, headings }: PageText, around: Surroundings): View {
  const { address, description } = page
  const label = pageLabel(address)
  const trail = [link({ text: sectionTitle(address.folder), url: 'index.html' }), page.title.manual]
  const content = [
    titleBlock(trail, pageHeading(address), [
      releaseSwitch(around.releases, around.changes),
      around.translations.length > 0 && navigation('translations', 'Languages', list(around.translations.map(link))),
    ]),
    contentsList(headings, around.referrers.length > 0),
    body,
    referrerList(around.referrers),
    pageFooter(page, around),
  ]
  const title = description ? `${label} — ${description}` : label
  return { kind: 'page', file: around.file, lang: page.language, title, description, content }
}
