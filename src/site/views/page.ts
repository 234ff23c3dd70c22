/** A man page. */

import type { Element } from 'hast'
import { pageLabel } from '../../document/title.js'
import type { PageName } from '../../input/page-name.js'
import { fragmentUrl, type Target } from '../../render/html/anchors.js'
import { renderContent } from '../../render/html/content.js'
import { onLines, textOf } from '../../render/html/nodes.js'
import { pageLanguage } from '../address.js'
import { highlight } from '../highlight.js'
import type { Places } from '../name-index.js'
import { linkedPage, type Source } from '../sources.js'
import type { View } from './layout.js'
import { type Link, link, list, navigation, pageLink, tag } from './parts.js'
import { sectionTitle } from './sections.js'
import { pageHeading, releaseSwitch, titleBlock } from './title.js'

/** All that a page's file holds beyond the page's own text. URLs are relative to that file. */
export interface Surroundings {
  file: string
  date: string
  sourceUrl: string
  /** By label, as in `open(2)`. */
  references: Record<string, string>
  referrers: (PageName & { url: string })[]
  translations: Link[]
  releases: Link[]
  changes?: Link
}

const isHeading = ({ element }: Target) => element.tagName !== 'dt'
const REFERRERS = { id: '~referrers', text: 'Pages that refer to this page' }

function contentsList(targets: Target[], referred: boolean): Element {
  const sections = new Map<Target, Element[]>()
  const entry = ({ element, ids }: Target) => link({ text: textOf(element), url: fragmentUrl(ids[0] ?? '') })
  for (const target of targets.filter(isHeading)) {
    if (target.parent) sections.get(target.parent)?.push(entry(target))
    else sections.set(target, [])
  }
  const items = Array.from(sections, ([section, below]) => [entry(section), below.length > 0 && list(below)])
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

/** It is there for the mouse. Others have the contents list, and would only be slowed by a stop at every term. */
function addPermalink({ element, ids: [id] }: Target): void {
  if (!id) return
  element.children.push(tag('a', { className: ['permalink'], href: fragmentUrl(id), ariaHidden: 'true', tabIndex: -1 }))
}

function placesIn(targets: Target[]): Places {
  const ids = (some: Target[]) => some.flatMap((target) => target.ids).join(' ')
  return { headings: ids(targets.filter(isHeading)), terms: ids(targets.filter((target) => !isHeading(target))) }
}

export function pageView(page: Source, around: Surroundings): { view: View; places: Places } {
  const { address, description } = page
  const document = page.document()
  const urlOf = (target: PageName | undefined) => target && around.references[pageLabel(target)]
  const { children, targets } = renderContent(document, {
    referenceUrl: (name, section) => urlOf({ name, section }),
    relativeUrl: (url) => urlOf(linkedPage(url)),
    example: (pre, block) => highlight(pre, block, address.section),
  })
  const contents = contentsList(targets, around.referrers.length > 0)
  targets.forEach(addPermalink)

  const label = pageLabel(address)
  const trail = [link({ text: sectionTitle(address.folder), url: 'index.html' }), page.title.manual]
  const content = [
    titleBlock(trail, pageHeading(address), [
      releaseSwitch(around.releases, around.changes),
      around.translations.length > 0 && navigation('translations', 'Languages', list(around.translations.map(link))),
    ]),
    contents,
    tag('div', { className: ['text'], dataPagefindBody: '' }, onLines(children)),
    referrerList(around.referrers),
    pageFooter(page, around),
  ]
  const lang = pageLanguage(address, document)
  const title = description ? `${label} — ${description}` : label
  return { view: { kind: 'page', file: around.file, lang, title, description, content }, places: placesIn(targets) }
}
