/** GitHub shows no definition lists, so terms are written as ronn writes them: as items that start with `term:`. */
import type { BlockContent, List, ListItem, PhrasingContent } from 'mdast'
import { oneLine } from '../../document/inline.js'
import type { Block, BulletList, TaggedItem, TaggedList } from '../../document/types.js'
import { textOf } from '../../markdown/nodes.js'
import { LABEL, termItems } from '../../markdown/terms.js'
import { phrasing } from './phrasing.js'

type Convert = (blocks: Block[]) => BlockContent[]

export function bulletList({ children }: BulletList, convert: Convert): List {
  const result = list(
    children.map((item) => convert(item.children)),
    children,
  )
  // Items that happen to look like terms would read back without their colons; `<br>` is not taken for a term's end.
  for (const { item } of termItems(result, false) ?? []) {
    const [first] = item.children
    if (first?.type !== 'paragraph') continue
    first.children = first.children.map((node) => (node.type === 'break' ? { type: 'html', value: '<br>' } : node))
  }
  return result
}

export function taggedList({ children: items }: TaggedList, convert: Convert): BlockContent[] {
  const bodies = items.map((item) => convert(item.children))
  const labels = items.map(({ terms }) => (terms.length === 1 ? oneLine(terms[0] ?? []) : ''))
  const start = Number(/^(0|[1-9]\d{0,5})\.$/.exec(labels[0] ?? '')?.[1])
  if (labels.every((label, index) => label === `${start + index}.`) && start >= 0) {
    return [{ ...list(bodies, items), ordered: true, start }]
  }
  if (
    labels.every((label, index) => LABEL.exec(`${label} `)?.[1] === label && bodies[index]?.[0]?.type === 'paragraph')
  ) {
    return [
      list(
        bodies.map((body, index) => startingWith([{ type: 'text', value: `${labels[index]} ` }], body)),
        items,
      ),
    ]
  }
  const entries = items.flatMap((item, index) => termEntries(item, bodies[index] ?? []))
  const result = list(entries, [])
  if (termItems(result, false)) return [result]
  // No term has running text after it, or one is empty: the list would not read back, and needs no bullets.
  return items.flatMap((item, index) => [
    ...item.terms.flatMap((term) => convert([{ type: 'paragraph', children: term }])),
    ...(bodies[index] ?? []),
  ])
}

function termEntries({ terms }: TaggedItem, body: BlockContent[]): BlockContent[][] {
  return terms.map((term, index) => {
    const line = phrasing(
      term.map((node) => (node.type === 'break' ? { type: 'text', value: ' ' } : node)),
      'line',
    )
    line.push({ type: 'text', value: ':' })
    if (index < terms.length - 1) return [{ type: 'paragraph', children: line }]
    return body[0]?.type === 'paragraph'
      ? startingWith([...line, { type: 'break' }], body)
      : [{ type: 'paragraph', children: line }, ...body]
  })
}

export function isBareTerm({ children: [first, second] }: ListItem): boolean {
  if (first?.type !== 'paragraph' || second) return false
  return textOf(first).endsWith(':') && !textOf(first).includes('\n')
}

function startingWith(lead: PhrasingContent[], body: BlockContent[]): BlockContent[] {
  return body.map((block, index) =>
    index === 0 && block.type === 'paragraph' ? { ...block, children: lead.concat(block.children) } : block,
  )
}

function list(bodies: BlockContent[][], items: { tight?: boolean }[]): List {
  const isShort = (body: BlockContent[]) => body.slice(1).every((block) => block.type === 'list')
  const spread = !(items.length > 0 && items.slice(1).every((item) => item.tight) && bodies.every(isShort))
  return {
    type: 'list',
    ordered: false,
    spread,
    children: bodies.map(
      (children): ListItem => ({ type: 'listItem', spread: spread || children.length > 2, children }),
    ),
  }
}
