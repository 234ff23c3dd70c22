import { termOf } from '../../document/inline.js'
import type { Table } from '../../document/table.js'
import type { Block, Inline, Paragraph, Section, Spaced, TaggedItem } from '../../document/types.js'
import { fill, type Line, literal, widest } from './lines.js'
import { fontStyle, runsOf } from './runs.js'
import { Sheet } from './sheet.js'
import { drawTable } from './table-drawing.js'
import { layOutTable, type TableLayout } from './table-layout.js'

export const TEXT_MARGIN = 7
const HEADING_MARGINS = [0, 3]
const MINOR_HEADING_MARGIN = 5
/** A table wider than this and than the line is not drawn; its cells follow one another. */
const WIDEST_TABLE = 500

/** Sets blocks on a sheet. */
export class Typesetter {
  readonly sheet: Sheet
  /** How many lines there were just after the last heading. */
  private headingEnd = -1
  private readonly styleOf: typeof fontStyle | undefined

  constructor(
    width: number,
    private readonly styled: boolean,
  ) {
    this.sheet = new Sheet(width)
    this.styleOf = styled ? fontStyle : undefined
  }

  /** `atTop` says that nothing stands above the blocks in their parent, so that no gap comes before them. */
  blocks(blocks: readonly Block[], margin: number, atTop = true): void {
    for (const [index, block] of blocks.entries()) this.block(block, margin, atTop && index === 0)
  }

  tableLayout(table: Table, margin: number): TableLayout {
    return layOutTable(table, { room: this.sheet.room(margin), lineLength: this.sheet.width }, (blocks, width) => {
      const cell = new Typesetter(width, this.styled)
      cell.blocks(blocks, 0)
      return cell.sheet.lines
    })
  }

  private block(block: Block, margin: number, atTop: boolean): void {
    if (block.type === 'indent') this.blocks(block.children, margin + block.amount, atTop)
    else if (block.type === 'section') this.section(block, atTop)
    else if (block.type === 'taggedList' || block.type === 'bulletList') {
      for (const [index, item] of block.children.entries()) {
        this.gapBefore(item, atTop && index === 0)
        this.item('terms' in item ? item : { ...item, terms: [termOf(item)] }, margin)
      }
    } else {
      this.gapBefore(block, atTop)
      if (block.type === 'paragraph') this.paragraph(block, margin)
      else if (block.type === 'table') this.table(block, margin)
      else if (block.type === 'preformatted') this.put(literal(runsOf(block.children, this.styleOf)), margin)
      else this.put(literal([{ value: '─'.repeat(this.sheet.room(margin)) }]), margin)
    }
  }

  private gapBefore({ tight }: Spaced, atTop: boolean): void {
    if (!tight && !atTop && this.sheet.lines.length !== this.headingEnd) this.sheet.gap()
  }

  private put(lines: readonly Line[], margin: number): void {
    for (const line of lines) this.sheet.put(line, this.sheet.column(margin))
  }

  private filled(inlines: readonly Inline[], margin: number): Line[] {
    return fill(runsOf(inlines, this.styleOf), () => this.sheet.room(margin))
  }

  private section({ depth, heading, children }: Section, atTop: boolean): void {
    this.gapBefore({}, atTop)
    const runs = runsOf(heading, this.styled ? (font) => fontStyle({ ...font, bold: true }) : undefined)
    const marginOf = (line: number) => (line ? TEXT_MARGIN : (HEADING_MARGINS[depth - 1] ?? MINOR_HEADING_MARGIN))
    for (const [index, line] of fill(runs, (line) => this.sheet.room(marginOf(line))).entries()) {
      this.put([line], marginOf(index))
    }
    this.headingEnd = this.sheet.lines.length
    this.blocks(children, TEXT_MARGIN)
  }

  private paragraph({ children, hang = 0, align }: Paragraph, margin: number): void {
    const { sheet } = this
    const marginOf = (line: number) => margin + Math.max(0, line === 0 ? -hang : hang)
    const lines = fill(runsOf(children, this.styleOf), (line) => sheet.room(marginOf(line)))
    for (const [index, line] of lines.entries()) {
      const spare = align ? Math.max(0, sheet.room(marginOf(index)) - line.width) : 0
      sheet.put(line, sheet.column(marginOf(index)) + (align === 'center' ? spare >> 1 : spare))
    }
  }

  private item({ terms, indent, stacked, parted, children }: Omit<TaggedItem, 'type'>, margin: number): void {
    let last: Line[] = []
    for (const term of terms) {
      last = this.filled(term, margin)
      this.put(last, margin)
    }
    const body = () => this.blocks(children, margin + indent)
    if (parted) this.sheet.gap()
    if (!stacked && !parted && last.length === 1 && widest(last) < indent) this.sheet.besideLast(body)
    else body()
  }

  private table(table: Table, margin: number): void {
    const layout = this.tableLayout(table, margin)
    const spare = this.sheet.room(margin) - layout.width
    if (spare < 0 && layout.width > WIDEST_TABLE) {
      for (const { cell } of layout.cells) this.blocks(cell.children, margin)
      return
    }
    const column = this.sheet.column(margin) + (table.centered ? Math.max(0, spare >> 1) : 0)
    for (const line of drawTable(table, layout)) this.sheet.put(line, column)
  }
}
