/** Puts a table's cells into rows, joining those that span. */
import type { Ruling, Table, TableCell, TableRow } from '../document/table.js'
import type { Block } from '../document/types.js'
import type { CellLayout } from './layout.js'

/** What the data says of a cell: its content, a line, or that it continues the one above. */
export type Entry = { blocks: Block[]; wraps: boolean } | { rule: Ruling } | 'continued'

const ALIGNMENTS = new Map<string, TableCell['align']>([
  ['c', 'center'],
  ['r', 'right'],
  ['n', 'numeric'],
])
const PLAIN: CellLayout = { key: 'l' }

export const RULINGS: ReadonlyMap<string, Ruling> = new Map([
  ['_', 'single'],
  ['=', 'double'],
])

export class Rows {
  /** The cell that covers each column in the row before. */
  private above: TableCell[] = []
  private rule: Ruling | undefined = undefined

  constructor(private readonly table: Table) {}

  addRule(rule: Ruling): void {
    this.rule = this.rule ? 'double' : rule
  }

  /** `entries` is indexed by column. */
  add(layout: readonly CellLayout[], entries: readonly (Entry | undefined)[]): void {
    const row: TableRow = { type: 'tableRow', children: [] }
    const covering: TableCell[] = []
    for (let column = 0; column < this.table.columns.length; column++) {
      const { key, ruleLeft, ruleRight } = layout[column] ?? PLAIN
      const entry = entries[column]
      const left = covering.at(-1)
      const above = this.above[column]
      let cell: TableCell
      if (left && left === above && left.rowSpan) cell = left
      else if (key === 's' && left && left === row.children.at(-1)) {
        cell = left
        cell.colSpan = (cell.colSpan ?? 1) + 1
      } else if ((key === '^' || entry === 'continued') && above && above !== this.above[column - 1]) {
        cell = above
        cell.rowSpan = (cell.rowSpan ?? 1) + 1
      } else {
        cell = cellOf(key, entry)
        if (ruleLeft) cell.ruleLeft = ruleLeft
        row.children.push(cell)
      }
      if (ruleRight) cell.ruleRight = ruleRight
      covering.push(cell)
    }
    if (this.rule) row.ruleAbove = this.rule
    this.rule = undefined
    this.above = covering
    this.table.children.push(row)
  }

  /** A row whose one cell takes the whole width. */
  addWide(blocks: Block[]): void {
    const layout = this.table.columns.map((_, column) => (column ? { key: 's' } : PLAIN))
    this.add(layout, [{ blocks, wraps: true }])
  }

  finish(): void {
    const { 0: first, 1: second } = this.table.children
    if (this.rule) this.table.ruleBelow = this.rule
    if (!first || !second || first.children.some((cell) => cell.rowSpan)) return
    const ruledOff = second.ruleAbove && this.table.children.length > 2 && !this.table.children[2]?.ruleAbove
    if (hasText(first) && (ruledOff || (isBold(first) && !isBold(second)))) first.header = true
  }
}

function cellOf(key: string, entry: Entry | undefined): TableCell {
  const cell: TableCell = { type: 'tableCell', children: [] }
  const data = entry === 'continued' ? undefined : entry
  const rule = RULINGS.get(key) ?? (data && 'rule' in data ? data.rule : undefined)
  if (rule) cell.rule = rule
  else if (data && 'blocks' in data) {
    cell.children = data.blocks
    if (data.wraps) cell.wraps = true
  }
  const align = ALIGNMENTS.get(key)
  if (align) cell.align = align
  return cell
}

const hasText = (row: TableRow) => row.children.some((cell) => cell.children.length > 0)

function isBold(row: TableRow): boolean {
  const bold = (block: Block) =>
    block.type === 'paragraph' &&
    block.children.every((node) => node.type !== 'text' || node.bold || !node.value.trim())
  return hasText(row) && row.children.every((cell) => cell.children.every(bold))
}
