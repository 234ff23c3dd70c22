/** Tables as tbl source. */
import { plainText } from '../../document/inline.js'
import type { Table, TableCell } from '../../document/table.js'
import type { Inline } from '../../document/types.js'
import { cellInlines, layOut, type Slot } from '../cells.js'
import { textColumns } from '../text/columns.js'
import { protectLine } from './escape.js'
import { fill } from './fill.js'
import { withEscapes } from './fonts.js'
import { flatten, lineRuns } from './words.js'

const GAP = 3
const NARROWEST = 8
const RULES = { single: '_', double: '=' }
const KEYS = { center: 'c', right: 'r', numeric: 'n' }

export function tableLines(table: Table, room: number): string[] {
  const grid = layOut(table)
  const { widths, gap } = fit(grid, room - (table.frame || table.grid ? GAP : 0))
  const fillsLine = widths.filter(Boolean).length === 1
  const formats: string[] = []
  const data: string[] = []
  for (const [index, slots] of grid.entries()) {
    const { header, ruleAbove } = table.children[index] ?? {}
    const keys = slots.map((slot, column) => {
      if (typeof slot === 'string') return slot === 'above' ? '^' : 's'
      const width = index > 0 || !widths[column] ? '' : fillsLine ? 'x' : `w(${widths[column]}n)`
      return `${slot.align ? KEYS[slot.align] : 'l'}${header ? 'B' : ''}${gap === GAP ? '' : gap}${width}`
    })
    formats.push(keys.join(' '))
    if (ruleAbove && !table.grid) data.push(RULES[ruleAbove])
    const cells = slots.flatMap((slot, column) => {
      if (typeof slot === 'string') return slot === 'above' ? [''] : []
      return [cellSource(slot, slot.colSpan ? 0 : (widths[column] ?? 0), room, header)]
    })
    while (cells.at(-1) === '') cells.pop()
    data.push(cells.join('\t') || '\\&')
  }
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop()
  if (table.ruleBelow && !table.grid) data.push(RULES[table.ruleBelow])
  const frame = table.grid ? 'allbox' : table.frame && (table.frame === 'double' ? 'doublebox' : 'box')
  // Otherwise tbl warns whenever a row falls near the end of a page, even on a terminal.
  const options = [frame ?? 'nokeep', table.centered && 'center'].filter(Boolean).join(' ')
  return ['.TS', `${options};`, `${formats.join('\n')}.`, data.join('\n'), '.TE']
}

const shownLines = (cell: TableCell): string[] => plainText(flatten(cellInlines(cell), false)).split('\n')
const longest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, textColumns(text)), 0)

/** For each column, the width at which its text must wrap for the table to fit; 0 where it need not. */
function fit(grid: Slot[][], room: number): { widths: number[]; gap: number } {
  const columns = (grid[0] ?? []).map((_slot, column) => {
    const lines = grid.flatMap(({ [column]: slot }) =>
      typeof slot === 'object' && !slot.colSpan ? shownLines(slot) : [],
    )
    return { natural: longest(lines), least: Math.max(NARROWEST, longest(lines.flatMap((line) => line.split(' ')))) }
  })
  const widthsAt = (cap: number) => columns.map(({ natural, least }) => Math.min(natural, Math.max(least, cap)))
  let gap = GAP
  const total = (widths: number[]) => widths.reduce((sum, width) => sum + width + gap, -gap)
  while (gap > 1 && total(widthsAt(NARROWEST)) > room) gap--
  let cap = room
  while (cap > NARROWEST && total(widthsAt(cap)) > room) cap--
  return { gap, widths: widthsAt(cap).map((width, column) => (width < (columns[column]?.natural ?? 0) ? width : 0)) }
}

/** mandoc runs no macro in a cell, not even `.br`, so fonts and breaks are escapes. */
function cellLines(inlines: Inline[], room: number): string[] {
  const lines: string[] = []
  for (const line of fill(inlines, room, (runs) => protectLine(withEscapes(runs))).lines) {
    if (line !== '.br' && line !== '.sp') lines.push(line)
    else lines.push(`${lines.pop()}\\p`, ...(line === '.sp' ? ['\\~\\p'] : []))
  }
  return lines
}

function cellSource(cell: TableCell, width: number, room: number, header: boolean | undefined): string {
  if (cell.rule) return RULES[cell.rule]
  const inlines: Inline[] = flatten(cellInlines(cell), false)
  const lines = shownLines(cell)
  if (lines.length > 1 || longest(lines) > (width || room)) {
    return ['T{', '.na', '.nh', cellLines(inlines, width || room).join('\n') || '\\&', 'T}'].join('\n')
  }
  const runs = lineRuns(inlines).map((run) => (header && run.font === 'R' ? { ...run, font: 'B' as const } : run))
  const source = protectLine(withEscapes(runs, header ? 'B' : 'R'))
  return /^(?:[_=]|T\{)$/.test(source) ? `\\&${source}` : source
}
