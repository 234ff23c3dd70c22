import type { Table, TableRow } from '../document/table.js'
import { Flow } from '../roff/flow/flow.js'
import { checkLimit } from '../roff/limits.js'
import type { SourceLine } from '../roff/source.js'
import { type BlockOptions, widthOf } from './options.js'
import type { MdocPage } from './page.js'

/** A `-column` list, which is a table. While a cell is open, the page's text flows into it. */
export class Columns {
  private readonly table: Table
  private readonly outer: Flow
  private readonly opener: SourceLine
  private row: TableRow | undefined

  constructor(
    private readonly page: MdocPage,
    { samples }: BlockOptions,
  ) {
    checkLimit('indent', samples.length)
    const columns = samples.map((sample) => ({ minWidth: widthOf(page, sample), gap: samples.length < 5 ? 4 : 1 }))
    this.table = { type: 'table', columns, children: [] }
    this.outer = page.roff.flow
    this.opener = page.roff.line
  }

  startRow(): void {
    this.endCell()
    this.row = { type: 'tableRow', children: [] }
    this.table.children.push(this.row)
    this.page.roff.flow = new Flow(this.page.roff.budget, 0)
  }

  nextCell(): void {
    if (!this.row) this.startRow()
    this.endCell()
    this.page.roff.flow = new Flow(this.page.roff.budget, 0)
  }

  finish(): void {
    const { table, page } = this
    this.endCell()
    page.roff.flow = this.outer
    for (const { children: cells } of table.children) {
      while (cells.length < table.columns.length) {
        page.roff.budget.addNode()
        cells.push({ type: 'tableCell', children: [] })
      }
      Object.assign(cells.at(-1) ?? {}, { wraps: true })
    }
    // The last column takes what is left of the line.
    table.columns.splice(-1, 1, {})
    if (table.children.length === 0) return
    this.outer.place(table)
    page.roff.tables.push({ line: this.opener, table })
  }

  private endCell(): void {
    const { row, page } = this
    if (!row) return
    page.roff.budget.addNode()
    checkLimit('indent', row.children.push({ type: 'tableCell', children: page.roff.flow.finish() }))
    this.table.columns[row.children.length - 1] ??= {}
  }
}
