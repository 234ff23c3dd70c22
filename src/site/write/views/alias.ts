/** The file that leads from an alias to its page. */
import { pageLabel } from '../../../document/title.js'
import { serialize } from '../../../render/html/serialize.js'
import { wholePage } from '../../../render/html/skeleton.js'
import { fileOf, urlBetween } from '../../address.js'
import type { Entry } from '../../catalog/catalog.js'
import { absoluteUrl, type Frame } from './frame.js'
import { pageLink, tag } from './parts.js'

/** The script keeps the URL's fragment, which a refresh would lose. */
export function aliasPage({ address, page }: Entry, { prefix, baseUrl }: Frame): string {
  const file = prefix + fileOf(address)
  const target = prefix + fileOf(page.address)
  const url = urlBetween(file, target)
  const head = [
    tag('title', {}, `${pageLabel(address)} — see ${pageLabel(page.address)}`),
    tag('script', { src: urlBetween(file, 'assets/alias.js'), dataTarget: url }),
    tag('meta', { httpEquiv: ['refresh'], content: `0; url=${url}` }),
  ]
  if (baseUrl) head.push(tag('link', { rel: ['canonical'], href: absoluteUrl(baseUrl, target) }))
  const text = tag('p', {}, 'See ', pageLink(page.address, url), '.')
  return serialize(wholePage('en', head, [tag('main', {}, tag('h1', {}, pageLabel(address)), text)]))
}
