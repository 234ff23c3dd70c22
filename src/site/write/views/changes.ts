/** What changed between two releases: in one page, and in all. */

import { counted } from '../../../common/counted.js'
import { diffToHast } from '../../../diff/hast.js'
import type { DocumentDiff } from '../../../diff/types.js'
import { pageLabel } from '../../../document/title.js'
import { onLines } from '../../../render/html/nodes.js'
import { languageTag, urlBetween } from '../../address.js'
import type { Source } from '../../read/source.js'
import type { View } from './frame.js'
import { type Link, link, list, listing, navigation, pageLink, tag } from './parts.js'
import { pageHeading, titleBlock } from './title.js'

/** Pages, each with the file to link to. */
export type Overview = Record<'added' | 'changed' | 'removed', { page: Source; file: string }[]>

export function changesView({ address }: Source, file: string, sides: readonly [Link, Link], diff: DocumentDiff): View {
  const [before, after] = sides
  const legend = tag('p', {}, 'Words are ', tag('del', {}, 'removed'), ' or ', tag('ins', {}, 'added'), '.')
  const pages = list(sides.map((side) => link({ ...side, text: `Read it in ${side.text}` })))
  const top = titleBlock([`What changed from ${before.text} to ${after.text}`], pageHeading(address), [
    navigation('sides', 'Releases', legend, pages),
  ])
  return {
    kind: 'changes',
    file,
    lang: languageTag(address.locale) || undefined,
    title: `${pageLabel(address)}: what changed from ${before.text} to ${after.text}`,
    content: [top, tag('div', 'text', onLines(diffToHast(diff)))],
  }
}

export function overviewView(overview: Overview, file: string, before: string, after: string): View {
  const title = `What changed from ${before} to ${after}`
  const groups = (['added', 'removed', 'changed'] as const).filter((id) => overview[id].length > 0)
  const headingOf = (id: keyof Overview) => `${counted(overview[id].length, 'page')} ${id}`
  const sections = groups.map((id) => {
    const rows = overview[id].map(({ page, file: target }) => ({
      name: pageLink(page.address, urlBetween(file, target)),
      about: page.description,
    }))
    return tag('section', {}, tag('h2', { id }, headingOf(id)), listing(rows))
  })
  const summary =
    groups.length > 0
      ? navigation('sides', 'Contents', list(groups.map((id) => link({ text: headingOf(id), url: `#${id}` }))))
      : tag('p', {}, 'Nothing that a reader would see.')
  return { kind: 'changes', file, title, content: [titleBlock([], tag('h1', {}, title), [summary]), ...sections] }
}
