import { plainText } from '../../document/inline.js'
import type { Table, TableCell } from '../../document/table.js'
import { Typesetter } from './blocks.js'
import { textColumns } from './columns.js'
import { blockWidth, NARROWEST_WRAP, USUAL_GAP } from './table-layout.js'

/** A frame takes a column on the left and two on the right. */
const FRAME = 3

/** The columns that a cell needs at most, where a text block is set `block` wide. */
function roomFor({ children, wraps }: TableCell, block: number): number {
  let most = 0
  for (const child of children) {
    if (child.type !== 'paragraph' || child.hang) return Infinity
    const text = plainText(child.children)
    const whole = textColumns(text)
    const word = wraps && whole > block && text.split(/[ \n]/).reduce((a, b) => Math.max(a, textColumns(b)), block)
    most = Math.max(most, word || whole)
  }
  return most
}

/** Never less than the width that the table needs, and far cheaper than laying it out. Infinity where that is not simple. */
function roughWidth({ columns, frame, grid, children: rows }: Table, lineLength: number): number {
  const widths = columns.map(({ minWidth = 1 }) => minWidth)
  let framed = Boolean(frame ?? grid)
  for (const { children: cells } of rows) {
    if (cells.length !== columns.length) return Infinity
    framed ||= Boolean(cells[0]?.ruleLeft ?? cells.at(-1)?.ruleRight)
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index] as TableCell
      const { expanded, minWidth = blockWidth(lineLength, 1, columns.length) } = columns[index] ?? {}
      const width = roomFor(cell, expanded ? NARROWEST_WRAP : minWidth)
      widths[index] = Math.max(widths[index] ?? 0, cell.align === 'numeric' ? 2 * width : width)
    }
  }
  const gaps = columns.slice(0, -1).reduce((sum, { gap = USUAL_GAP }) => sum + Math.max(gap, 1), 0)
  return widths.reduce((sum, width) => sum + width, gaps + (framed ? FRAME : 0))
}

/** The columns by which a table at this indent is too wide for the line, its frame included; 0 if it fits. */
export function overflowOf(table: Table, indent: number, lineLength: number): number {
  if (indent + roughWidth(table, lineLength) <= lineLength) return 0
  return Math.max(0, indent + new Typesetter(lineLength, false).tableLayout(table, indent).width - lineLength)
}
