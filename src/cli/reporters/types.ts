import type { Edit } from '../../lint/page/types.js'
import type { Rule, Severity } from '../../lint/rule.js'
import type { Finding, Fix } from '../../lint/types.js'

/** A finding as it is shown. One that comes from the cache has no edits. */
export interface Reported extends Omit<Finding, 'fix'> {
  fix?: { safety: Fix['safety']; edits?: readonly Edit[] } | undefined
}

export interface CheckedPage {
  name: string
  findings: readonly Reported[]
  /** Whether only the rules for broken pages ran, because a tool made the page. */
  generated?: boolean
  /** The text that the findings lie in. It may have to be read, so it is asked for only where needed. */
  text(): string
}

export interface Totals extends Record<Severity | Fix['safety'], number> {
  pages: number
  generated: number
  /** Findings passed over because the baseline has them. */
  known: number
  /** Messages about pages that could not be checked. */
  failures: string[]
  /** The command that makes the safe fixes. */
  fixCommand: string
}

export interface ReporterOptions {
  color: boolean
  /** The terminal's columns. */
  width: number
  version: string
  /** A rule that has been run, by its id. */
  ruleOf(id: string): Rule | undefined
}

/** Gives its output piece by piece, so that no run holds all its findings at once. */
export interface Reporter {
  page(page: CheckedPage): Iterable<string>
  end(totals: Totals): string
}
