/** What a reader finds where there is no page: the 404 page, and the URL of a page that was removed. */
import { pageLabel } from '../../../document/title.js'
import { fileOf, urlBetween } from '../../address.js'
import { byName, type Catalog, type Entry, isAlias } from '../../catalog/catalog.js'
import type { Voice } from '../../phrases/voice.js'
import type { Source } from '../../read/source.js'
import { searchButton, type View } from './frame.js'
import { type Link, link, listing, pageLink, tag } from './parts.js'
import { pageHeading, titleBlock } from './title.js'

export const NAMES_SCRIPT = 'assets/names.js'
export const SUGGESTING_SCRIPT = 'missing.js'

const MAX_RELATED = 6

/** For each page its file, its description, and its labels, its own first. */
export function namesScript(catalog: Catalog): string {
  const records = new Map(
    catalog.pages
      .toSorted(byName)
      .map((page) => [page, [fileOf(page.address), page.description, pageLabel(page.address)]]),
  )
  for (const { address, page } of catalog.entries.filter(isAlias).sort(byName))
    records.get(page)?.push(pageLabel(address))
  return `window.manwrightNames = ${JSON.stringify([...records.values()])}\n`
}

export function notFoundView(baseUrl: string, lang: string, voice: Voice): View {
  const title = voice.say('noSuchPage')
  // A server shows this page at any depth.
  const root = new URL(baseUrl).pathname
  const front = link({ text: voice.say('frontPage'), url: `${root}index.html` })
  const advice = tag('p', {}, voice.say('noSuchPageAdvice'), ' ', front)
  const content = [
    titleBlock(['404'], tag('h1', {}, title), [advice, searchButton(voice.say('searchByName'))]),
    tag('section', { className: ['nearest'], hidden: true }, tag('h2', {}, voice.say('nearestNames'))),
  ]
  const scripts = [NAMES_SCRIPT, `assets/${SUGGESTING_SCRIPT}`]
  return { kind: 'missing', file: '404.html', root, lang, title, scripts, content }
}

/** `last` leads to the page in the last release that has it. */
export function removedView(
  { address, page }: Entry,
  release: string,
  last: Link,
  related: Source[],
  voice: Voice,
): View {
  const file = fileOf(address)
  const onward = link({ text: voice.say('readIn', { release: last.text }), url: last.url })
  const notice = tag('p', 'old-release', voice.say('notIn', { release }), ' ', onward)
  const rows = related.slice(0, MAX_RELATED).map((other) => ({
    name: pageLink(other.address, urlBetween(file, fileOf(other.address))),
    about: other.description,
  }))
  const about = page.description !== '' && tag('p', 'summary', page.description)
  const content = [
    titleBlock([], pageHeading(address), [about, notice, searchButton(voice.say('searchByName'))]),
    rows.length > 0 ? tag('section', {}, tag('h2', {}, voice.say('relatedPages')), listing(rows)) : undefined,
  ]
  return { kind: 'missing', file, lang: page.language, title: pageLabel(address), content }
}
