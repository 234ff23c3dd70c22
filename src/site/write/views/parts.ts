/** Small pieces that several views use. */
import type { Element, ElementContent, Properties } from 'hast'
import type { PageName } from '../../../document/page-name.js'
import { element, onLines, textNode } from '../../../render/html/nodes.js'
import { serialize } from '../../../render/html/serialize.js'

type Child = ElementContent | string | false | undefined

function addChild(nodes: ElementContent[], child: Child): void {
  if (child) nodes.push(typeof child === 'string' ? textNode(child) : child)
}

/** Like hastscript's `h`, at a fraction of its cost. Properties may be a class name alone. */
export function tag(name: string, properties: Properties | string, ...children: (Child | Child[])[]): Element {
  const nodes: ElementContent[] = []
  for (const some of children) {
    if (Array.isArray(some)) for (const child of some) addChild(nodes, child)
    else addChild(nodes, some)
  }
  return element(name, typeof properties === 'string' ? { className: properties.split(' ') } : properties, nodes)
}

export interface Link {
  text: string
  /** Absent if there is nothing to go to. */
  url?: string
  current?: boolean
  lang?: string
}

export function link({ text, url, current, lang }: Link): Element {
  return url
    ? tag('a', { href: url, ariaCurrent: current ? 'true' : undefined, lang, hrefLang: lang }, text)
    : tag('span', {}, text)
}

export function list(items: (Child | Child[])[]): Element {
  return element('ul', {}, onLines(items.map((item) => tag('li', {}, item))))
}

export function navigation(className: string, label: string, ...children: Child[]): Element {
  return tag('nav', { className: [className], ariaLabel: label }, children)
}

/** Where a longer name does not fit, it should break before its section rather than in it. */
const MAX_UNBROKEN_LENGTH = 20

export function pageLink({ name, section }: PageName, href: string): Element {
  return tag('a', { href }, tag('b', {}, name), name.length > MAX_UNBROKEN_LENGTH && tag('wbr', {}), `(${section})`)
}

/** A page's name, linked, and its description. */
export function listing(rows: { name: Element; about: Child | Child[] }[]): Element {
  return tag('dl', 'listing', onLines(rows.flatMap(({ name, about }) => [tag('dt', {}, name), tag('dd', {}, about)])))
}

export function xmlFile(tree: Element): string {
  return `<?xml version="1.0" encoding="UTF-8"?>${serialize({ type: 'root', children: onLines([tree]) })}`
}
