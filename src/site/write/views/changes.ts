/** What changed between two releases: in one page, and in all. */

import type { Element } from 'hast'
import { groupBy } from '../../../common/group-by.js'
import { diffToHast } from '../../../diff/hast.js'
import type { DocumentDiff } from '../../../diff/types.js'
import type { PageName } from '../../../document/page-name.js'
import { pageLabel } from '../../../document/title.js'
import { onLines } from '../../../render/html/nodes.js'
import { folderOf, languageName, urlBetween } from '../../address.js'
import { byName } from '../../catalog/catalog.js'
import type { Voice } from '../../phrases/voice.js'
import type { Source } from '../../read/source.js'
import type { View } from './frame.js'
import { type Link, link, list, listing, navigation, pageLink, tag } from './parts.js'
import { sidebar } from './sidebar.js'
import { pageHeading, titleBlock } from './title.js'

/** In words. */
export interface Size {
  added: number
  removed: number
}

export interface Change {
  page: Source
  /** The file to link to. */
  file: string
  size: Size
  /** The page that has taken a removed one's place. */
  successor?: PageName & { file: string }
}

export type Overview = Record<'added' | 'removed' | 'changed', Change[]>

const KINDS = [
  ['added', 'pagesAdded'],
  ['removed', 'pagesRemoved'],
  ['changed', 'pagesChanged'],
] as const

export function changesView(
  { address, language }: Source,
  file: string,
  overviewUrl: string,
  sides: readonly [Link, Link],
  diff: DocumentDiff,
  { added, removed }: Size,
  voice: Voice,
): View {
  const between = voice.say('changesBetween', { before: sides[0].text, after: sides[1].text })
  const legend = [
    tag('del', {}, voice.say('wordsRemoved', { count: removed })),
    ' ',
    tag('ins', {}, voice.say('wordsAdded', { count: added })),
  ]
  const pages = list(sides.map(({ text, url }) => link({ text: voice.say('readIn', { release: text }), url })))
  const top = titleBlock([link({ text: between, url: overviewUrl })], pageHeading(address), [
    navigation('sides', voice.say('releases'), tag('p', {}, legend), pages),
  ])
  const content = [top, tag('div', 'text', onLines(diffToHast(diff)))]
  return { kind: 'changes', file, lang: language, title: `${pageLabel(address)}: ${between}`, content }
}

const totalOf = ({ size }: Change) => size.added + size.removed
const largestFirst = (a: Change, b: Change) => totalOf(b) - totalOf(a) || byName(a.page, b.page)

function changeList(changes: Change[], from: string, voice: Voice): Element {
  const rows = changes.toSorted(largestFirst).map(({ page, file, size: { added, removed }, successor }) => {
    const now = successor ? [' → ', pageLink(successor, urlBetween(from, successor.file))] : []
    const size = [
      added > 0 && tag('ins', {}, `+${voice.number(added)}`),
      ' ',
      removed > 0 && tag('del', {}, `−${voice.number(removed)}`),
    ]
    const about = [tag('span', {}, page.description, now), ' ', tag('span', 'size', size)]
    return { name: pageLink(page.address, urlBetween(from, file)), about }
  })
  return listing(rows)
}

/** A heading and a list for each section of the manual. */
function bySection(kind: string, changes: Change[], from: string, voice: Voice) {
  const groups = groupBy(changes, ({ page: { address } }) => `${address.locale} ${address.folder}`)
  return [...groups.keys()].sort().map((key) => {
    const [locale = '', folder = ''] = key.split(' ')
    const some = groups.get(key) ?? []
    const id = `${kind}-${folderOf({ locale, folder })}`
    const text = [voice.sectionTitle(folder), languageName(locale)].filter(Boolean).join(' · ')
    const heading = tag('h3', { id }, text, ' ', tag('small', {}, voice.say('pages', { count: some.length })))
    return { id, text, below: [], body: tag('section', {}, heading, changeList(some, from, voice)) }
  })
}

export function overviewView(
  overview: Overview,
  file: string,
  before: string,
  after: string,
  voice: Voice,
): Omit<View, 'lang'> {
  const title = voice.say('changesBetween', { before, after })
  const kinds = KINDS.filter(([id]) => overview[id].length > 0).map(([id, phrase]) => ({
    id,
    text: voice.say(phrase, { count: overview[id].length }),
    below: bySection(id, overview[id], file, voice),
  }))
  const summary = tag('p', 'summary', voice.say(kinds.length > 0 ? 'largestFirst' : 'noChanges'))
  const sections = kinds.map(({ id, text, below }) =>
    tag(
      'section',
      {},
      tag('h2', { id }, text),
      below.map(({ body }) => body),
    ),
  )
  const content = [
    titleBlock([], tag('h1', {}, title), [summary]),
    sidebar(kinds, [], voice),
    tag('div', 'overview', sections),
  ]
  return { kind: 'changes', file, title, content }
}
