/** Where each cell of a table stands, given the cells that span rows and columns before it. */
import type { Table, TableCell } from '../document/table.js'

/** `right` and `bottom` are the column and the row after the cell's last. */
export interface PlacedCell {
  cell: TableCell
  left: number
  right: number
  top: number
  bottom: number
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
      cells.push({ cell, left, right, top, bottom })
      while (left < right) freeFromRow[left++] = bottom
    }
  }
  return { cells, columnCount: freeFromRow.length }
}
