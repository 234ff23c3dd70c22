import type { Page } from './page/types.js'
import { objectionTo } from './readers/index.js'
import type { Finding, LintSetup } from './types.js'

/** Takes a finding's fix away, and leaves the reason in its place. */
export function withhold(finding: Finding, reason: string): void {
  if (finding.fix) finding.withheld = { safety: finding.fix.safety, reason }
  finding.fix = undefined
}

/** Withholds each fix that another reader of the page objects to. If the fix was all of the advice, the finding goes too. */
export function withoutHarmfulFixes(findings: readonly Finding[], page: Page, { rules }: LintSetup): Finding[] {
  return findings.filter((finding) => {
    const reason = finding.fix && objectionTo(page, finding.fix.edits, finding.fix.safety)
    if (!reason) return true
    withhold(finding, reason)
    return !rules.find(({ rule }) => rule.id === finding.rule)?.rule.cosmetic
  })
}
