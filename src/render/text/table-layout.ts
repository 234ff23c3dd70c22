/** Decides the widths of a table's columns, as tbl(1) does, and sets the text of its cells to them. */
import type { Table } from '../../document/table.js'
import type { Block } from '../../document/types.js'
import { placeCells } from '../grid.js'
import { textColumns } from './columns.js'
import { type Line, widest } from './lines.js'
import { sideRules, type TextCell } from './table-cells.js'

export interface Column {
  start: number
  width: number
  /** The space up to the next column, or to the table's right edge. */
  gap: number
}

export interface TableLayout {
  cells: TextCell[]
  columns: Column[]
  width: number
}

export interface Space {
  /** From the table's margin to the end of the line. */
  room: number
  lineLength: number
}

type SetCell = (blocks: Block[], width: number) => Line[]

export const USUAL_GAP = 3
/** The width at which a cell that may not wrap is set. */
const UNWRAPPED = 400
export const NARROWEST_WRAP = 8

const extent = (columns: Column[]) => columns.reduce((sum, { width, gap }) => sum + width + gap, 0)

/** The width at which tbl sets a text block whose columns have none of their own. */
export function blockWidth(lineLength: number, span: number, columnCount: number): number {
  return Math.round((lineLength * span) / (columnCount + 1))
}

export function spanWidth(columns: Column[], { left, right }: TextCell): number {
  return extent(columns.slice(left, right)) - (columns[right - 1]?.gap ?? 0)
}

export function layOutTable(table: Table, { room, lineLength }: Space, set: SetCell): TableLayout {
  const { cells: places, columnCount } = placeCells(table)
  const cells = places.map((place): TextCell => ({ ...place, lines: [] }))
  const { columns, leftEdge } = emptyColumns(table, cells, columnCount)
  const stretchy = columns.filter((_, index) => table.columns[index]?.expanded)
  const fixed = cells.filter(({ cell }) => !cell.wraps)
  const wrapping = cells.filter(({ cell }) => cell.wraps)
  const isStretchy = ({ left, right }: TextCell) => table.columns.slice(left, right).some(({ expanded }) => expanded)
  const spare = () => room - leftEdge - extent(columns)
  const wrap = (group: TextCell[], widthOf: (placed: TextCell) => number) => {
    for (const placed of group) {
      placed.lines = set(placed.cell.children, Math.max(widthOf(placed), spanWidth(columns, placed)))
    }
    widenFor(group, columns)
  }

  for (const placed of fixed) placed.lines = set(placed.cell.children, UNWRAPPED)
  const numberWidths = alignNumbers(fixed, columns)
  widenFor(fixed, columns)

  wrap(
    wrapping.filter((placed) => !isStretchy(placed)),
    ({ left, right }) => (table.columns[left]?.minWidth ? 0 : blockWidth(lineLength, right - left, columnCount)),
  )
  share(spare(), stretchy, 'width')
  wrap(wrapping.filter(isStretchy), () => NARROWEST_WRAP)
  if (table.expanded) share(spare(), columns.slice(0, -1), 'gap')

  let start = leftEdge
  for (const column of columns) {
    column.start = start
    start += column.width + column.gap
  }
  for (const placed of fixed) {
    if (placed.shift !== undefined) placed.shift += (spanWidth(columns, placed) - (numberWidths[placed.left] ?? 0)) >> 1
  }
  return { cells, columns, width: start }
}

function emptyColumns(table: Table, cells: TextCell[], count: number): { columns: Column[]; leftEdge: number } {
  const ruled = new Set<number>()
  for (const placed of cells) {
    const { before, after } = sideRules(table, placed, count)
    if (before) ruled.add(placed.left)
    if (after) ruled.add(placed.right)
  }
  const columns = Array.from({ length: count }, (_, index) => {
    const { minWidth = 1, gap = USUAL_GAP } = table.columns[index] ?? {}
    const forRule = ruled.has(index + 1) ? 1 : 0
    return { start: 0, width: Math.round(minWidth), gap: index === count - 1 ? 2 * forRule : Math.max(gap, forRule) }
  })
  return { columns, leftEdge: ruled.has(0) ? 1 : 0 }
}

/** Cells that span columns come last, since the others may already have made room for them. */
function widenFor(cells: TextCell[], columns: Column[]): void {
  for (const placed of cells.toSorted((a, b) => a.right - a.left - (b.right - b.left))) {
    share(widest(placed.lines) - spanWidth(columns, placed), columns.slice(placed.left, placed.right), 'width')
  }
}

function share(amount: number, columns: Column[], measure: 'width' | 'gap'): void {
  if (amount <= 0) return
  for (const [index, column] of columns.entries()) column[measure] += Math.floor((amount + index) / columns.length)
}

/** Lines up the units of the numbers in each column, and gives the width that they take together. */
function alignNumbers(cells: TextCell[], columns: Column[]): number[] {
  const numbers = cells.flatMap((placed) => {
    const [line] = placed.lines
    const whole = placed.cell.align === 'numeric' && placed.right === placed.left + 1 && line && wholePart(line.text)
    return typeof whole === 'number' ? [{ placed, whole }] : []
  })
  const wholes = columns.map(() => 0)
  const widths = columns.map(() => 0)
  for (const { placed, whole } of numbers) wholes[placed.left] = Math.max(wholes[placed.left] ?? 0, whole)
  for (const { placed, whole } of numbers) {
    placed.shift = (wholes[placed.left] ?? 0) - whole
    widths[placed.left] = Math.max(widths[placed.left] ?? 0, placed.shift + widest(placed.lines))
  }
  for (const [index, column] of columns.entries()) column.width = Math.max(column.width, widths[index] ?? 0)
  return widths
}

/** The columns before the last point that touches a digit, or else up to the last digit. */
function wholePart(styled: string): number | undefined {
  const text = styled.replace(/\x1b\[\d+m/g, '')
  const [before] = /^.*(?=\.\d|(?<=\d)\.)/.exec(text) ?? /^.*\d/.exec(text) ?? []
  return before === undefined ? undefined : textColumns(before)
}
