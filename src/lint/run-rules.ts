/** Runs rules, and turns what they report into findings. */
import { causeOf } from '../common/errors.js'
import type { Span } from '../roff/source.js'
import type { Page } from './page/types.js'
import type { Details, Replacement } from './rule.js'
import type { ActiveRule, Finding, Fix } from './types.js'

/** The findings have offsets, but no lines and columns yet. `fail` is told of each rule that throws. */
export function runRules(
  page: Page,
  rules: readonly ActiveRule[],
  hints: boolean,
  fail: (id: string, message: string) => void,
): Finding[] {
  const findings: Finding[] = []
  const { text } = page
  let index = 0
  const report = (where: Span, message: string, details?: Details) => {
    const { rule, severity: chosen } = rules[index] as ActiveRule
    const { start, end } = checked(where, text)
    const severity = chosen ?? details?.severity ?? rule.severity
    const fix =
      details && (fixFrom('safe', details.safe, where, text) ?? fixFrom('unsafe', details.unsafe, where, text))
    const finding: Finding = {
      rule: rule.id,
      severity,
      message,
      start,
      end,
      line: 0,
      column: 0,
      endLine: 0,
      endColumn: 0,
      fix,
    }
    if (details?.cause !== undefined) finding.cause = details.cause
    findings.push(finding)
  }
  // A hint that is not shown still keeps a suppression in use, and a configured severity makes it more than a hint.
  const hintsCount = hints || page.suppressions.length > 0
  for (; index < rules.length; index++) {
    const { rule, options, severity } = rules[index] as ActiveRule
    try {
      rule.check(page, report, options, hintsCount || severity !== undefined)
    } catch (error) {
      fail(rule.id, `the rule ${rule.id} failed: ${causeOf(error)}`)
    }
  }
  return findings
}

function fixFrom(safety: Fix['safety'], given: Replacement | undefined, where: Span, text: string): Fix | undefined {
  if (given === undefined) return undefined
  const all = typeof given === 'string' ? [{ start: where.start, end: where.end, text: given }] : given
  const edits = all.filter((edit) => text.slice(checked(edit, text).start, edit.end) !== edit.text)
  if (edits.length > 1) edits.sort(bySource)
  let reached = 0
  for (const edit of edits) {
    if (typeof edit.text !== 'string') throw new Error('an edit of its fix has no text')
    if (edit.start < reached) throw new Error('the edits of one fix overlap')
    reached = edit.end
  }
  return edits.length > 0 ? { safety, edits } : undefined
}

function checked(span: Span, text: string): Span {
  const { start, end } = span
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= text.length) return span
  throw new Error(`the offsets ${start} to ${end} are not a stretch of the page`)
}

export function bySource(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end
}
