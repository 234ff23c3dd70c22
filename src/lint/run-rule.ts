/** Runs one rule, and turns what it reports into findings. */
import { causeOf } from '../input/error.js'
import type { Span } from '../roff/source.js'
import type { Page } from './page.js'
import type { Details, Replacement } from './rule.js'
import type { ActiveRule, Finding, Fix } from './types.js'

/** Returns why the rule failed, if it did. The findings have offsets, but no lines and columns yet. */
export function runRule(page: Page, active: ActiveRule, hints: boolean, findings: Finding[]): string | undefined {
  const { rule, options } = active
  const report = (where: Span, message: string, details?: Details) => {
    const { start, end } = checked(where, page.text)
    const severity = active.severity ?? details?.severity ?? rule.severity
    const fix = fixFrom('safe', details?.safe, where, page.text) ?? fixFrom('unsafe', details?.unsafe, where, page.text)
    findings.push({ rule: rule.id, severity, message, start, end, line: 0, column: 0, endLine: 0, endColumn: 0, fix })
  }
  try {
    // A hint that is not shown still keeps a suppression in use, and a configured severity makes it more than a hint.
    rule.check(page, report, options, hints || page.suppressions.length > 0 || active.severity !== undefined)
    return undefined
  } catch (error) {
    return `the rule ${rule.id} failed: ${causeOf(error)}`
  }
}

function fixFrom(safety: Fix['safety'], given: Replacement | undefined, where: Span, text: string): Fix | undefined {
  if (given === undefined) return undefined
  const all = typeof given === 'string' ? [{ start: where.start, end: where.end, text: given }] : given
  const edits = all
    .filter((edit) => text.slice(checked(edit, text).start, edit.end) !== edit.text)
    .sort((a, b) => a.start - b.start || a.end - b.end)
  edits.forEach((edit, index) => {
    if (typeof edit.text !== 'string') throw new Error('an edit of its fix has no text')
    if (edit.start < (edits[index - 1]?.end ?? 0)) throw new Error('the edits of one fix overlap')
  })
  return edits.length > 0 ? { safety, edits } : undefined
}

function checked(span: Span, text: string): Span {
  const { start, end } = span
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= text.length) return span
  throw new Error(`the offsets ${start} to ${end} are not a stretch of the page`)
}
