import type { Ruling, Table } from '../../document/table.js'
import { Canvas } from './canvas.js'
import { type Line, widest } from './lines.js'
import { sideRules, type TextCell } from './table-cells.js'
import { spanWidth, type TableLayout } from './table-layout.js'

/** A row, with the horizontal line above it. One more, with no height, holds the line below the table. */
interface Band {
  rule: Ruling | undefined
  height: number
  /** The first line of text; the rule is on the line before. */
  y: number
}

const NO_BAND: Band = { rule: undefined, height: 0, y: 0 }
const ruleHeight = ({ rule }: Band) => (rule ? 1 : 0)

function bandsOf(table: Table, cells: TextCell[]): Band[] {
  const inner = table.grid ? 'single' : undefined
  const bands: Band[] = table.children.map(({ ruleAbove }, index) => ({
    rule: (index === 0 ? table.frame : undefined) ?? ruleAbove ?? inner,
    height: 1,
    y: 0,
  }))
  bands.push({ rule: table.frame ?? table.ruleBelow ?? inner, height: 0, y: 0 })

  for (const { top, bottom, lines } of cells.toSorted((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    const spanned = bands.slice(top, bottom)
    const height = spanned.reduce((sum, band, index) => sum + band.height + (index > 0 ? ruleHeight(band) : 0), 0)
    const last = spanned.at(-1)
    if (last) last.height += Math.max(0, lines.length - height)
  }

  let y = 0
  for (const band of bands) {
    band.y = y + ruleHeight(band)
    y = band.y + band.height
  }
  return bands
}

/** How far the text of a cell stands from its left edge. The lines of a cell move together. */
function offsetOf({ cell, lines, shift }: TextCell, width: number): number {
  if (shift !== undefined) return shift
  const spare = cell.align ? width - widest(lines) : 0
  return cell.align === 'right' ? spare : spare >> 1
}

export function drawTable(table: Table, { cells, columns, width }: TableLayout): Line[] {
  const bands = bandsOf(table, cells)
  const canvas = new Canvas(width, bands.at(-1)?.y ?? 0)
  const edgeBefore = (index: number) => {
    const previous = columns[index - 1]
    if (!previous) return 0
    return Math.min(previous.start + previous.width + (previous.gap >> 1), width - 1)
  }

  for (const placed of cells) {
    const { cell, lines } = placed
    const [above = NO_BAND, below = NO_BAND] = [bands[placed.top], bands[placed.bottom]]
    const [left, right] = [edgeBefore(placed.left), edgeBefore(placed.right)]
    const [top, bottom] = [above.y - ruleHeight(above), below.y - 1]
    const { before, after } = sideRules(table, placed, columns.length)
    if (above.rule) canvas.across(top, left, right, above.rule)
    if (below.rule) canvas.across(bottom, left, right, below.rule)
    if (cell.rule) canvas.across(above.y, left, right, cell.rule)
    if (before) canvas.down(left, !above.rule && canvas.hasDown(left, top - 1) ? top - 1 : top, bottom, before)
    if (after) canvas.down(right, !above.rule && canvas.hasDown(right, top - 1) ? top - 1 : top, bottom, after)

    const x = (columns[placed.left]?.start ?? 0) + offsetOf(placed, spanWidth(columns, placed))
    const spareLines = below.y - ruleHeight(below) - above.y - lines.length
    const y = above.y + (placed.bottom > placed.top + 1 ? spareLines >> 1 : 0)
    for (const [index, line] of lines.entries()) canvas.write(x, y + index, line)
  }
  return canvas.lines()
}
