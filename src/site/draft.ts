/**
 * A page's text, rendered as soon as it is read, before it is known where its references lead.
 * Holding a thousand trees until then would cost more than parsing them did.
 */

import type { PageName } from '../document/page-name.js'
import { pageLabel } from '../document/title.js'
import type { Document } from '../document/types.js'
import { element } from '../render/html/nodes.js'
import { serialize, withInnerHtml } from '../render/html/serialize.js'
import { type Address, linkedPage } from './address.js'
import { type IndexedText, indexedText } from './full-text/indexed-text.js'
import { type PageText, pageText, textBody } from './page-text.js'

/** No link of the page's own starts with a question mark, and links do not nest. */
const OPEN_LINK = /<a href="\?(\d+)">(.*?)<\/a>/s

/** Gives the text for the index too, which comes of the same tree. */
export function draftOf(document: Document, address: Address): { draft: Draft; indexed: IndexedText } {
  const references: PageName[] = []
  const numbers = new Map<string, number>()
  let linksToFiles = false

  function mention(page: PageName): number {
    const label = pageLabel(page)
    const number = numbers.get(label) ?? references.push(page) - 1
    numbers.set(label, number)
    return number
  }

  const { body, headings, places } = pageText(document, address.section, {
    referenceUrl: (name, section) => `?${mention({ name, section })}`,
    relativeUrl: (url) => {
      const page = linkedPage(url)
      if (page) mention(page)
      linksToFiles ||= page !== undefined
      return undefined
    },
  })
  // A link that names a page by its file reads differently if it leads nowhere, so it cannot be left open.
  const pieces = linksToFiles ? undefined : serialize({ type: 'root', children: body.children }).split(OPEN_LINK)
  return { draft: new Draft(references, { headings, places }, pieces), indexed: indexedText(pageLabel(address), body) }
}

export class Draft {
  constructor(
    /** The pages that it mentions, each once. */
    readonly references: PageName[],
    private readonly outline: Omit<PageText, 'body'>,
    /** HTML, then a reference's number and the HTML within it, then HTML again, and so on. */
    private readonly pieces: string[] | undefined,
  ) {}

  /** The body is HTML already, and no tree. Undefined if the page must be rendered anew. */
  completed(urlOf: (page: PageName) => string | undefined): PageText | undefined {
    const { pieces } = this
    if (!pieces) return undefined
    const urls = this.references.map(urlOf)
    let html = pieces[0] ?? ''
    for (let at = 1; at < pieces.length; at += 3) {
      const href = urls[Number(pieces[at])]
      const label = pieces[at + 1] ?? ''
      html += (href ? serialize(withInnerHtml(element('a', { href }), label)) : label) + pieces[at + 2]
    }
    return { ...this.outline, body: withInnerHtml(textBody([]), html) }
  }
}
