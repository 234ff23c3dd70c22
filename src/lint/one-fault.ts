/** One fault gives one finding, also where two rules claim it. */

import { lastAtMost } from '../document/sorted.js'
import type { Selection } from './select-rules.js'
import type { Finding } from './types.js'

const GRAVITY = { hint: 0, warning: 1, error: 2 }

/** The findings must be in source order. */
export function oneForEachFault(findings: readonly Finding[], yieldsTo: Selection['yieldsTo']): Finding[] {
  if (findings.length < 2) return [...findings]
  const reaches = new Map<string, Reach>()
  const overlaps = (id: string, finding: Finding) => {
    const key = finding.severity === 'hint' ? `${id} hints` : id
    const reach = reaches.get(key) ?? reachOf(findings, id, finding.severity === 'hint')
    reaches.set(key, reach)
    const index = lastAtMost(reach.starts, lastOffset(finding))
    return (reach.starts[index] ?? Infinity) <= lastOffset(finding) && (reach.furthest[index] ?? -1) >= finding.start
  }
  const kept = new Map<string | number, Finding>()
  for (let index = 0; index < findings.length; index++) {
    const finding = findings[index] as Finding
    if (yieldsTo.get(finding.rule)?.some((id) => overlaps(id, finding))) continue
    const alone = findings.at(index - 1)?.start !== finding.start && findings.at(index + 1)?.start !== finding.start
    const key = alone ? index : faultOf(finding)
    const rival = kept.get(key)
    if (!rival || GRAVITY[finding.severity] > GRAVITY[rival.severity]) kept.set(key, finding)
  }
  return [...kept.values()]
}

/** Findings at one place with the same fix are one fault, whatever their rules. */
function faultOf({ start, end, fix, rule, message }: Finding): string {
  const edit = fix?.edits.length === 1 ? fix.edits[0] : undefined
  return edit ? `${start} ${edit.start} ${edit.end} ${edit.text}` : `${start}-${end} ${rule} ${message}`
}

/** Where a rule's findings start, and how far those up to each one reach. */
interface Reach {
  starts: number[]
  furthest: number[]
}

function reachOf(findings: readonly Finding[], id: string, hints: boolean): Reach {
  const reach: Reach = { starts: [], furthest: [] }
  for (const finding of findings) {
    if (finding.rule !== id || (finding.severity === 'hint' && !hints)) continue
    reach.starts.push(finding.start)
    reach.furthest.push(Math.max(lastOffset(finding), reach.furthest.at(-1) ?? 0))
  }
  return reach
}

function lastOffset({ start, end }: Finding): number {
  return Math.max(start, end - 1)
}
