/** The file that leads from an alias to its page. */
import { pageLabel } from '../../../document/title.js'
import { serialize } from '../../../render/html/serialize.js'
import { wholePage } from '../../../render/html/skeleton.js'
import { fileOf, urlBetween } from '../../address.js'
import type { Entry } from '../../catalog/catalog.js'
import { absoluteUrl, type Frame } from './frame.js'
import { link, tag } from './parts.js'

/** The script keeps the URL's fragment, which a refresh would lose. */
export function aliasPage({ address, page }: Entry, { prefix, baseUrl, voice }: Frame): string {
  const file = prefix + fileOf(address)
  const target = prefix + fileOf(page.address)
  const url = urlBetween(file, target)
  const see = voice(page.language).say('seePage', { page: pageLabel(page.address) })
  const head = [
    tag('title', {}, `${pageLabel(address)} — ${see}`),
    tag('script', { src: urlBetween(file, 'assets/alias.js'), dataTarget: url }),
    tag('meta', { httpEquiv: ['refresh'], content: `0; url=${url}` }),
  ]
  if (baseUrl) head.push(tag('link', { rel: ['canonical'], href: absoluteUrl(baseUrl, target) }))
  const text = tag('p', {}, link({ text: see, url }))
  return serialize(wholePage(page.language, head, [tag('main', {}, tag('h1', {}, pageLabel(address)), text)]))
}
