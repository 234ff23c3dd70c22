import type { Element, Root } from 'hast'
import { pageLabel } from '../../document/title.js'
import type { Document } from '../../document/types.js'
import { renderContent } from './content.js'
import { element, onLines, safeText, textNode } from './nodes.js'
import { serialize } from './serialize.js'
import { wholePage } from './skeleton.js'
import { DATE_PLACEHOLDER, languageOf } from './title.js'

export { serialize, wholePage }

export interface HtmlOptions {
  /** Only the page's sections, to be put inside another page. */
  fragment?: boolean
}

export function renderHtml(document: Document, options: HtmlOptions = {}): string {
  return serialize(toHast(document, options))
}

export function toHast(document: Document, { fragment }: HtmlOptions = {}): Root {
  const content = onLines(renderContent(document).children)
  if (fragment) return { type: 'root', children: content.slice(1) }
  const { title, description } = document
  const label = pageLabel({ name: title.name || document.names[0] || 'Untitled', section: title.section })
  const head = [element('title', {}, [textNode(description ? `${label} — ${description}` : label)])]
  if (description) head.push(element('meta', { name: 'description', content: safeText(description) }))
  const body = [
    element('header', {}, [element('h1', {}, [textNode(label)]), ...line([title.manual])]),
    element('main', {}, content),
    element('footer', {}, line([title.source, title.date === DATE_PLACEHOLDER ? '' : title.date])),
  ]
  return wholePage(languageOf(document), head, body)
}

function line(parts: string[]): Element[] {
  const text = parts.filter(Boolean).join(' · ')
  return text ? [element('p', {}, [textNode(text)])] : []
}
