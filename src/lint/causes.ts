/** One cause, such as a string that is not defined, is told once a page, however often it is used. */
import { SEVERITY_RANK } from './deduplicate.js'
import type { Edit } from './page/types.js'
import type { Finding, Fix } from './types.js'

/** The edits of all uses, less those that would make a safe fix unsafe. */
function fixOfAll({ safety }: Fix, uses: readonly Finding[]): Fix {
  const all = uses.flatMap(({ fix }) => (fix && (safety === 'unsafe' || fix.safety === 'safe') ? fix.edits : []))
  const edits: Edit[] = []
  for (const edit of all.sort((a, b) => a.start - b.start)) if (edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(edit)
  return { safety, edits }
}

function standingFor(uses: readonly Finding[], first: Finding): Finding {
  const message = `${first.message} (${uses.length} uses)`
  return { ...first, message, fix: first.fix && fixOfAll(first.fix, uses), uses }
}

/**
 * Of a rule's findings with one cause, keeps the first of the gravest. This comes last, after suppressions, the baseline
 * and the changed lines have had their say, so that a new use is still seen.
 */
export function oncePerCause(findings: Finding[]): Finding[] {
  const byCause = new Map<string, Finding[]>()
  for (const finding of findings) {
    if (finding.cause === undefined) continue
    const key = `${finding.rule} ${finding.cause}`
    if (!byCause.get(key)?.push(finding)) byCause.set(key, [finding])
  }
  if (byCause.size === 0) return findings
  const shown = new Map<Finding, Finding>()
  for (const uses of byCause.values()) {
    const first = uses.reduce((a, b) => (SEVERITY_RANK[b.severity] > SEVERITY_RANK[a.severity] ? b : a))
    shown.set(first, uses.length > 1 ? standingFor(uses, first) : first)
  }
  return findings.flatMap((finding) => (finding.cause === undefined ? finding : (shown.get(finding) ?? [])))
}
