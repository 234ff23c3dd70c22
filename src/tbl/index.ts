/** Reads a table, from `.TS` to `.TE`. What is in its cells goes through the interpreter like any other text. */
import { NO_BREAK_SPACE } from '../document/inline.js'
import type { Table } from '../document/table.js'
import type { Block } from '../document/types.js'
import { AS_TEXT, expand } from '../roff/expand.js'
import { BOLD, type Face } from '../roff/flow/faces.js'
import { runOf } from '../roff/flow/writer.js'
import type { Interpreter, RequestTable } from '../roff/interpreter.js'
import { excerpt } from '../roff/problems.js'
import { joinContinuations } from '../roff/scan.js'
import type { Role, SourceLine } from '../roff/source.js'
import { setText } from '../roff/text-line.js'
import { selectFont } from '../roff/typeset.js'
import { type CellLayout, type Complain, type Options, readLayoutLine, readOptions } from './layout.js'
import { type Entry, Rows, RULINGS } from './rows.js'

/** A heading ends a table that lacks its `.TE`, so that the rest of the page is not taken for rows. */
const endsTable = ({ name, value }: SourceLine) => value[0] === '.' && (name === 'TE' || name === 'SH' || name === 'Sh')

const NO_PLAIN_WORDS = /^[_=]?$|^\s|[\\\t]| {2}|\s$/

class TableReader {
  readonly table: Table = { type: 'table', columns: [], children: [] }
  private readonly rows = new Rows(this.table)
  private options: Options = { separator: '\t', trimsCells: false }
  private layout: CellLayout[][] = []
  private nextLayout = 0
  private readonly startFont: Face
  /** A font that a cell or a request leaves on goes on into the next cells. */
  private font: Face
  // V8 puts an arrow function that is assigned to a field in the old generation, where it would hold on to the page.
  private readonly complain: Complain

  constructor(private readonly roff: Interpreter) {
    this.complain = roff.report.bind(roff, 'table-syntax')
    this.font = this.startFont = roff.flow.settings.font
  }

  read(): void {
    this.readLayout(true)
    for (let line = this.next('table-row'); line; line = this.next('table-row')) {
      const text = joinContinuations(line.content)
      const rule = text.length === 1 ? RULINGS.get(text) : undefined
      if (line.name === 'T&') {
        line.callee = 'macro'
        line.role = 'table-layout'
        this.readLayout(false)
      } else if (/^\.(?!\d)/.test(line.value)) this.runRequest(line)
      else if (rule) this.rows.addRule(rule)
      else this.readRow(text)
    }
    this.rows.finish()
  }

  private next(role: Role): SourceLine | undefined {
    const line = this.roff.peekLine()
    return line && !endsTable(line) ? this.roff.nextLine(role) : undefined
  }

  private readLayout(first: boolean): void {
    const { roff, table } = this
    const opener = roff.line
    this.layout = []
    this.nextLayout = 0
    let ended = false
    while (!ended) {
      const line = this.next('table-layout')
      if (!line) break
      if (line.type === 'comment' && line.value.trim() !== '.') continue
      let text = joinContinuations(line.content)
      const end = first && this.layout.length === 0 ? text.lastIndexOf(';') : -1
      if (end !== -1) {
        this.options = readOptions(text.slice(0, end), table, this.complain)
        text = text.slice(end + 1)
      }
      ended = text.trimEnd().endsWith('.')
      if (readLayoutLine(text, this.layout, table.columns, this.complain)) continue
      // Most likely the period is missing, and this is the first row.
      if (!ended) roff.frame.next--
      ended = true
    }
    if (!ended) roff.problems.add(opener, 'table-syntax', "This table's layout does not end with a period")
    if (this.layout.length === 0) this.layout.push([{ key: 'l' }])
    table.columns[0] ??= {}
  }

  /** A layout row of lines alone takes no data. The last row holds for all that follow. */
  private takeLayout(): CellLayout[] {
    for (;;) {
      const last = this.nextLayout === this.layout.length - 1
      const row = this.layout[last ? this.nextLayout : this.nextLayout++] ?? []
      const rule = row.length === this.table.columns.length && row.every(({ key }) => RULINGS.has(key))
      if (last || !rule) return row
      this.rows.addRule(RULINGS.get(row[0]?.key ?? '') ?? 'single')
    }
  }

  private runRequest(line: SourceLine): void {
    if (line.type === 'comment' || line.name === 'TH') return
    line.role = 'body'
    const blocks = this.capture(this.font, () => this.roff.execute(line), true)
    if (blocks.length > 0) this.rows.addWide(blocks)
  }

