/** A Code Quality report, which GitLab shows on a merge request. */
import { printable, printableJson } from '../../common/printable.js'
import { lineReader } from '../../project/baseline/format.js'
import { digest } from '../../project/cache/digest.js'
import { kindOf } from './by-rule.js'
import type { Reporter } from './types.js'

const SEVERITIES = { error: 'critical', fault: 'major', style: 'minor', hint: 'info' } as const

export function createReporter(): Reporter {
  let opened = false
  return {
    *page({ name: path, findings, text }) {
      const lineOf = lineReader(text())
      const seen = new Map<string, number>()
      for (const finding of findings) {
        // GitLab tells new findings from old by their fingerprints, which must outlast a move to another line.
        const identity = JSON.stringify([path, finding.rule, lineOf(finding)])
        const nth = (seen.get(identity) ?? 0) + 1
        seen.set(identity, nth)
        const issue = {
          description: printable(finding.message),
          check_name: finding.rule,
          fingerprint: digest(identity + nth),
          severity: SEVERITIES[kindOf(finding)],
          location: { path, lines: { begin: finding.line, end: finding.endLine } },
        }
        yield `${opened ? ',' : '['}\n  ${printableJson(issue)}`
        opened = true
      }
    },
    end: () => (opened ? '\n]\n' : '[]\n'),
  }
}
