/** The strings and registers by which a user sets how groff renders man and mdoc pages. A page may read them. */
import { UNITS_PER_COLUMN, UNITS_PER_LINE } from './expression.js'

/** The adjustment mode, and the fonts of headings and of references. A page's own definition is kept. */
export const OPTION_STRINGS: ReadonlyMap<string, string> = new Map(Object.entries({ AD: 'b', HF: 'B', MF: 'I' }))

/** Those of one letter are left out: `\nD` is far likelier to be a C string that lacks its `\e`. */
export const OPTION_REGISTERS = {
  BP: 7 * UNITS_PER_COLUMN,
  IN: 7 * UNITS_PER_COLUMN,
  SN: 3 * UNITS_PER_COLUMN,
  TS: UNITS_PER_COLUMN,
  FT: -3 * UNITS_PER_LINE,
  PO: 0,
  CS: 0,
  CT: 0,
  CHECKSTYLE: 0,
}
