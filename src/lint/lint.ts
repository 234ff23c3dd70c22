import type { Parsed } from '../roff/parsed.js'
import { isGenerated } from './generated.js'
import { oneForEachFault } from './one-fault.js'
import type { Page } from './page.js'
import { PageView } from './page-view.js'
import { locator } from './positions.js'
import { runRule } from './run-rule.js'
import { Silence } from './silence.js'
import type { ActiveRule, Finding, LintResult, LintSetup, PageInput } from './types.js'

export function lintPage(input: PageInput, setup: LintSetup): LintResult {
  return lintParsed(parseInput(input, input.text), input, setup)
}

export function parseInput({ parse, name, readInclude }: PageInput, text: string): Parsed {
  return parse(text, { name, readInclude })
}

export function lintParsed(parsed: Parsed, input: PageInput, setup: LintSetup): LintResult {
  const page = new PageView(parsed, input, setup)
  const generated = !setup.includeGenerated && isGenerated(page, setup.importedPages)
  const failures = page.problems
    .filter((problem) => problem.kind === 'limit')
    .map(({ start, message }) => ({ start, message }))
  // Past a limit the document is cut short, so no fix could be checked.
  const complete = failures.length === 0
  const fixable = complete && !generated
  const silence = page.suppressions.length > 0 ? new Silence(page) : undefined
  const active = setup.rules.filter((entry) => runsOn(page, entry, generated, setup.hints))
  const rulesRun = new Set<string>()

  const run = (last: boolean): Finding[] => {
    const reported: Finding[] = []
    for (const entry of active) {
      if (Boolean(entry.rule.last) !== last) continue
      const failure = runRule(page, entry, reported)
      if (failure) failures.push({ start: 0, message: failure })
      else if (silence && complete) rulesRun.add(entry.rule.id)
    }
    // A comment that names no rule must not hide the finding that says so.
    const silenced = new Set(silence && reported.filter((finding) => silence.covers(finding.rule, finding, last)))
    const wanted = reported.filter((finding) => setup.hints || finding.severity !== 'hint').sort(bySource)
    const rules = active.map((entry) => entry.rule)
    return oneForEachFault(wanted, rules).filter((finding) => !silenced.has(finding))
  }

  const first = run(false)
  silence?.markIdle(rulesRun)
  const findings = first.concat(run(true)).sort(bySource)
  if (findings.length === 0 && failures.length === 0) return { findings, failures: [], generated }

  const place = locator(page.text)
  for (const finding of findings) {
    const [start, end] = [place(finding.start), place(finding.end)]
    finding.line = start.line
    finding.column = start.column
    finding.endLine = end.line
    finding.endColumn = end.column
    if (!fixable || (silence && finding.fix?.edits.some((edit) => silence.forbids(finding.rule, edit)))) {
      finding.fix = undefined
    }
  }
  return { findings, failures: failures.map(({ start, message }) => ({ ...place(start), message })), generated }
}

function runsOn(page: Page, { rule, severity }: ActiveRule, generated: boolean, hints: boolean): boolean {
  if (!hints && (severity ?? rule.severity) === 'hint') return false
  if (!(rule.languages?.includes(page.language) ?? page.language === 'man')) return false
  if (page.document.aliasOf !== undefined) return rule.alsoOn?.includes('link') ?? false
  return !generated || (rule.alsoOn?.includes('generated') ?? false)
}

function bySource(a: Finding, b: Finding): number {
  return a.start - b.start || a.end - b.end
}
