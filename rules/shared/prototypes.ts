/** The C prototypes in the SYNOPSIS of a page in section 2 or 3. */
import type { Page, SourceLine } from '../../src/lint/rule.js'
import { oncePer } from './once.js'
import { findSection, linesOf } from './sections.js'

/** A type, and then a name with its parenthesis. `void (*signal(int))(int)` declares signal. */
const DECLARED = /^(?:\[\[\w+\]\] )?\w[\w ]*[ *]+(?:\(\*)?(\w+)\((?!\*)/
const NO_DECLARATION = /^(?:typedef|return|(?:extern )?typeof)\b/

export interface SynopsisLine {
  line: SourceLine
  text: string
  /** The function whose prototype starts on this line. */
  declares: string | undefined
}

/** The lines that font macros set there. The feature tests and remarks after them are text lines. */
export const synopsisLines = oncePer((page: Page): readonly SynopsisLine[] => {
  const synopsis = findSection(page, 'SYNOPSIS')
  if (!synopsis || !/^[23]/.test(page.file?.section ?? page.document.title.section)) return []
  return linesOf(page, synopsis)
    .filter((line) => line.name === 'B' || line.name === 'BI')
    .map((line) => {
      const text = page.lineText(line)
      return { line, text, declares: NO_DECLARATION.test(text) ? undefined : DECLARED.exec(text)?.[1] }
    })
})
