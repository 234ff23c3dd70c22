/** The part of a page's file that comes from its document, and what the catalog and the search want to know of it. */
import type { Element, ElementContent } from 'hast'
import type { PageName } from '../../document/page-name.js'
import { pageLabel } from '../../document/title.js'
import type { Document } from '../../document/types.js'
import { fragmentUrl, type Target } from '../../render/html/anchors.js'
import { renderContent } from '../../render/html/content.js'
import { classes, element, onLines, textOf } from '../../render/html/nodes.js'
import { linkedPage } from '../address.js'
import { type Definition, definitionsIn } from './definitions.js'
import { highlight } from './highlight.js'
import { type Mention, mentionKey, mentionsIn } from './mentions.js'
import { outlineOf, type Passage } from './outline.js'

export interface Heading {
  text: string
  id: string
  below: Heading[]
}

export interface PageText {
  body: Element
  /** The sections, each with its subsections. */
  headings: Heading[]
}

export interface Contents {
  /** The pages and the terms that it mentions, each once. */
  references: PageName[]
  mentions: Mention[]
  definitions: Definition[]
  passages: Passage[]
}

/** Where a link leads, by the label of its page or the key of its mention. Without a URL, it stays text. */
export type UrlOf = (key: string) => string | undefined

/** A page's text before it is known where its links lead. */
export interface OpenText extends PageText {
  contents: Contents
  /** Whether a link names a page by its file, as Markdown pages link to `tea.1.md`. */
  linksToFiles: boolean
}

/** No link of the page's own starts with a question mark, since `relativeUrl` decides on those. */
const OPEN = '?'

/** The key of a link that is still open. */
export function openKey({ tagName, properties: { href } }: Element): string | undefined {
  return tagName === 'a' && typeof href === 'string' && href.startsWith(OPEN) ? href.slice(OPEN.length) : undefined
}

function headingsIn(targets: Target[]): Heading[] {
  const sections = new Map<Target, Heading>()
  for (const target of targets.filter(({ element }) => element.tagName.startsWith('h'))) {
    const heading = { text: textOf(target.element), id: target.ids[0] ?? '', below: [] }
    if (target.parent) sections.get(target.parent)?.below.push(heading)
    else sections.set(target, heading)
  }
  return [...sections.values()]
}

/** It is there for the mouse. Others have the contents list, and would only be slowed by a stop at every term. */
function addPermalink({ element: { children }, ids: [id] }: Target): void {
  if (!id) return
  children.push(element('a', { className: ['permalink'], href: fragmentUrl(id), ariaHidden: 'true', tabIndex: -1 }))
}

/** The attribute lets a site run Pagefind over its own pages and the manual's together. */
export const textBody = (children: ElementContent[]): Element =>
  element('div', { className: ['text'], dataPagefindBody: '' }, children)

/** A link to a file reads differently if it leads nowhere, so it cannot be left open: `urlOf` settles it at once. */
export function openText(document: Document, section: string, urlOf?: UrlOf): OpenText {
  const references = new Map<string | undefined, PageName>()
  let linksToFiles = false

  function refer(page: PageName): string {
    const label = pageLabel(page)
    references.set(label, page)
    return label
  }

  const { children, targets } = renderContent(document, {
    referenceUrl: (name, number) => OPEN + refer({ name, section: number }),
    relativeUrl: (url) => {
      const page = linkedPage(url)
      if (!page) return undefined
      linksToFiles = true
      const label = refer(page)
      return urlOf?.(label)
    },
    example: (pre, block) => highlight(pre, block, section),
  })
  const outline = outlineOf(children, targets, (link) => references.get(openKey(link)))
  const definitions = definitionsIn(outline)
  const mentions = new Map<string, Mention>()
  for (const [marked, mention] of mentionsIn(outline.marks, definitions)) {
    const key = mentionKey(mention)
    if (!mentions.has(key)) mentions.set(key, mention)
    Object.assign(marked, element('a', { ...classes('term'), href: OPEN + key }, [{ ...marked }]))
  }
  targets.forEach(addPermalink)
  const { passages } = outline
  const contents = { references: [...references.values()], mentions: [...mentions.values()], definitions, passages }
  return { body: textBody(onLines(children)), headings: headingsIn(targets), contents, linksToFiles }
}

function withUrls(node: ElementContent, urlOf: UrlOf): ElementContent[] {
  if (node.type !== 'element') return [node]
  const key = openKey(node)
  if (key === undefined) return [{ ...node, children: node.children.flatMap((child) => withUrls(child, urlOf)) }]
  const href = urlOf(key)
  return href ? [{ ...node, properties: { ...node.properties, href } }] : node.children
}

/** The text as a tree, with its links. */
export function pageText(document: Document, section: string, urlOf: UrlOf): PageText {
  const { body, headings } = openText(document, section, urlOf)
  return { body: textBody(body.children.flatMap((child) => withUrls(child, urlOf))), headings }
}
