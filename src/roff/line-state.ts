import type { Formatter } from './formatter.js'
import type { LineState } from './source.js'

/** The formatter's state now; the last one again if nothing has changed, which is so for most lines. */
export function stateOf({ flow, macros, section, inTable, altered }: Formatter, last: LineState): LineState {
  const { filled, hyphenates, indent, font } = flow.settings
  const { inExample, inItem, margin } = macros
  const bold = font.bold === true
  const italic = font.italic === true
  const same =
    last.filled === filled &&
    last.hyphenates === hyphenates &&
    last.indent === indent &&
    last.bold === bold &&
    last.italic === italic &&
    last.margin === margin &&
    last.item === inItem &&
    last.example === inExample &&
    last.table === inTable &&
    last.altered === altered &&
    last.section === section
  return same
    ? last
    : {
        filled,
        hyphenates,
        example: inExample,
        table: inTable,
        item: inItem,
        section,
        bold,
        italic,
        indent,
        margin,
        altered,
      }
}
