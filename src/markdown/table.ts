import type { Table as MarkdownTable } from 'mdast'
import { plainText } from '../document/inline.js'
import type { Table, TableCell, TableRow } from '../document/table.js'
import type { Inline } from '../document/types.js'
import { type InlineSetting, readInlines } from './inline.js'

/** A cell with more text than this may be wrapped. */
const LONGEST_UNWRAPPED = 30

export function readTable(node: MarkdownTable, setting: InlineSetting): Table {
  const texts = node.children.map((row) => row.children.map((cell) => readInlines(cell.children, setting)))
  // GitHub drops the cells that the header has no column for; here they are kept.
  const width = texts.reduce((widest, row) => Math.max(widest, row.length), 0)
  const rows = texts.map((row): TableRow => {
    return { type: 'tableRow', children: row.map((inlines, column) => cell(inlines, node.align?.[column])) }
  })
  const [header, next] = rows
  // A Markdown table must have a header, so an empty one stands for none.
  if (next && texts[0]?.every((inlines) => inlines.length === 0)) rows.shift()
  else if (header) {
    header.header = true
    if (next) next.ruleAbove = 'single'
  }
  return { type: 'table', columns: Array.from({ length: width }, () => ({})), children: rows }
}

function cell(children: Inline[], align: string | null | undefined): TableCell {
  const result: TableCell = {
    type: 'tableCell',
    children: children.length > 0 ? [{ type: 'paragraph', children }] : [],
  }
  const shown = plainText(children)
  if (align === 'center' || align === 'right') result.align = align
  if (shown.includes('\n') || shown.length > LONGEST_UNWRAPPED) result.wraps = true
  return result
}
