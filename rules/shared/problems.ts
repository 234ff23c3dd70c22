/** The parser's problems, as the rules that present them need them. */
import type { Page, Problem, ProblemKind, Report } from '../../src/lint/rule.js'
import { matterOfTaste } from './taste.js'

/** What to write instead, for the messages that a pattern matches. */
type Advice = readonly (readonly [RegExp, string])[]

/** Where the parser's message does not go on to say what to write instead, the first advice that fits does. */
export function reportProblems(page: Page, report: Report, kind: ProblemKind, advice: Advice): void {
  for (const problem of page.problems) {
    if (problem.kind !== kind) continue
    const { message } = problem
    const remedy = message.includes('; ') ? undefined : advice.find(([pattern]) => pattern.test(message))?.[1]
    report(problem, remedy ? `${message}; ${remedy}` : message, { unsafe: problem.replacement })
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
    const { name } = page.lineAt(problem.start)
    if (name === 'so') continue
    // Nor is a request that groff carries out and we pass over.
    const severity = problem.subject === name ? matterOfTaste(page) : undefined
    report(problem, problem.message, { severity: severity ?? 'warning' })
  }
}
