/** Makers of hast nodes. A manual has a million of them, which is too many for hastscript's selector parsing. */
import type { Element, ElementContent, Properties, Text } from 'hast'

/** Control characters, lone surrogates and noncharacters, none of which HTML may hold. */
const FORBIDDEN = /[\0-\x08\x0b-\x1f\x7f-\x9f\p{Surrogate}\p{Noncharacter_Code_Point}]/gu
const UNUSUAL = /[^\n -~]/

export function safeText(value: string): string {
  return UNUSUAL.test(value) ? value.replace(FORBIDDEN, '\ufffd') : value
}

export function textNode(value: string): Text {
  return { type: 'text', value: safeText(value) }
}

export function element(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children }
}

/** Properties with those of the class names that are not empty. */
export function classes(...names: (string | false | undefined)[]): Properties {
  let className: string[] | undefined
  for (const name of names) if (name) className = className ? [...className, name] : [name]
  return className ? { className } : {}
}

/** The nodes, each on a line of its own in the HTML source. */
export function onLines(nodes: ElementContent[]): ElementContent[] {
  const result: ElementContent[] = [{ type: 'text', value: '\n' }]
  for (const node of nodes) result.push(node, { type: 'text', value: '\n' })
  return result
}

export function textOf(node: ElementContent): string {
  return node.type === 'element' ? node.children.map(textOf).join('') : node.value
}
