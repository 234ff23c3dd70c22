/** One fault gives one finding, also where two rules claim it. */

import { lastAtMost } from '../document/sorted.js'
import type { Selection } from './select-rules.js'
import type { Finding } from './types.js'

export const SEVERITY_RANK = { hint: 0, warning: 1, error: 2 }

/** The findings must be in source order. */
export function deduplicate(findings: readonly Finding[], yieldsTo: Selection['yieldsTo']): Finding[] {
  if (findings.length < 2) return [...findings]
  const intervalsByRule = new Map<string, Intervals>()
  const overlaps = (id: string, finding: Finding) => {
    const key = finding.severity === 'hint' ? `${id} hints` : id
    const intervals = intervalsByRule.get(key) ?? intervalsOf(findings, id, finding.severity === 'hint')
    intervalsByRule.set(key, intervals)
    const index = lastAtMost(intervals.starts, lastOffset(finding))
    return (
      (intervals.starts[index] ?? Infinity) <= lastOffset(finding) && (intervals.maxEnds[index] ?? -1) >= finding.start
    )
  }
  const kept = new Map<string | number, Finding>()
  for (let index = 0; index < findings.length; index++) {
    const finding = findings[index] as Finding
    if (yieldsTo.get(finding.rule)?.some((id) => overlaps(id, finding))) continue
    const alone = findings.at(index - 1)?.start !== finding.start && findings.at(index + 1)?.start !== finding.start
    const key = alone ? index : identityOf(finding)
    const duplicate = kept.get(key)
    if (!duplicate || SEVERITY_RANK[finding.severity] > SEVERITY_RANK[duplicate.severity]) kept.set(key, finding)
  }
  return [...kept.values()]
}

/** Findings at one place with the same fix are one fault, whatever their rules. */
function identityOf({ start, end, fix, rule, message }: Finding): string {
  const edit = fix?.edits.length === 1 ? fix.edits[0] : undefined
  return edit ? `${start} ${edit.start} ${edit.end} ${edit.text}` : `${start}-${end} ${rule} ${message}`
}

/** Where a rule's findings start, and how far those up to each one intervals. */
interface Intervals {
  starts: number[]
  maxEnds: number[]
}

function intervalsOf(findings: readonly Finding[], id: string, hints: boolean): Intervals {
  const intervals: Intervals = { starts: [], maxEnds: [] }
  for (const finding of findings) {
    if (finding.rule !== id || (finding.severity === 'hint' && !hints)) continue
    intervals.starts.push(finding.start)
    intervals.maxEnds.push(Math.max(lastOffset(finding), intervals.maxEnds.at(-1) ?? 0))
  }
  return intervals
}

function lastOffset({ start, end }: Finding): number {
  return Math.max(start, end - 1)
}
