/** Files that only lead elsewhere: an alias, the 404 page, the sitemap. */

import type { Element } from 'hast'
import { pageLabel } from '../../document/title.js'
import { onLines } from '../../render/html/nodes.js'
import { serialize } from '../../render/html/serialize.js'
import { wholePage } from '../../render/html/skeleton.js'
import { fileOf, urlBetween } from '../address.js'
import type { Entry } from '../catalog.js'
import { absoluteUrl, type Frame, searchButton, type View } from './layout.js'
import { link, pageLink, tag } from './parts.js'
import { titleBlock } from './title.js'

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

export function missingView(baseUrl: string): View {
  const title = 'No such page'
  const front = link({ text: 'front page', url: `${new URL(baseUrl).pathname}index.html` })
  const advice = tag('p', {}, 'It may have another name, or be in another section. The ', front, ' leads to them all.')
  const content = [titleBlock(['404'], tag('h1', {}, title), [advice, searchButton('Search by name or text')])]
  return { kind: 'missing', file: '404.html', title, content }
}

/** The protocol's limit for one file. */
const MAX_URLS = 50_000

function xml(root: string, item: string, urls: string[]): string {
  const items: Element[] = urls.map((url) => tag(item, {}, tag('loc', {}, url)))
  const tree = tag(root, { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, onLines(items))
  return `<?xml version="1.0" encoding="UTF-8"?>${serialize({ type: 'root', children: onLines([tree]) })}`
}

/** The content of each file of the sitemap, by its name. */
export function sitemap(baseUrl: string, files: string[]): Record<string, string> {
  const urls = files.toSorted().map((file) => absoluteUrl(baseUrl, file))
  if (urls.length <= MAX_URLS) return { 'sitemap.xml': xml('urlset', 'url', urls) }
  const parts: Record<string, string> = {}
  for (let part = 1; urls.length > 0; part++)
    parts[`sitemap-${part}.xml`] = xml('urlset', 'url', urls.splice(0, MAX_URLS))
  const partUrls = Object.keys(parts).map((name) => baseUrl + name)
  return { ...parts, 'sitemap.xml': xml('sitemapindex', 'sitemap', partUrls) }
}
