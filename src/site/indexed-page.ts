/** A page as the indexer gets it. Pagefind is slow to read markup, so all that does not change the index is left out. */
import type { ElementContent } from 'hast'
import type { Document } from '../document/types.js'
import { renderContent } from '../render/html/content.js'
import { element } from '../render/html/nodes.js'
import { serialize } from '../render/html/serialize.js'
import { type Address, pageLanguage } from './address.js'
import { pageHeading } from './views/title.js'

const WITHIN_TEXT = new Set(['a', 'b', 'i', 'code', 'span'])

/** Blocks part the words, headings weigh more, and ids say where a match is. */
function withoutStyle(nodes: ElementContent[], into: ElementContent[] = []): ElementContent[] {
  for (const node of nodes) {
    if (node.type !== 'element') into.push(node)
    else if (node.properties.id === undefined && WITHIN_TEXT.has(node.tagName)) withoutStyle(node.children, into)
    else into.push(element(node.tagName, { id: node.properties.id }, withoutStyle(node.children)))
  }
  return into
}

export function indexedPage(address: Address, document: Document): string {
  const text = element('div', { dataPagefindBody: '' }, withoutStyle(renderContent(document).children))
  const body = element('body', {}, [pageHeading(address), text])
  return serialize(element('html', { lang: pageLanguage(address, document) }, [body]))
}
