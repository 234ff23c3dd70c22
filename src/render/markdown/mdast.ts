/** The document as mdast, in nodes that GitHub shows. */
import type { BlockContent, Heading, Table as MarkdownTable, Root, TableRow } from 'mdast'
import { stringify } from 'yaml'
import { NO_BREAK_SPACE, plainText, text } from '../../document/inline.js'
import type { Table } from '../../document/table.js'
import type { Block, Document, Inline, TitleLine } from '../../document/types.js'
import { descendants } from '../../markdown/nodes.js'
import { cellInlines, layOut } from '../cells.js'
import { withImpliedLists } from '../html/implied-lists.js'
import { safeText } from '../html/nodes.js'
import { bulletList, taggedList } from './lists.js'
import { phrasing } from './phrasing.js'

export function toMdast({ title, children, aliasOf }: Document): Root {
  const body = convert(
    children.length === 0 && aliasOf ? [{ type: 'paragraph', children: [text(`See ${aliasOf}.`)] }] : children,
  )
  const value = frontMatter(title)
  return withoutControls({ type: 'root', children: value ? [{ type: 'yaml', value }, ...body] : body })
}

/** Markdown is read in terminals as well as in browsers. */
function withoutControls(root: Root): Root {
  for (const node of descendants(root)) {
    if ('value' in node) node.value = safeText(node.value)
    if ('url' in node) node.url = safeText(node.url)
    if (node.type === 'code') node.lang &&= safeText(node.lang)
  }
  return root
}

/** The keys are pandoc's, so that it can read the page too. */
function frontMatter({ name, section, date, source, manual }: TitleLine): string {
  const fields = Object.entries({ title: name, section, date, footer: source, header: manual }).filter(
    ([, value]) => value,
  )
  return fields.length > 0 ? stringify(Object.fromEntries(fields), { lineWidth: 0 }).trimEnd() : ''
}

function convert(blocks: Block[]): BlockContent[] {
  return withImpliedLists(blocks).flatMap((block): BlockContent | BlockContent[] => {
    switch (block.type) {
      case 'section': {
        const depth = Math.min(block.depth, 6) as Heading['depth']
        return [
          { type: 'heading', depth, children: phrasing(unbolded(block.heading), 'line') },
          ...convert(block.children),
        ]
      }
      case 'paragraph': {
        const children = phrasing(block.children, 'paragraph')
        return children.length > 0 ? { type: 'paragraph', children } : []
      }
      case 'preformatted': {
        const lines = plainText(block.children).replaceAll(NO_BREAK_SPACE, ' ').split('\n')
        const value = lines
          .map((line) => line.trimEnd())
          .join('\n')
          .replace(/^\n+/, '')
          .trimEnd()
        return value ? { type: 'code', lang: block.lang, value } : []
      }
      case 'indent': {
        // Lists, tables and examples stand out by themselves; a quote is Markdown's only way to indent text.
        const children = convert(block.children)
        return block.amount > 0 && children[0]?.type === 'paragraph' ? { type: 'blockquote', children } : children
      }
      case 'bulletList':
        return bulletList(block, convert)
      case 'taggedList':
        return taggedList(block, convert)
      case 'table':
        return block.children.length > 0 ? table(block) : []
      default:
        return { type: 'thematicBreak' }
    }
  })
}

/** Headings and table headers are bold as they are. */
function unbolded(inlines: Inline[]): Inline[] {
  return inlines.map((node) => (node.type === 'text' ? { ...node, bold: false } : node))
}

function table(source: Table): MarkdownTable {
  const grid = layOut(source)
  const hasHeader = source.children[0]?.header
  const row = (cells: Inline[][]): TableRow => ({
    type: 'tableRow',
    children: cells.map((inlines) => ({ type: 'tableCell', children: phrasing(inlines, 'line') })),
  })
  const texts = grid.map((slots) => slots.map((slot) => (typeof slot === 'string' ? [] : cellInlines(slot))))
  const [first = [], ...rest] = texts
  const align = (grid.at(-1) ?? []).map((slot) => {
    return typeof slot === 'string' || !slot.align ? null : slot.align === 'center' ? 'center' : 'right'
  })
  const rows = hasHeader ? [first.map(unbolded), ...rest] : [first.map(() => []), ...texts]
  return { type: 'table', align, children: rows.map(row) }
}
