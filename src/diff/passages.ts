/** Takes a section apart into the pieces that are compared first: paragraphs, terms, lines and table rows. */
import { oneLine, sameFont, text } from '../document/inline.js'
import type { Table, TableRow } from '../document/table.js'
import type { Block, Font, Inline, Spaced, TaggedItem, Text } from '../document/types.js'
import { TEXT_MARGIN } from '../render/text/blocks.js'
import { textColumns } from '../render/text/columns.js'
import type { Layout } from './layout.js'
import { fontName, linesOf } from './words.js'

export interface Passage {
  /** Passages with the same key have the same words in the same fonts. */
  key: string
  runs: Text[]
  layout: Layout
}

const BETWEEN_CELLS = '│'

export function passagesOf(blocks: readonly Block[]): Passage[] {
  const collector = new Collector()
  collector.blocks(blocks, TEXT_MARGIN, true)
  return collector.passages
}

/** The text, with the font's name before each visible character that changes it. */
function keyOf(runs: Text[], literal: boolean): string {
  // Spaces count in an example only, so the same text may have other words there.
  const parts = [literal ? '\n' : '']
  let font: Font = {}
  for (const run of runs) {
    const visible = sameFont(run, font) ? -1 : run.value.search(/[^ ]/)
    if (visible < 0) parts.push(run.value)
    else {
      parts.push(run.value.slice(0, visible), `\n${fontName(run)}\n`, run.value.slice(visible))
      font = run
    }
  }
  return parts.join('')
}

class Collector {
  readonly passages: Passage[] = []
  private gap = 0
  /** Bullets that wait for the text beside them. */
  private bullets: Text[] = []

  blocks(blocks: readonly Block[], indent: number, atTop: boolean): void {
    for (const [index, block] of blocks.entries()) this.block(block, indent, atTop && index === 0)
  }

  private block(block: Block, indent: number, atTop: boolean): void {
    if (block.type === 'indent') this.blocks(block.children, indent + block.amount, atTop)
    else if (block.type === 'taggedList' || block.type === 'bulletList') {
      for (const [index, item] of block.children.entries()) {
        this.space(item, atTop && index === 0)
        if (item.type === 'taggedItem') this.terms(item, indent)
        else this.bullets.push(text(`${item.marker} `))
        this.blocks(item.children, indent + item.indent, true)
        if (this.bullets.length > 0) this.add([], { kind: 'text', indent })
      }
    } else if (block.type === 'section') {
      this.space({}, atTop)
      this.lines(block.heading, { kind: 'subheading', indent: Math.min(block.depth + 1, TEXT_MARGIN - 1) })
      this.blocks(block.children, TEXT_MARGIN, true)
    } else {
      this.space(block, atTop)
      if (block.type === 'table') this.table(block, indent)
      else if (block.type === 'thematicBreak') this.lines([text('───')], { kind: 'text', indent })
      else if (block.type === 'preformatted') this.lines(block.children, { kind: 'example', indent })
      else this.lines(block.children, { kind: 'text', indent, hang: block.hang, align: block.align })
    }
  }

  private space({ tight }: Spaced, atTop: boolean): void {
    if (!tight && !atTop) this.gap++
  }

  private terms({ terms, stacked, parted, indent: bodyIndent }: TaggedItem, indent: number): void {
    for (const term of terms) {
      const couldStandBeside = term === terms.at(-1) && textColumns(oneLine(term)) < bodyIndent
      this.lines(term, { kind: 'term', indent, align: stacked && couldStandBeside ? 'above its text' : undefined })
    }
    if (parted) this.gap++
  }

  private lines(inlines: readonly Inline[], layout: Omit<Layout, 'gap'>): void {
    const lines = linesOf(inlines)
    for (const line of lines) {
      if (line.some(({ value }) => /[^ \t\u00a0]/.test(value))) this.add(line, layout)
      else if (line !== lines.at(-1)) this.gap++
    }
  }

  private add(line: Text[], layout: Omit<Layout, 'gap'>): void {
    const runs = this.bullets.concat(line)
    this.passages.push({ key: keyOf(runs, layout.kind === 'example'), runs, layout: { ...layout, gap: this.gap } })
    this.bullets = []
    this.gap = 0
  }

  private table(table: Table, indent: number): void {
    for (const row of table.children) {
      const aligns = row.children.map(({ align }) => align ?? 'left')
      const align = aligns.some((name) => name !== 'left') ? aligns.join(' ') : undefined
      this.lines(rowText(row), { kind: 'table row', indent, align, lines: linesAround(table, row) })
    }
  }
}

function rowText(row: TableRow): Text[] {
  return row.children.flatMap(({ children, rule, colSpan = 1 }, index) => [
    text(index > 0 ? ` ${BETWEEN_CELLS} ` : ''),
    text(rule ? '───' : ''),
    ...passagesOf(children).flatMap(({ runs }) => [text(' '), ...runs]),
    text(colSpan > 1 ? ` (${colSpan} columns)` : ''),
  ])
}

/** The lines of the whole table are told with its first and last rows. */
function linesAround(table: Table, row: TableRow): string {
  const isFirst = row === table.children[0]
  const lines = [
    isFirst && table.frame && `${table.frame} frame`,
    isFirst && table.grid && 'grid',
    !table.grid && row.ruleAbove && 'above',
    !table.grid && row.children.some((cell) => cell.ruleLeft ?? cell.ruleRight) && 'between cells',
    row === table.children.at(-1) && table.ruleBelow && 'below',
  ]
  return lines.filter(Boolean).join(', ')
}
