import type { Block, Spaced } from './types.js'

export type Ruling = 'single' | 'double'

export interface Table extends Spaced {
  type: 'table'
  /** The line around the whole table. */
  frame?: Ruling
  /** Lines between all rows and columns. */
  grid?: boolean
  centered?: boolean
  /** Takes the full width of the line. */
  expanded?: boolean
  ruleBelow?: Ruling
  columns: TableColumn[]
  children: TableRow[]
}

export interface TableColumn {
  minWidth?: number
  /** Takes a share of the width that the other columns leave. */
  expanded?: boolean
  /** The space after this column, where it is not the usual three. */
  gap?: number
}

/** As in HTML, a row lists only the cells that start in it. */
export interface TableRow {
  type: 'tableRow'
  header?: boolean
  ruleAbove?: Ruling
  children: TableCell[]
}

export interface TableCell {
  type: 'tableCell'
  align?: 'center' | 'right' | 'numeric'
  colSpan?: number
  rowSpan?: number
  /** The text may be wrapped; otherwise it stays on one line. */
  wraps?: boolean
  ruleLeft?: Ruling
  ruleRight?: Ruling
  /** The cell is a horizontal line. */
  rule?: Ruling
  children: Block[]
}
