import type { Ruling, Table } from '../../document/table.js'
import type { PlacedCell } from '../grid.js'
import type { Line } from './lines.js'

/** A cell with its place and its text. */
export interface TextCell extends PlacedCell {
  lines: Line[]
  /** How far the text stands from the cell's left edge, where it is aligned with that of other cells. */
  shift?: number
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
