/** The contents of a view, and the project's groups. */
import type { Element } from 'hast'
import { fragmentUrl } from '../../../render/html/anchors.js'
import type { Voice } from '../../phrases/voice.js'
import type { Heading } from '../../read/page-text.js'
import { type Link, link, list, navigation, tag } from './parts.js'

/** `current` says that the open page is in the group. */
export interface GroupLink extends Link {
  pages: Link[]
}

function contentsList(headings: Heading[], voice: Voice): Element {
  const entry = ({ text, id }: Heading) => link({ text, url: fragmentUrl(id) })
  const items = headings.map((section) => [entry(section), section.below.length > 0 && list(section.below.map(entry))])
  return navigation('contents', voice.say('contents'), list(items))
}

function groupList(groups: GroupLink[], voice: Voice): Element {
  const items = groups.map(({ text, url, current, pages }) => [
    link({ text: voice.translate(text), url, current }),
    pages.length > 0 && list(pages.map(link)),
  ])
  const label = voice.say('groups')
  return navigation('groups', label, tag('p', {}, label), list(items))
}

export function sidebar(headings: Heading[], groups: GroupLink[], voice: Voice): Element {
  const contents = headings.length > 0 && contentsList(headings, voice)
  return tag('div', 'sidebar', contents, groups.length > 0 && groupList(groups, voice))
}
