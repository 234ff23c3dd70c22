/** The conventions that differ between releases of the Linux man-pages. */
export interface Style {
  /** The man-pages' own house style is in force, not only what suits any project. */
  house: boolean
  release: string
  /** Known headings, in their order. */
  sectionOrder: readonly string[]
  standardsHeading: 'CONFORMING TO' | 'STANDARDS'
  librarySection: boolean
  /** `.TH` may name the manual in a fifth argument. */
  manualArgument: boolean
  titleCase: 'upper' | 'real'
  /** Pages with tables start with `'\" t`. */
  tableComment: boolean
  listMarkers: boolean
  /** "Linux 2.6", not "kernel 2.6". */
  linuxVersionWording: boolean
  /** `\[aq]`, not `\(aq`. */
  bracketGlyphs: boolean
  lowercaseGlibc: boolean
  symbolicLinkTerm: boolean
  /** "Null character" is a term of its own, not a mistake for "null byte". */
  nullCharacterTerm: boolean
  cancellation: 'cancellation' | 'cancelation'
  /** Empty lines in examples are `\&`. */
  dummyInExamples: boolean
  paragraphMacro: 'PP' | 'P'
  /** Stacked tags use `.TQ`. */
  stackedTagMacro: boolean
  backslash: '\\e' | '\\[rs]'
  /** `\f[B]`, not `\fB`. */
  bracketFonts: boolean
}
