/**
 * Plain Markdown has no definition list, so manuals write one as a bulleted list.
 * In ronn's form, which GitHub shows well too, each item's first line is a term and a colon.
 */
import type { List, ListItem, PhrasingContent } from 'mdast'
import { isBreak } from './nodes.js'

export interface TermItem {
  item: ListItem
  term: PhrasingContent[]
  /** What follows the term in the item's first paragraph. */
  rest: PhrasingContent[]
}

/** `(1)`, `(2.a)`, `(b)` or `[3]` at the start of a text, with the space after it. */
export const LABEL = /^(\((?:\d[\d.]*[a-z]?|[a-zA-Z]|[ivx]+)\)|\[\d+\]) /

/** The items as terms and their text; undefined if the list is an ordinary one. */
export function termItems(list: List, ronn: boolean): TermItem[] | undefined {
  if (list.ordered) return undefined
  const items: TermItem[] = []
  let evident = ronn
  for (const item of list.children) {
    const split = splitAtColon(firstParagraph(item))
    if (!split) return undefined
    const [next] = split.rest
    // "Do this:" above an example is no term; a term is marked up, or a hard break sets it apart.
    if (next && (next.type === 'break' || split.term[0]?.type !== 'text')) evident = true
    items.push({ item, term: split.term, rest: next && isBreak(next) ? split.rest.slice(1) : split.rest })
  }
  return evident ? items : undefined
}

/** The same for a list in which each item starts with a label that counts it. */
export function labelledItems(list: List): TermItem[] | undefined {
  if (list.ordered) return undefined
  const items: TermItem[] = []
  for (const item of list.children) {
    const [first, ...others] = firstParagraph(item)
    const label = first?.type === 'text' && LABEL.exec(first.value)?.[1]
    if (!label) return undefined
    const rest: PhrasingContent[] = [{ type: 'text', value: first.value.slice(label.length) }, ...others]
    items.push({ item, term: [{ type: 'text', value: label }], rest })
  }
  return items
}

function firstParagraph({ children: [first] }: ListItem): PhrasingContent[] {
  return first?.type === 'paragraph' ? first.children : []
}

function splitAtColon(nodes: PhrasingContent[]): Omit<TermItem, 'item'> | undefined {
  for (const [index, node] of nodes.entries()) {
    if (isBreak(node)) return undefined
    if (node.type !== 'text') continue
    const next = nodes[index + 1]
    const lineEnd = node.value.search(/[\r\n]/)
    if (lineEnd < 0 && next && !isBreak(next)) continue
    const line = lineEnd < 0 ? node.value : node.value.slice(0, lineEnd)
    if (!line.endsWith(':') || (index === 0 && line === ':')) return undefined
    const rest = nodes.slice(index + 1)
    if (lineEnd >= 0) rest.unshift({ type: 'text', value: node.value.slice(lineEnd) })
    return { term: [...nodes.slice(0, index), { type: 'text', value: line.slice(0, -1) }], rest }
  }
  return undefined
}
