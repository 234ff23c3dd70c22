/** The top of a view. */
import type { Element } from 'hast'
import type { PageName } from '../../../document/page-name.js'
import { type Link, link, list, navigation, tag } from './parts.js'

/** The heading, with a line above it that says where the reader is. */
export function titleBlock(trail: (Element | string)[], heading: Element, below: (Element | false)[] = []): Element {
  const parts = trail.filter(Boolean).flatMap((part, index) => (index > 0 ? [' · ', part] : [part]))
  return tag('header', {}, parts.length > 0 && tag('p', 'trail', parts), heading, below)
}

export function releaseSwitch(releases: Link[], changes?: Link): Element | false {
  return releases.length > 1 && navigation('releases', 'Releases', list(releases.map(link)), changes && link(changes))
}

export function pageHeading({ name, section }: PageName): Element {
  return tag('h1', {}, name, tag('span', {}, `(${section})`))
}
