/** Findings as the library gives them. */
import { type LineEnd, withLineEnds } from '../common/line-ends.js'
import { locator } from '../lint/page/positions.js'
import type { Edit } from '../lint/page/types.js'
import type { Severity } from '../lint/rule.js'
import type { Finding as EngineFinding } from '../lint/types.js'

/** Lines and columns count from 1; the end is the place after the finding. */
export interface Finding {
  line: number
  column: number
  endLine: number
  endColumn: number
  /** The rule's id, or `incomplete` where the page could not be checked in full. */
  rule: string
  severity: Severity
  message: string
  fix: 'safe' | 'unsafe' | null
  /** What the fix replaces, in order, by offsets in the page's text with its own line ends. Empty without a fix. */
  edits: Edit[]
}

/** The fields of `--format json`, less `file`. */
export function fieldsOf(finding: EngineFinding): Omit<Finding, 'edits'> {
  const { line, column, endLine, endColumn, rule, severity, message, fix } = finding
  return { line, column, endLine, endColumn, rule, severity, message, fix: fix?.safety ?? null }
}

/** `text` gives the text that the findings lie in, whose lines ended in `lineEnd`. It is called only where needed. */
export function publicFindings(findings: readonly EngineFinding[], text: () => string, lineEnd: LineEnd): Finding[] {
  const locate = lineEnd === '\r\n' && findings.length > 0 ? locator(text()) : undefined
  const moved = (offset: number) => offset + (locate ? locate(offset).line - 1 : 0)
  const asSaved = (edit: Edit): Edit => ({
    start: moved(edit.start),
    end: moved(edit.end),
    text: withLineEnds(edit.text, lineEnd),
  })
  return findings.map((finding) => ({ ...fieldsOf(finding), edits: finding.fix?.edits.map(asSaved) ?? [] }))
}
