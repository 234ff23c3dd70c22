import type { Document } from '../document/types.js'
import { renderHtml } from '../render/html/index.js'
import { renderMan } from '../render/man/index.js'
import { renderMarkdown } from '../render/markdown/index.js'
import { renderText } from '../render/text/index.js'

export interface RenderOptions {
  /** `html` by default. */
  to?: 'html' | 'text' | 'markdown' | 'man'
  /** For `html`: only the page's sections. */
  fragment?: boolean
  /** For `text`: the columns of a line, 80 by default. */
  width?: number
}

export function render(document: Document, { to = 'html', fragment, width }: RenderOptions = {}): string {
  if (document?.type !== 'document') throw new TypeError('Expected a document; `parse` makes one from text')
  if (width !== undefined && !(Number.isInteger(width) && width > 0)) {
    throw new RangeError(`"width" must be a whole number of columns, not ${width}`)
  }
  switch (to) {
    case 'html':
      return renderHtml(document, { fragment })
    case 'text':
      return renderText(document, { width })
    case 'markdown':
      return renderMarkdown(document)
    case 'man':
      return renderMan(document)
    default:
      throw new RangeError(`"to" must be html, text, markdown or man, not ${JSON.stringify(to)}`)
  }
}
