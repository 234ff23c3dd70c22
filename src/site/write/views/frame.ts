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
import type { Voice } from '../../phrases/voice.js'
import { OPENSEARCH } from '../opensearch.js'
import { link, list, navigation, tag } from './parts.js'

export interface Content extends Pick<LayoutParts, 'kind' | 'title'> {
  description?: string
  content: (Element | undefined)[]
}

/** Files are given by their paths in the site. */
export interface View extends Content, Pick<LayoutParts, 'file' | 'lang'> {
  /** For a file that is shown at other URLs than its own. */
  root?: string
  /** The file that has taken this one's place in the current release. */
  canonical?: string
  /** This file and its translations. */
  alternates?: { lang: string; file: string }[]
  scripts?: string[]
}

/** Everything but the view that goes into a file. */
export interface Frame extends Pick<SiteOptions, 'colophon' | 'links' | 'baseUrl' | 'layout'> {
  title: string
  hasExtraStyle: boolean
  /** Its file in the site. */
  logo: string | undefined
  /** What the paths of this release start with. */
  prefix: string
  voice(language: string): Voice
  /** Stands for the project's own words in the cache's keys. */
  wordsHash: string
}

export const EXTRA_STYLESHEET = 'assets/extra.css'

export function absoluteUrl(baseUrl: string, file: string): string {
  return baseUrl + encodePath(file).replace(/(?<=^|\/)index\.html$/, '')
}

/** What tells search engines which file to offer. */
function relativesOf({ kind, file, canonical, alternates = [] }: View, { baseUrl }: Frame): Element[] {
  if (kind === 'missing') return [tag('meta', { name: 'robots', content: 'noindex' })]
  const urlOf = (other: string) => (baseUrl ? absoluteUrl(baseUrl, other) : urlBetween(file, other))
  const links = alternates.map((each) =>
    tag('link', { rel: ['alternate'], hrefLang: each.lang, href: urlOf(each.file) }),
  )
  return baseUrl || canonical ? [tag('link', { rel: ['canonical'], href: urlOf(canonical ?? file) }), ...links] : links
}

function headOf(view: View, frame: Frame, root: string, voice: Voice): Element[] {
  const { kind, title, description, scripts = [] } = view
  const { baseUrl, prefix, hasExtraStyle, logo = 'assets/icon.svg' } = frame
  const script = (file: string) => tag('script', { src: root + file, defer: true })
  return [
    tag('title', {}, kind === 'front' ? title : `${title} · ${voice.translate(frame.title)}`),
    description && tag('meta', { name: 'description', content: safeText(description) }),
    ...relativesOf(view, frame),
    baseUrl &&
      tag('link', { rel: ['search'], type: OPENSEARCH.type, title: frame.title, href: root + OPENSEARCH.file }),
    tag('link', { rel: ['icon'], href: root + logo }),
    tag('link', { rel: ['stylesheet'], href: `${root}assets/site.css` }),
    hasExtraStyle && tag('link', { rel: ['stylesheet'], href: root + EXTRA_STYLESHEET }),
    voice.scriptFile && script(voice.scriptFile),
    tag('script', { src: `${root}assets/site.js`, defer: true, dataManual: root + encodePath(prefix) }),
    ...scripts.map(script),
  ].filter((node) => typeof node === 'object')
}

function headerOf({ title, links = [], prefix, logo }: Frame, root: string, voice: Voice): Element {
  const outward = links.map(({ text, url }) =>
    link({ text: voice.translate(text), url: /^(?:[/#]|[\w+.-]+:)/.test(url) ? url : root + url }),
  )
  // The header stays in view where a link to an anchor has scrolled past the notice.
  const release = prefix ? [' ', tag('small', 'old', prefix.slice(0, -1))] : []
  const brand = [logo && tag('img', { src: root + logo, alt: '' }), voice.translate(title), ...release]
  return tag(
    'header',
    'masthead',
    tag('a', { className: ['skip'], href: '#~main' }, voice.say('skipToText')),
    tag('a', { className: ['brand'], href: `${root}${encodePath(prefix)}index.html` }, brand),
    outward.length > 0 && navigation('links', voice.say('siteLinks'), list(outward)),
    searchButton(voice.say('search')),
  )
}

/** Hidden until the script that makes it work has run. */
export function searchButton(label: string): Element {
  const properties = { type: 'button', className: ['open-search'], hidden: true, ariaKeyShortcuts: '/' }
  return tag('button', properties, label, tag('kbd', { ariaHidden: 'true' }, '/'))
}

function footerOf({ colophon = '' }: Frame, voice: Voice): Element {
  const paragraphs = voice
    .translate(colophon)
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
  const { kind, file, title, lang, description = '', root = urlBetween(file, '') } = view
  const voice = frame.voice(lang)
  const head = [...standardHead(), ...headOf(view, frame, root, voice)]
  const header = headerOf(frame, root, voice)
  const main = tag('main', { id: '~main', className: [`${kind}-view`] }, view.content)
  const footer = footerOf(frame, voice)
  const html = frame.layout
    ? laidOut({ kind, file, root, lang, title, description, head, header, main, footer, h }, frame.layout)
    : htmlElement(lang, head, [header, main, footer])
  return serialize(withDoctype(html))
}
