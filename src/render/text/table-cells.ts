import type { Ruling, Table, TableCell } from '../../document/table.js'
import type { Line } from './lines.js'

/** A cell with its place. `right` and `bottom` are the column and the row after its last. */
export interface PlacedCell {
  cell: TableCell
  left: number
  right: number
  top: number
  bottom: number
  lines: Line[]
  /** How far the text stands from the cell's left edge, where it is aligned with that of other cells. */
  shift?: number
}

/** The cells in reading order. Short rows are made up with empty cells, so that the lines of a grid are whole. */
export function placeCells({ columns, children: rows }: Table): { cells: PlacedCell[]; columnCount: number } {
  const cells: PlacedCell[] = []
  const freeFromRow: number[] = []
  for (const [top, row] of rows.entries()) {
    let left = 0
    for (let index = 0; index < row.children.length || left < columns.length; index++) {
      while ((freeFromRow[left] ?? 0) > top) left++
      const cell = row.children[index] ?? (left < columns.length ? { type: 'tableCell', children: [] } : undefined)
      if (!cell) break
      const right = left + (cell.colSpan ?? 1)
      const bottom = Math.min(top + (cell.rowSpan ?? 1), rows.length)
      cells.push({ cell, left, right, top, bottom, lines: [] })
      while (left < right) freeFromRow[left++] = bottom
    }
  }
  return { cells, columnCount: freeFromRow.length }
}

/** The vertical lines on either side of a cell. */
export function sideRules(table: Table, { cell, left, right }: PlacedCell, columnCount: number) {
  const inner: Ruling | undefined = table.grid ? 'single' : undefined
  const outer = table.frame ?? inner
  return {
    before: left === 0 ? (outer ?? cell.ruleLeft) : (cell.ruleLeft ?? inner),
    after: right === columnCount ? (outer ?? cell.ruleRight) : (cell.ruleRight ?? inner),
  }
}
