/**
 * Plain Markdown has no definition list, so manuals write one as a bulleted list.
 * In ronn's form, which GitHub shows well too, each item's first line is a term and a colon.
 */
import type { List, ListItem, Paragraph, PhrasingContent } from 'mdast'
import { isBreak, spanOf } from './nodes.js'

interface Term {
  term: PhrasingContent[]
  /** What follows the term in its paragraph. */
  rest: PhrasingContent[]
}

export interface TermItem extends Term {
  item: ListItem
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
    if (next && (next.type === 'break' || (next.type === 'text' && split.term[0]?.type !== 'text'))) evident = true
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

function splitAtColon(nodes: PhrasingContent[]): Term | undefined {
  const { term, rest } = splitFirstLine(nodes)
  const last = term.at(-1)
  if (last?.type !== 'text' || !last.value.endsWith(':') || (term.length === 1 && last.value === ':')) return undefined
  return { term: term.with(-1, { type: 'text', value: last.value.slice(0, -1) }), rest }
}

/** go-md2man's pages indent the line below an option, and pandoc lets `~` stand for a definition's colon. */
export function hangingTerm(paragraph: Paragraph, source: string): Term | undefined {
  const { start, end } = spanOf(paragraph)
  const [, indent = '', tilde] = /^.*\r?\n([ \t]*)(~[ \t])?/.exec(source.slice(start, end)) ?? []
  const isIndented = indent.replaceAll('\t', '    ').length > (paragraph.position?.start.column ?? 0)
  if (!tilde && !(isIndented && /^(?:\*\*|__|`)\\?-/.test(source.slice(start, start + 4)))) return undefined
  const { term, rest } = splitFirstLine(paragraph.children)
  const [next, ...others] = rest
  if (!next) return undefined
  if (next.type !== 'text') return { term, rest: others }
  return { term, rest: tilde ? [{ type: 'text', value: next.value.replace('~', '') }, ...others] : rest }
}

/** The rest starts with the line end or the break. */
function splitFirstLine(nodes: PhrasingContent[]): Term {
  const index = nodes.findIndex((node) => isBreak(node) || (node.type === 'text' && /[\r\n]/.test(node.value)))
  const node = nodes[index]
  if (!node) return { term: nodes, rest: [] }
  if (node.type !== 'text') return { term: nodes.slice(0, index), rest: nodes.slice(index) }
  const lineEnd = node.value.search(/[\r\n]/)
  return {
    term: [...nodes.slice(0, index), { type: 'text', value: node.value.slice(0, lineEnd) }],
    rest: [{ type: 'text', value: node.value.slice(lineEnd) }, ...nodes.slice(index + 1)],
  }
}
