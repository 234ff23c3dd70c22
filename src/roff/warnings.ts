/** What groff 1.23 warns of in a page that can be shown all the same. A problem is what cannot. */
import type { Font } from '../document/types.js'
import type { SourceLine } from './source.js'

export type Fault =
  /** Other devices have the font, and a terminal stays in the `current` one. `previous` is where `\fP` led before. */
  | { kind: 'missing-font'; name: string; translated: boolean; current: Font; previous: Font }
  /** `taker` is the call or escape that wants a number. */
  | { kind: 'bad-number'; taker: string; text: string }
  /** In a condition, a definition or a macro. One in the page's own text is a problem. */
  | { kind: 'undefined-string'; name: string; written: string }
  /** A macro or string of the man package that groff has dropped, or never had. */
  | { kind: 'dropped-macro'; name: string }
  | { kind: 'dropped-string'; name: string }
  /** A size such as `\s12`, of which groff 1.23 takes one digit and prints the other. */
  | { kind: 'two-digit-size'; written: string }

export type Warning = Fault & {
  /** The page's line that was being run, and whether the fault lies in a macro or file that this called. */
  line: SourceLine
  nested: boolean
}
