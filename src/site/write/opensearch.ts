/** Lets a browser search the site from its address bar. It needs absolute URLs, and so a base URL. */
import { onLines } from '../../render/html/nodes.js'
import { tag, xmlFile } from './views/parts.js'

export const OPENSEARCH = { file: 'opensearch.xml', type: 'application/opensearchdescription+xml' }

/** The format's limit. */
const MAX_SHORT_NAME_LENGTH = 16

export function openSearchDescription(baseUrl: string, title: string): string {
  const children = [
    tag('ShortName', {}, [...title].slice(0, MAX_SHORT_NAME_LENGTH).join('').trim()),
    tag('Description', {}, title),
    tag('InputEncoding', {}, 'UTF-8'),
    tag('Image', { type: 'image/svg+xml' }, `${baseUrl}assets/icon.svg`),
    tag('Url', { type: 'text/html', template: `${baseUrl}?q={searchTerms}` }),
  ]
  return xmlFile(tag('OpenSearchDescription', { xmlns: 'http://a9.com/-/spec/opensearch/1.1/' }, onLines(children)))
}
