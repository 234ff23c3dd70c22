/** A parsed equation, from which both the MathML and the linear text are made. */

export type Variant = 'normal' | 'italic' | 'bold'
export type Alignment = 'left' | 'center' | 'right'

export type Formula =
  /** What stood between two spaces, such as `2x+1`. */
  | { kind: 'word'; text: string }
  /** Quoted text. */
  | { kind: 'text'; text: string }
  /** An upright function name, such as `sin`. */
  | { kind: 'function'; text: string }
  | { kind: 'space'; thin: boolean }
  | { kind: 'row'; items: Formula[] }
  | { kind: 'font'; variant: Variant; body: Formula }
  | { kind: 'fraction'; numerator: Formula; denominator: Formula }
  | { kind: 'root'; body: Formula }
  /** Scripts stand beside the base, limits under and over it. */
  | { kind: 'scripts' | 'limits'; base: Formula; low?: Formula; high?: Formula }
  /** `combining` is the mark as it is written after a letter in plain text. */
  | { kind: 'accent'; base: Formula; mark: Formula; combining?: string; under: boolean }
  | { kind: 'fence'; open: string; close: string; body: Formula }
  /** A pile is a matrix of one column. */
  | { kind: 'matrix'; columns: Column[] }

export interface Column {
  align: Alignment
  cells: Formula[]
}

export function row(items: Formula[]): Formula {
  return items.length === 1 && items[0] ? items[0] : { kind: 'row', items }
}

/** A matrix line by line. Short columns are made up with empty cells only as far as a later column needs it. */
export function matrixRows(columns: Column[]): Formula[][] {
  const rows: Formula[][] = []
  for (const [place, { cells }] of columns.entries()) {
    for (const [index, cell] of cells.entries()) {
      const line = rows[index] ?? []
      while (line.length < place) line.push(row([]))
      line.push(cell)
      rows[index] = line
    }
  }
  return rows
}
