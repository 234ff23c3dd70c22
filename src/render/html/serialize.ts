/**
 * hast to HTML. hast-util-to-html sets up its options anew for each node, which made it as slow as the parser.
 * So the few elements and attributes that make up nearly all of a page are written here, exactly as it would
 * write them, and it does the rest.
 */
import type { Element, Nodes } from 'hast'
import { toHtml } from 'hast-util-to-html'

const EMPTY = 'br meta'
const COMMON =
  'html head title body main header footer nav section div h1 h2 h3 p pre dl dt dd ul li table thead tbody tr th td'
const INLINE = 'a b i code span'
const TAGS = new Map(
  `${COMMON} ${INLINE} ${EMPTY}`.split(' ').map((name) => {
    const end = EMPTY.split(' ').includes(name) ? '' : `</${name}>`
    return [name, { start: `<${name}`, bare: `<${name}>`, end }]
  }),
)
const ATTRIBUTES = new Map([
  ['id', 'id'],
  ['href', 'href'],
  ['className', 'class'],
  ['lang', 'lang'],
  ['name', 'name'],
  ['content', 'content'],
  ['charSet', 'charset'],
  ['scope', 'scope'],
  ['colSpan', 'colspan'],
  ['rowSpan', 'rowspan'],
  ['tabIndex', 'tabindex'],
  ['ariaHidden', 'aria-hidden'],
  ['ariaLabel', 'aria-label'],
  ['dataPagefindBody', 'data-pagefind-body'],
])
const SPECIAL_IN_VALUE = /[\0"&'`]/

const inFull = (node: Nodes) => toHtml(node, { characterReferences: { useNamedReferences: true } })

/** Undefined if one of them is not a common one with a plain value. */
function attributesOf({ properties }: Element): string | undefined {
  let result = ''
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined) continue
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

export function serialize(node: Nodes): string {
  if (node.type === 'text') return escaped(node.value)
  if (node.type === 'root') return node.children.map(serialize).join('')
  if (node.type === 'doctype') return '<!doctype html>'
  if (node.type !== 'element') return inFull(node)
  const tag = TAGS.get(node.tagName)
  const attributes = attributesOf(node)
  if (!tag || attributes === undefined || (!tag.end && node.children.length > 0)) return inFull(node)
  let html = attributes ? `${tag.start}${attributes}>` : tag.bare
  for (const child of node.children) html += child.type === 'text' ? escaped(child.value) : serialize(child)
  return html + tag.end
}
