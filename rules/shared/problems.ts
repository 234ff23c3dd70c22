/** The parser's problems, as the rules that present them need them. */
import type { Page, Problem, ProblemKind, Report } from '../../src/lint/rule.js'

/** `advice` says what to write instead, where the parser's message does not go on to do so. */
export function reportProblems(page: Page, report: Report, kind: ProblemKind, advice?: string): void {
  for (const problem of page.problems) {
    if (problem.kind !== kind) continue
    const { message } = problem
    report(problem, advice && !message.includes('; ') ? `${message}; ${advice}` : message)
  }
}

type Construct = 'table' | 'escape' | 'call'

function constructOf(page: Page, problem: Problem): Construct {
  if (problem.subject?.startsWith('\\')) return 'escape'
  const { state, role } = page.lineAt(problem.start)
  return state.table || role === 'equation' ? 'table' : 'call'
}

/** Valid input that manwright cannot show has no rule of its own; the rule for that construct warns of it. */
export function reportUnsupported(page: Page, report: Report, construct: Construct): void {
  for (const problem of page.problems) {
    if (problem.kind !== 'unsupported' || constructOf(page, problem) !== construct) continue
    // That standard input has no files to include is no fault of the page.
    if (page.lineAt(problem.start).name !== 'so') report(problem, problem.message, { severity: 'warning' })
  }
}
