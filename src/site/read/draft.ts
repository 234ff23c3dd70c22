/**
 * A page's text, written as HTML as soon as it is read, but for the links that are still open.
 * Holding a thousand trees until the catalog is made would cost more than parsing them did.
 */
import type { ElementContent, Properties } from 'hast'
import { element } from '../../render/html/nodes.js'
import { serialize, tagsOf, withInnerHtml } from '../../render/html/serialize.js'
import { type Heading, type OpenText, openKey, type PageText, textBody, type UrlOf } from './page-text.js'

interface OpenLink {
  /** The HTML since the link before. */
  before: string
  key: string
  properties: Properties
  label: string
}

export class Draft {
  private readonly headings: Heading[]
  private readonly links: OpenLink[] = []
  /** The HTML since the last link. */
  private readonly rest: string[] = []

  constructor({ body, headings }: OpenText) {
    this.headings = headings
    this.write(body.children)
    this.rest.push(this.take())
  }

  /** The body is HTML already, and no tree. */
  completed(urlOf: UrlOf): PageText {
    let html = ''
    for (const { before, key, properties, label } of this.links) {
      const href = urlOf(key)
      html += before + (href ? serialize(withInnerHtml(element('a', { ...properties, href }), label)) : label)
    }
    return { headings: this.headings, body: withInnerHtml(textBody([]), html + this.rest.join('')) }
  }

  private write(nodes: ElementContent[]): void {
    for (const node of nodes) {
      if (node.type !== 'element' || node.children.length === 0) {
        this.rest.push(serialize(node))
        continue
      }
      const { properties, children } = node
      const key = openKey(node)
      if (key === undefined) {
        const [start, end] = tagsOf(node)
        this.rest.push(start)
        this.write(children)
        this.rest.push(end)
      } else this.links.push({ before: this.take(), key, properties, label: serialize({ type: 'root', children }) })
    }
  }

  private take(): string {
    return this.rest.splice(0).join('')
  }
}