  private readRow(firstLine: string): void {
    const { separator } = this.options
    const layout = this.takeLayout()
    const entries: Entry[] = []
    let column = 0
    let text: string | undefined = firstLine
    while (text !== undefined) {
      const end: number = text.indexOf(separator)
      const written: string = end === -1 ? text : text.slice(0, end)
      while (column < layout.length && layout[column]?.key === 's') column++
      const field = this.options.trimsCells ? written.trim() : written
      const cell = layout[column]
      const opensBlock = end === -1 && field === 'T{'
      const entry = opensBlock ? this.readBlock(cell) : this.entryOf(field, cell)
      if (column < this.table.columns.length) entries[column] = entry
      text = opensBlock ? this.afterBlock() : end === -1 ? undefined : text.slice(end + 1)
      this.checkShown(entry, field, cell, column++)
    }
    this.roff.budget.addNode(this.table.columns.length)
    this.rows.add(layout, entries)
  }

  private checkShown(entry: Entry, field: string, cell: CellLayout | undefined, column: number): void {
    if (entry === 'continued' || !('blocks' in entry) || entry.blocks.length === 0) return
    const { length } = this.table.columns
    if (column < length && (!cell || !'^_='.includes(cell.key))) return
    const dropped = `"${excerpt(field)}" is dropped`
    if (column >= length) this.complain(`The table has ${length} column${length > 1 ? 's' : ''}, so ${dropped}`, field)
    else this.complain(`The layout has ${cell?.key} here, so ${dropped}`, field)
  }

  private entryOf(field: string, cell: CellLayout | undefined): Entry {
    const words = this.plainWords(field, cell)
    if (words) return { blocks: [words], wraps: false }
    if (field === '\\^') return 'continued'
    const rule = RULINGS.get(field) ?? (field === '\\_' || field.startsWith('\\R') ? 'single' : undefined)
    if (rule) return { rule }
    if (field.trim() === '') return { blocks: [], wraps: false }
    const { roff } = this
    const kept = field.includes('  ')
      ? field.replace(/(?<!\\) {2,}/g, (gap) => NO_BREAK_SPACE.repeat(gap.length))
      : field
    // Spaces at the end move text that is not set flush left.
    const padded = (cell && 'rcn'.includes(cell.key)) || kept.trimEnd().endsWith('\\')
    const text = padded ? kept.replace(/(?<!\\) $/, NO_BREAK_SPACE) : kept.trimEnd()
    const set = () => {
      if (cell?.font) selectFont(roff, cell.font)
      setText(roff, expand(roff, text, AS_TEXT))
      if (cell?.font) roff.flow.settings.setFont(this.startFont)
    }
    return { blocks: this.capture(this.font, set, true), wraps: false }
  }

  /** Most cells hold a few words that show as they are written, and need no formatter of their own. */
  private plainWords(field: string, cell: CellLayout | undefined): Block | undefined {
    const { roff } = this
    const font = !cell?.font ? this.font : cell.font === 'B' && roff.fontNames.size === 0 ? BOLD : undefined
    if (!font || font.code || !roff.setsAsWritten || roff.countdown || roff.breakAfterLine) return undefined
    if (NO_PLAIN_WORDS.test(field)) return undefined
    if (cell?.font) this.font = this.startFont
    roff.budget.addNode(2)
    return { type: 'paragraph', children: [runOf(field, font)], tight: true }
  }

  private readBlock(cell: CellLayout | undefined): Entry {
    const { roff } = this
    const opener = roff.line
    const closes = () => roff.peekLine()?.value.startsWith('T}')
    const set = () => {
      if (cell?.font) selectFont(roff, cell.font)
      while (!closes()) {
        const line = this.next(roff.role)
        if (!line) return roff.problems.add(opener, 'table-syntax', 'No T} closes this text block', 'T{')
        roff.execute(line)
      }
    }
    return { blocks: this.capture(this.startFont, set, false), wraps: true }
  }

  /** The rest of the row, on the line that closes a text block. */
  private afterBlock(): string | undefined {
    const rest = joinContinuations(this.next('table-row')?.content.slice(2) ?? '')
    const start = rest.indexOf(this.options.separator)
    const stray = (start === -1 ? rest : rest.slice(0, start)).trim()
    if (stray) this.complain(`"${excerpt(stray)}" follows T} with no cell separator, and is dropped`, stray)
    return start === -1 ? undefined : rest.slice(start + 1)
  }

  private capture(font: Face, set: () => void, keepsFont: boolean): Block[] {
    return this.roff.capture(() => {
      const { settings } = this.roff.flow
      settings.font = font
      settings.previousFont = this.startFont
      set()
      if (keepsFont) this.font = settings.font
    })
  }
}

function readTable(roff: Interpreter): void {
  if (roff.inTable) {
    roff.report('table-syntax', 'A table cannot stand inside another')
    return
  }
  const { line, flow } = roff
  const reader = new TableReader(roff)
  roff.joining = false
  flow.verticalSpace(roff.macros.spacingOfTables)
  roff.inTable = true
  try {
    reader.read()
  } finally {
    roff.inTable = false
  }
  if (reader.table.children.length === 0) return
  flow.place(reader.table)
  roff.tables.push({ line, last: roff.line, table: reader.table })
}

export const TABLE_MACROS: RequestTable = { TS: readTable, 'T&'() {}, TE() {} }
