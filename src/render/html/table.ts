import type { Element, ElementContent } from 'hast'
import type { Table, TableCell, TableRow } from '../../document/table.js'
import type { Block } from '../../document/types.js'
import { wordId } from './names.js'
import { classes, element, onLines, textOf } from './nodes.js'
import { symbolKind } from './symbols.js'

type CellContent = (blocks: Block[]) => ElementContent[]

interface TableHooks {
  content: CellContent
  /** Is told of the first cell of each row that defines a term. */
  define(cell: Element, name: string): void
}

/** The wrapper lets a wide table scroll by itself. */
export function renderTable(table: Table, { content, define }: TableHooks): Element {
  const rows = table.children.map((row) => renderRow(row, content))
  const head = headLength(table.children)
  for (const row of rows.slice(head)) {
    const [first] = row.children
    const name = definedIn(row)
    if (name && first?.type === 'element' && first.tagName === 'td') define(first, name)
  }
  const groups = [element('thead', {}, rows.slice(0, head)), element('tbody', {}, rows.slice(head))]
  const properties = classes(
    table.frame && 'framed',
    table.grid && 'grid',
    table.centered && 'centered',
    (table.expanded || table.columns.some((column) => column.expanded)) && 'expanded',
    table.ruleBelow && 'rule-below',
  )
  const filled = groups.filter((group) => group.children.length > 0)
  for (const group of filled) group.children = onLines(group.children)
  return element('div', classes('table'), [element('table', properties, filled)])
}

/** A row defines the symbol or the placeholder, such as `%i`, that stands alone in its first cell, if another cell says something. */
function definedIn({ children: [first, ...others] }: Element): string | undefined {
  const text = first
    ? textOf(first)
        .trim()
        .replace(/^["“](.+)["”]$/, '$1')
    : ''
  const isTerm = symbolKind(text) !== undefined || /^%\w$/.test(text)
  return isTerm && others.some((cell) => textOf(cell).trim()) ? wordId(text.replace(/=$/, '')) : undefined
}

/** How many rows can go in `thead`: a cell cannot span from there into the body. */
function headLength(rows: TableRow[]): number {
  let length = 0
  let reach = 0
  for (const [index, row] of rows.entries()) {
    if (!row.header) break
    for (const cell of row.children) reach = Math.max(reach, index + (cell.rowSpan ?? 1))
    if (reach <= index + 1) length = index + 1
  }
  return length
}

function renderRow(row: TableRow, content: CellContent): Element {
  const cells = row.children.map((cell) => renderCell(cell, row, content))
  return element('tr', classes(row.ruleAbove && 'rule-above'), cells)
}

function renderCell(cell: TableCell, row: TableRow, content: CellContent): Element {
  const children = cell.rule ? [element('hr')] : content(cell.children)
  const properties = classes(
    cell.align === 'numeric' ? 'right' : cell.align,
    cell.wraps && 'wraps',
    cell.ruleLeft && 'rule-left',
    cell.ruleRight && 'rule-right',
  )
  if ((cell.colSpan ?? 1) > 1) properties.colSpan = cell.colSpan
  if ((cell.rowSpan ?? 1) > 1) properties.rowSpan = cell.rowSpan
  if (!row.header || cell.rule || children.length === 0) return element('td', properties, children)
  return element('th', { ...properties, scope: 'col' }, children)
}
