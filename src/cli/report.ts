/** Prints findings as they come, counts them, and gives the exit status. */

import { relative } from 'node:path'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { STDIN_LABEL } from '../input/read.js'
import type { CheckedPage } from '../project/checker.js'
import type { PageListener } from '../project/listener.js'
import type { Workspace } from '../project/workspace.js'
import { isWithin, withSlashes } from '../system/paths.js'
import type { Options } from './commands.js'
import { fixCommand } from './fix-command.js'
import { isTerminal, print, printToStderr, terminalWidth, usesColor, warn } from './output.js'
import { caveats, findingCount, tally } from './reporters/summary.js'
import type { Reporter, ReporterOptions, Totals } from './reporters/types.js'
import { version } from './version.js'

/** Output to a file or a pipe is gathered up to this length, since a write for each page is slow. */
const BATCH_LENGTH = 65536

const REPORTERS = {
  pretty: () => import('./reporters/pretty.js'),
  gnu: () => import('./reporters/gnu.js'),
  json: () => import('./reporters/json.js'),
  sarif: () => import('./reporters/sarif.js'),
  github: () => import('./reporters/github.js'),
  gitlab: () => import('./reporters/gitlab.js'),
  review: () => import('./reporters/review.js'),
} satisfies Record<string, () => Promise<{ createReporter(options: ReporterOptions): Reporter }>>

/** A failure makes the exit status 2. */
export interface Report extends PageListener<CheckedPage> {
  /** So far. */
  readonly totals: Readonly<Totals>
  /** Gives the exit status. `headline` is a line for people, said before the summary. */
  finish(headline?: string): number
  /** Ends a run that an error has cut short. A format that can tell of failures does so; else it is thrown on. */
  abort(error: unknown): number
}

/** A forge looks for files from the top of its checkout, wherever a job runs, and names that folder in a variable. */
const TOP_VARIABLES: Readonly<Record<string, string>> = {
  github: 'GITHUB_WORKSPACE',
  sarif: 'GITHUB_WORKSPACE',
  gitlab: 'CI_PROJECT_DIR',
}

function nameFrom(top: string | undefined, name: string): string {
  if (top && name !== STDIN_LABEL && isWithin(top, name)) return withSlashes(relative(top, name))
  return withSlashes(name).replace(/^(?:\.\/+)+/, '')
}

/** With `onStderr`, all goes to standard error, because standard output has another use. */
export async function openReport(
  operands: readonly string[],
  options: Options,
  { ruleOf }: Workspace,
  { onStderr = false } = {},
): Promise<Report> {
  const format = (options.format ?? 'pretty') as keyof typeof REPORTERS
  const stream = onStderr ? 'stderr' : 'stdout'
  const columns = terminalWidth(stream)
  const { createReporter } = await REPORTERS[format]()
  const all = Boolean(options.all || options.rule)
  const reporter = createReporter({ color: usesColor(stream), columns, all, version, ruleOf })
  const counts = { pages: 0, generated: 0, error: 0, warning: 0, hint: 0, safe: 0, unsafe: 0, known: 0 }
  const totals: Totals = {
    ...counts,
    failures: [],
    fixCommand: options.patch ? undefined : fixCommand(operands, options),
  }
  const batch = isTerminal(stream) ? 0 : BATCH_LENGTH
  const topVariable = TOP_VARIABLES[format]
  let pending = ''

  function flush(): void {
    ;(onStderr ? printToStderr : print)(pending)
    pending = ''
  }

  /** Where there is nothing to report, the summary is a remark and no result. */
  function remark(): string {
    if (options.diff) return caveats(totals).reduce((text, line) => `${text}${line}\n`, '')
    if (totals.pages) return reporter.end(totals)
    if (options.patch && !totals.failures.length) return 'The patch leaves no page to check.\n'
    return options.since && !totals.failures.length ? `No page has changed since ${printable(options.since)}.\n` : ''
  }

  const report: Report = {
    totals,
    warn,
    page(page) {
      totals.pages++
      if (page.generated) totals.generated++
      totals.known += page.known
      for (const { severity, fix } of page.findings) {
        totals[severity]++
        // `fix` mends a hint only when its rule is named.
        if (fix && (severity !== 'hint' || options.rule)) totals[fix.safety]++
      }
      if (page.findings.length === 0) return
      for (const piece of reporter.page(
        topVariable ? { ...page, name: nameFrom(process.env[topVariable], page.name) } : page,
      )) {
        pending += piece
        if (pending.length > batch) flush()
      }
    },
    fail(message) {
      flush()
      totals.failures.push(message)
      warn(message)
    },
    finish(headline) {
      flush()
      if (headline) printToStderr(`${headline}\n`)
      if (format === 'review' && !findingCount(totals)) printToStderr(`${tally(totals)}\n`)
      if (format !== 'pretty' || findingCount(totals)) pending = reporter.end(totals)
      else printToStderr(remark())
      flush()
      if (totals.failures.length) return 2
      return totals.error || (totals.warning && options.failOn !== 'error') ? 1 : 0
    },
    abort(error) {
      if (!(error instanceof UserError) || (format !== 'sarif' && format !== 'github')) throw error
      report.fail(error.message)
      return report.finish()
    },
  }
  return report
}
