/**
 * hast to HTML. hast-util-to-html sets up its options anew for each node, which made it as slow as the parser.
 * So the few elements and attributes that make up nearly all of a page are written here, exactly as it would
 * write them, and it does the rest.
 */
import type { Element, Nodes } from 'hast'
import { toHtml } from 'hast-util-to-html'

const EMPTY = 'br meta link'
const COMMON =
  'html head title body main header footer nav section div h1 h2 h3 p pre dl dt dd ul li table thead tbody tr th td'
const INLINE = 'a b i code span button kbd script'
const TAGS = new Map(
  `${COMMON} ${INLINE} ${EMPTY}`.split(' ').map((name) => {
    const end = EMPTY.split(' ').includes(name) ? '' : `</${name}>`
    return [name, { start: `<${name}`, bare: `<${name}>`, end, holdsMarkup: end !== '' && name !== 'script' }]
  }),
)
const ATTRIBUTES = new Map([
  ['id', 'id'],
  ['href', 'href'],
  ['className', 'class'],
  ['lang', 'lang'],
  ['title', 'title'],
  ['name', 'name'],
  ['content', 'content'],
  ['charSet', 'charset'],
  ['rel', 'rel'],
  ['src', 'src'],
  ['type', 'type'],
  ['httpEquiv', 'http-equiv'],
  ['scope', 'scope'],
  ['colSpan', 'colspan'],
  ['rowSpan', 'rowspan'],
  ['tabIndex', 'tabindex'],
  ['ariaHidden', 'aria-hidden'],
  ['ariaLabel', 'aria-label'],
  ['ariaKeyShortcuts', 'aria-keyshortcuts'],
  ['dataManual', 'data-manual'],
  ['dataTarget', 'data-target'],
  ['dataPagefindBody', 'data-pagefind-body'],
])
const FLAGS = new Set(['defer', 'hidden'])
const SPECIAL_IN_VALUE = /[\0"&'`]/

const inFull = (node: Nodes) => toHtml(node, { characterReferences: { useNamedReferences: true } })

/** Undefined if one of them is not a common one with a plain value. */
function attributesOf({ properties }: Element): string | undefined {
  let result = ''
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined) continue
    if (value === true && FLAGS.has(key)) {
      result += ` ${key}`
      continue
    }
    const name = ATTRIBUTES.get(key)
    const text = Array.isArray(value) ? value.join(' ') : Number.isInteger(value) ? String(value) : value
    if (!name || typeof text !== 'string' || SPECIAL_IN_VALUE.test(text)) return undefined
    result += ` ${name}="${text}"`
  }
  return result
}

function escaped(text: string): string {
  if (text === '\n' || text === ' ') return text
  const once = text.includes('&') ? text.replaceAll('&', '&amp;') : text
  return once.includes('<') ? once.replaceAll('<', '&lt;') : once
}

interface Prewritten extends Element {
  innerHtml: string
}

/**
 * The element, with content that `serialize` has written already. hast-util-to-html would lose that content, so
 * the elements around it must be among those that are written here.
 */
export function withInnerHtml({ type, tagName, properties }: Element, innerHtml: string): Prewritten {
  return { type, tagName, properties, children: [], innerHtml }
}

/** The start and end tags of an element that may have content. */
export function tagsOf(node: Element): [start: string, end: string] {
  const tag = TAGS.get(node.tagName)
  const attributes = attributesOf(node)
  if (tag && attributes !== undefined) return [attributes ? `${tag.start}${attributes}>` : tag.bare, tag.end]
  const end = `</${node.tagName}>`
  return [inFull({ ...node, children: [] }).slice(0, -end.length), end]
}

const isPrewritten = (node: Element): node is Prewritten => node.children.length === 0 && 'innerHtml' in node

export function serialize(node: Nodes): string {
  if (node.type === 'text') return escaped(node.value)
  if (node.type === 'root') return node.children.map(serialize).join('')
  if (node.type === 'doctype') return '<!doctype html>'
  if (node.type !== 'element') return inFull(node)
  if (isPrewritten(node)) return tagsOf(node).join(node.innerHtml)
  const tag = TAGS.get(node.tagName)
  const attributes = attributesOf(node)
  if (!tag || attributes === undefined || (!tag.holdsMarkup && node.children.length > 0)) return inFull(node)
  let html = attributes ? `${tag.start}${attributes}>` : tag.bare
  for (const child of node.children) html += child.type === 'text' ? escaped(child.value) : serialize(child)
  return html + tag.end
}
