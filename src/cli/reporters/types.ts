import type { Rule, Severity } from '../../lint/rule.js'
import type { Fix } from '../../lint/types.js'
import type { CheckedPage } from '../../project/checker.js'

export interface Totals extends Record<Severity | Fix['safety'], number> {
  pages: number
  generated: number
  /** Findings passed over because the baseline has them. */
  known: number
  /** Messages about pages that could not be checked. */
  failures: string[]
  /** The command that makes the safe fixes. There is none for a patch, whose lines are not on disk. */
  fixCommand: string | undefined
}

export interface ReporterOptions {
  color: boolean
  /** The terminal's columns, if the output goes to one. */
  columns: number | undefined
  /** Whether to give every finding as it comes, where a format would sort and fold them. */
  all: boolean
  version: string
  /** A rule that has been run, by its id. */
  ruleOf(id: string): Rule | undefined
}

/** Gives its output piece by piece, so that no run holds all its findings at once. */
export interface Reporter {
  page(page: CheckedPage): Iterable<string>
  end(totals: Totals): string
}
