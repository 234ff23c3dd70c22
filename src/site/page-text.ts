/** The part of a page's file that comes from its document. */
import type { Element, ElementContent } from 'hast'
import type { Document } from '../document/types.js'
import { fragmentUrl, type Target } from '../render/html/anchors.js'
import { renderContent } from '../render/html/content.js'
import type { Hooks } from '../render/html/context.js'
import { onLines, textOf } from '../render/html/nodes.js'
import { highlight } from './highlight.js'
import type { Places } from './name-index.js'
import { tag } from './views/parts.js'

export interface Heading {
  text: string
  id: string
  below: Heading[]
}

export interface PageText {
  body: Element
  /** The sections, each with its subsections. */
  headings: Heading[]
  places: Places
}

const isHeading = ({ element }: Target) => element.tagName !== 'dt'

function headingsIn(targets: Target[]): Heading[] {
  const sections = new Map<Target, Heading>()
  for (const target of targets.filter(isHeading)) {
    const heading = { text: textOf(target.element), id: target.ids[0] ?? '', below: [] }
    if (target.parent) sections.get(target.parent)?.below.push(heading)
    else sections.set(target, heading)
  }
  return [...sections.values()]
}

function placesIn(targets: Target[]): Places {
  const ids = (some: Target[]) => some.flatMap((target) => target.ids).join(' ')
  return { headings: ids(targets.filter(isHeading)), terms: ids(targets.filter((target) => !isHeading(target))) }
}

/** It is there for the mouse. Others have the contents list, and would only be slowed by a stop at every term. */
function addPermalink({ element, ids: [id] }: Target): void {
  if (!id) return
  element.children.push(tag('a', { className: ['permalink'], href: fragmentUrl(id), ariaHidden: 'true', tabIndex: -1 }))
}

export const textBody = (children: ElementContent[]): Element =>
  tag('div', { className: ['text'], dataPagefindBody: '' }, children)

export function pageText(document: Document, section: string, links: Omit<Hooks, 'example'>): PageText {
  const { referenceUrl, relativeUrl } = links
  const example: Hooks['example'] = (pre, block) => highlight(pre, block, section)
  const { children, targets } = renderContent(document, { referenceUrl, relativeUrl, example })
  targets.forEach(addPermalink)
  return { body: textBody(onLines(children)), headings: headingsIn(targets), places: placesIn(targets) }
}
