/** What surrounds every view. */
import type { Element } from 'hast'
import { h } from 'hastscript'
import { causeOf } from '../../../common/errors.js'
import { renderContent } from '../../../render/html/content.js'
import { safeText } from '../../../render/html/nodes.js'
import { serialize } from '../../../render/html/serialize.js'
import { htmlElement, standardHead, withDoctype } from '../../../render/html/skeleton.js'
import { encodePath, urlBetween } from '../../address.js'
import { type Layout, LayoutError, type LayoutParts } from '../../layout.js'
import type { SiteOptions } from '../../options.js'
import { OPENSEARCH } from '../opensearch.js'
import { link, list, navigation, tag } from './parts.js'

export interface View extends Pick<LayoutParts, 'kind' | 'file' | 'title'> {
  lang?: string
  description?: string
  content: (Element | undefined)[]
}

/** Everything but the view that goes into a file. */
export interface Frame extends Pick<SiteOptions, 'colophon' | 'links' | 'baseUrl' | 'layout'> {
  title: string
  hasExtraStyle: boolean
  /** What the paths of this release start with. */
  prefix: string
}

export const EXTRA_STYLESHEET = 'assets/extra.css'

export function absoluteUrl(baseUrl: string, file: string): string {
  return baseUrl + encodePath(file).replace(/(?<=^|\/)index\.html$/, '')
}

function headOf({ kind, file, title, description }: View, frame: Frame, root: string): Element[] {
  const { baseUrl, prefix, hasExtraStyle } = frame
  const fullTitle = kind === 'front' ? title : `${title} · ${frame.title}`
  return [
    tag('title', {}, fullTitle),
    description && tag('meta', { name: 'description', content: safeText(description) }),
    baseUrl && kind !== 'missing' && tag('link', { rel: ['canonical'], href: absoluteUrl(baseUrl, file) }),
    baseUrl &&
      tag('link', { rel: ['search'], type: OPENSEARCH.type, title: frame.title, href: root + OPENSEARCH.file }),
    tag('link', { rel: ['icon'], href: `${root}assets/icon.svg` }),
    tag('link', { rel: ['stylesheet'], href: `${root}assets/site.css` }),
    hasExtraStyle && tag('link', { rel: ['stylesheet'], href: root + EXTRA_STYLESHEET }),
    tag('script', { src: `${root}assets/site.js`, defer: true, dataManual: root + encodePath(prefix) }),
  ].filter((node) => typeof node === 'object')
}

function headerOf({ title, links = [], prefix }: Frame, root: string): Element {
  const outward = links.map(({ text, url }) => link({ text, url: /^(?:[/#]|[\w+.-]+:)/.test(url) ? url : root + url }))
  return tag(
    'header',
    'masthead',
    tag('a', { className: ['skip'], href: '#~main' }, 'Skip to the text'),
    tag('a', { className: ['brand'], href: `${root}${encodePath(prefix)}index.html` }, title),
    outward.length > 0 && navigation('links', 'Site', list(outward)),
    searchButton('Search'),
  )
}

/** Hidden until the script that makes it work has run. */
export function searchButton(label: string): Element {
  const properties = { type: 'button', className: ['open-search'], hidden: true, ariaKeyShortcuts: '/' }
  return tag('button', properties, label, tag('kbd', { ariaHidden: 'true' }, '/'))
}

function footerOf({ colophon = '' }: Frame): Element {
  const paragraphs = colophon
    .split(/\n\s*\n/)
    .map((value) => ({ type: 'paragraph' as const, children: [{ type: 'text' as const, value }] }))
  return tag('footer', 'colophon', renderContent({ children: paragraphs }).children)
}

function laidOut(parts: LayoutParts, layout: Layout): Element {
  let html: Element | undefined
  try {
    html = layout(parts)
  } catch (error) {
    throw new LayoutError(`the layout failed on ${parts.file}: ${causeOf(error)}`)
  }
  if (html?.tagName !== 'html') throw new LayoutError(`the layout must return an html element, as h('html', …) makes`)
  return html
}

export function renderView(view: View, frame: Frame): string {
  const { kind, file, title, lang = 'en', description = '' } = view
  // A server shows its 404 page at any depth.
  const root = kind === 'missing' && frame.baseUrl ? new URL(frame.baseUrl).pathname : urlBetween(file, '')
  const head = [...standardHead(), ...headOf(view, frame, root)]
  const header = headerOf(frame, root)
  const main = tag('main', { id: '~main', className: [`${kind}-view`] }, view.content)
  const footer = footerOf(frame)
  const html = frame.layout
    ? laidOut({ kind, file, root, lang, title, description, head, header, main, footer, h }, frame.layout)
    : htmlElement(lang, head, [header, main, footer])
  return serialize(withDoctype(html))
}
