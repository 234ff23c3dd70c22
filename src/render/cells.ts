/** Tables for formats in which every row lists every column, and a cell holds only running text. */
import { text } from '../document/inline.js'
import type { Table, TableCell } from '../document/table.js'
import type { Block, Inline } from '../document/types.js'
import { placeCells } from './grid.js'

/** A cell, or a place that the cell above or to the left reaches into. */
export type Slot = TableCell | 'above' | 'left'

export function layOut(table: Table): Slot[][] {
  const { cells, columnCount } = placeCells(table)
  const length = Math.max(columnCount, 1)
  const grid = table.children.map(() => Array.from({ length }, (): Slot => ({ type: 'tableCell', children: [] })))
  for (const { cell, left, right, top, bottom } of cells) {
    for (const [down, slots] of grid.slice(top, bottom).entries()) {
      slots.fill('left', left + 1, right)
      slots[left] = down > 0 ? 'above' : cell
    }
  }
  return grid
}

/** The cell's text, with a break wherever a block or one of its lines ends. */
export function cellInlines(cell: TableCell): Inline[] {
  return linesOf(cell.children).flatMap((line, index): Inline[] => (index > 0 ? [{ type: 'break' }, ...line] : line))
}

function linesOf(blocks: Block[]): Inline[][] {
  return blocks.flatMap((block): Inline[][] => {
    switch (block.type) {
      case 'paragraph':
        return [block.children]
      case 'preformatted':
        return [block.children.flatMap(withBreaks)]
      case 'section':
        return [block.heading, ...linesOf(block.children)]
      case 'indent':
        return linesOf(block.children)
      case 'taggedList':
        return block.children.flatMap((item) => [...item.terms, ...linesOf(item.children)])
      case 'bulletList':
        return block.children.flatMap((item) => {
          const [first = [], ...rest] = linesOf(item.children)
          return [[text(`${item.marker} `), ...first], ...rest]
        })
      case 'table':
        return block.children.flatMap((row) => row.children.map(cellInlines))
      default:
        return []
    }
  })
}

function withBreaks(node: Inline): Inline[] {
  if (node.type !== 'text') return [node]
  return node.value.split(/(\n)/).map((value) => (value === '\n' ? { type: 'break' } : { ...node, value }))
}
