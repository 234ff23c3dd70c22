import type { Table } from '../../document/table.js'
import { TEXT_MARGIN, Typesetter } from './blocks.js'

/** The line that man(1) fills on a terminal of 80 columns. */
const USUAL_LINE_LENGTH = 78

/** The columns that a table takes in a section of a page on such a terminal, its frame included and its margin not. */
export function tableWidth(table: Table): number {
  return new Typesetter(USUAL_LINE_LENGTH, false).tableLayout(table, TEXT_MARGIN).width
}
