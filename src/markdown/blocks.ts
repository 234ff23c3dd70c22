import type { Code, List, Nodes, Paragraph, PhrasingContent, RootContent } from 'mdast'
import type { DefListNode } from 'mdast-util-definition-list'
import { plainText, text } from '../document/inline.js'
import type { Table } from '../document/table.js'
import type { Block, TaggedItem } from '../document/types.js'
import { type InlineSetting, readInlines } from './inline.js'
import { withLineBlock } from './line-block.js'
import { readTable } from './table.js'
import { hangingTerm, labelledItems, type TermItem, termItems } from './terms.js'

export interface Setting extends InlineSetting {
  /** The heading of the section being read, in capitals. */
  section: string
  /** Filled as the page is read, for the source tree. */
  tables: Map<Nodes, Table>
  termLines: Set<Nodes>
}

const TERM_INDENT = 7
const BULLET_INDENT = 3
const DISPLAY_INDENT = 4
const TAB_STOP = 8

function readBlocks(nodes: readonly RootContent[], setting: Setting): Block[] {
  return nodes.flatMap((node) => readBlock(node, setting))
}

export function readBlock(node: RootContent, setting: Setting): Block[] {
  switch (node.type) {
    case 'paragraph':
      return termOrParagraph(node, setting)
    case 'heading':
      // A section cannot start inside a list or a quote.
      return paragraph([{ type: 'strong', children: node.children }], setting)
    case 'code':
      return node.value.trim() ? [example(node, setting)] : []
    case 'blockquote':
      return [{ type: 'indent', amount: DISPLAY_INDENT, children: readBlocks(node.children, setting) }]
    case 'list':
      return [list(node, setting)]
    case 'defList':
      return [{ type: 'taggedList', children: definitions(node, setting) }]
    case 'footnoteDefinition': {
      const item = labelled(`[${node.label ?? node.identifier}]`, readBlocks(node.children, setting))
      return [{ type: 'taggedList', children: [item] }]
    }
    case 'table': {
      const table = readTable(node, setting)
      setting.tables.set(node, table)
      return [table]
    }
    case 'thematicBreak':
      return [{ type: 'thematicBreak' }]
    case 'definition':
    case 'yaml':
      return []
    default:
      // Raw HTML, and the nodes of other remark plugins.
      if ('value' in node) return paragraph([{ type: 'html', value: node.value }], setting)
      return 'children' in node ? readBlocks(node.children, setting) : []
  }
}

function termOrParagraph(node: Paragraph, setting: Setting): Block[] {
  // The lines of a synopsis are indented for other reasons.
  const hanging = setting.section === 'SYNOPSIS' ? undefined : hangingTerm(node, setting.source)
  if (!hanging) return paragraph(withLineBlock(node, setting.source), setting)
  setting.termLines.add(node)
  const terms = [readInlines(hanging.term, setting)]
  const children = paragraph(hanging.rest, setting)
  return [{ type: 'taggedList', children: [{ type: 'taggedItem', terms, indent: TERM_INDENT, children }] }]
}

function paragraph(nodes: readonly PhrasingContent[], setting: Setting): Block[] {
  const children = readInlines(nodes, setting)
  return children.length > 0 ? [{ type: 'paragraph', children }] : []
}

function example({ value, lang }: Code, setting: Setting): Block {
  const children = [
    text(
      value
        .split(/\r\n?|\n/)
        .map(expandTabs)
        .join('\n')
        .trimEnd(),
    ),
  ]
  const block: Block = lang ? { type: 'preformatted', lang, children } : { type: 'preformatted', children }
  return setting.section === 'SYNOPSIS' ? block : { type: 'indent', amount: DISPLAY_INDENT, children: [block] }
}

function expandTabs(line: string): string {
  let added = 0
  return line.trimEnd().replace(/\t/g, (_tab, at: number) => {
    const width = TAB_STOP - ((at + added) % TAB_STOP)
    added += width - 1
    return ' '.repeat(width)
  })
}

function list(node: List, setting: Setting): Block {
  const terms = termItems(node, setting.ronn)
  if (terms) {
    for (const { item } of terms) setting.termLines.add(item)
    return { type: 'taggedList', children: described(terms, setting) }
  }
  const compact = !node.spread && node.children.every((item) => !item.spread)
  const spacing = (index: number) => (compact && index > 0 ? { tight: true } : {})
  const labels = labelledItems(node)
  const bodies =
    labels?.map((item) => bodyOf(item, setting)) ?? node.children.map((item) => readBlocks(item.children, setting))
  if (compact) for (const body of bodies) closeUp(body)
  if (!labels && !node.ordered) {
    const bullet = { type: 'bulletItem', marker: '•', indent: BULLET_INDENT } as const
    return {
      type: 'bulletList',
      children: bodies.map((children, index) => ({ ...bullet, ...spacing(index), children })),
    }
  }
  const items = bodies.map((body, index) => {
    const term = labels?.[index]?.term
    return labelled(term ? plainText(readInlines(term, setting)) : `${(node.start ?? 1) + index}.`, body)
  })
  const indent = items.reduce((widest, item) => Math.max(widest, item.indent), 0)
  return { type: 'taggedList', children: items.map((item, index) => ({ ...item, ...spacing(index), indent })) }
}

/** In a compact list, a nested list follows its item's text without a gap. */
function closeUp(body: Block[]): void {
  for (const block of body.slice(1)) {
    const first = block.type === 'bulletList' || block.type === 'taggedList' ? block.children[0] : undefined
    if (first) first.tight = true
  }
}

function labelled(label: string, children: Block[]): TaggedItem {
  return { type: 'taggedItem', terms: [[text(label)]], indent: label.length + 2, children }
}

function bodyOf({ item, rest }: TermItem, setting: Setting): Block[] {
  return paragraph(rest, setting).concat(readBlocks(item.children.slice(1), setting))
}

/** Terms with nothing said of them share the text of the next. */
function described(entries: TermItem[], setting: Setting): TaggedItem[] {
  const items: TaggedItem[] = []
  for (const entry of entries) {
    const item = openItem(items)
    item.terms.push(readInlines(entry.term, setting))
    item.children = bodyOf(entry, setting)
  }
  return items
}

function definitions(node: DefListNode, setting: Setting): TaggedItem[] {
  const items: TaggedItem[] = []
  for (const child of node.children) {
    if (child.type === 'defListTerm') openItem(items).terms.push(readInlines(child.children, setting))
    else for (const block of readBlocks(child.children, setting)) items.at(-1)?.children.push(block)
  }
  return items
}

function openItem(items: TaggedItem[]): TaggedItem {
  const last = items.at(-1)
  if (last?.children.length === 0) return last
  const item: TaggedItem = { type: 'taggedItem', terms: [], indent: TERM_INDENT, children: [] }
  items.push(item)
  return item
}
