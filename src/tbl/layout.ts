/** The lines of a table before its data: the options, and the layout that says how each cell is set. */
import type { Ruling, Table, TableColumn } from '../document/table.js'
import { evaluate, toColumns } from '../roff/expression.js'
import { checkLimit } from '../roff/limits.js'
import { excerpt } from '../roff/problems.js'

export type Complain = (message: string, subject?: string) => void

export interface Options {
  separator: string
  trimsCells: boolean
}

export interface CellLayout {
  /** `l`, `c`, `r`, `n` or `a` for text, `s` or `^` for a span, `_` or `=` for a line. */
  key: string
  font?: string
  ruleLeft?: Ruling | undefined
  ruleRight?: Ruling | undefined
}

const OPTION = /([A-Za-z]+)(?:[ \t]{0,9}\((\)(?=\))|[^)]{0,20})\))?/g
const PRINT_OPTIONS = new Set(['linesize', 'delim', 'decimalpoint', 'nokeep', 'nowarn', 'experimental'])

export function readOptions(line: string, table: Table, complain: Complain): Options {
  const options = { separator: '\t', trimsCells: false }
  OPTION.lastIndex = 0
  for (let match = OPTION.exec(line); match; match = OPTION.exec(line)) {
    const { 1: word = '', 2: argument } = match
    const name = word.toLowerCase()
    if (name === 'tab' && argument?.length === 1) options.separator = argument
    else if (name === 'tab') complain('The tab option takes one character, as in tab(;)', word)
    else if (name === 'box' || name === 'frame') table.frame ??= 'single'
    else if (name === 'doublebox' || name === 'doubleframe') table.frame = 'double'
    else if (name === 'allbox') {
      table.grid = true
      table.frame ??= 'single'
    } else if (name === 'center' || name === 'centre') table.centered = true
    else if (name === 'expand') table.expanded = true
    else if (name === 'nospaces') options.trimsCells = true
    else if (!PRINT_OPTIONS.has(name)) complain(`"${excerpt(word)}" is no table option`, word)
  }
  return options
}

const NAME = String.raw`[ \t]{0,9}(?:\([^)]{0,40}\)|\d|[^\s.,|][^\s.,|]?)`
const TOKEN = new RegExp(
  String.raw`[fFmM]${NAME}|[wW][ \t]{0,9}(?:\((?:[^()]|\([^()]{0,40}\)|\(){0,80}?\)|\d+)|[pPvV][ \t]{0,9}[+-]?\d+|\d+|\S`,
  'g',
)

/** Adds the rows of one layout line. Returns false at a character that cannot be in a layout. */
export function readLayoutLine(
  line: string,
  rows: CellLayout[][],
  columns: TableColumn[],
  complain: Complain,
): boolean {
  for (const written of line.includes(',') ? line.split(',') : [line]) {
    const row: CellLayout[] = []
    let bars = 0
    for (const token of written.match(TOKEN) ?? []) {
      const letter = token.charAt(0).toLowerCase()
      const cell = row.at(-1)
      if (letter === '.') break
      if (letter === '|') bars++
      else if ('lcrnas^_-='.includes(letter)) {
        checkLimit('indent', row.push({ key: letter === '-' ? '_' : letter, ruleLeft: rulingOf(bars) }))
        columns[row.length - 1] ??= {}
        bars = 0
      } else if (!cell || !modify(cell, columns[row.length - 1] ?? {}, letter, token)) {
        complain(`"${excerpt(token)}" cannot stand here in a table's layout, which ends with a period`, token)
        return false
      }
    }
    const last = row.at(-1)
    if (!last) continue
    last.ruleRight = rulingOf(bars)
    rows.push(row)
  }
  return true
}

function rulingOf(bars: number): Ruling | undefined {
  return bars === 0 ? undefined : bars === 1 ? 'single' : 'double'
}

const argumentOf = (token: string) =>
  token
    .slice(1)
    .trim()
    .replace(/^\((.*)\)$/, '$1')

function modify(cell: CellLayout, column: TableColumn, letter: string, token: string): boolean {
  if (letter === 'b') cell.font = cell.font === 'I' ? 'BI' : 'B'
  else if (letter === 'i') cell.font = cell.font === 'B' ? 'BI' : 'I'
  else if (letter === 'f') cell.font = argumentOf(token)
  else if (letter === 'x') column.expanded = true
  else if (letter === 'w') {
    const width = toColumns(evaluate(argumentOf(token), 'n') ?? 0)
    checkLimit('indent', width)
    if (width > 0) column.minWidth = width
  } else if (letter >= '0' && letter <= '9') {
    checkLimit('indent', Number(token))
    column.gap = Number(token)
  } else return 'tduezpvm'.includes(letter)
  return true
}
