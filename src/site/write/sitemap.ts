import type { Element } from 'hast'
import { onLines } from '../../render/html/nodes.js'
import { absoluteUrl } from './views/frame.js'
import { tag, xmlFile } from './views/parts.js'

/** The protocol's limit for one file. */
const MAX_URLS = 50_000

function xml(root: string, item: string, urls: string[]): string {
  const items: Element[] = urls.map((url) => tag(item, {}, tag('loc', {}, url)))
  return xmlFile(tag(root, { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, onLines(items)))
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
