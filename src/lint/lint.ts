import type { Parsed } from '../roff/parsed.js'
import { deduplicate } from './deduplicate.js'
import { pageLocator } from './page/positions.js'
import { PageView } from './page/view.js'
import { isFilledIn } from './readers/placeholders.js'
import { bySource, runRules } from './run-rules.js'
import { selectRules } from './select-rules.js'
import { SuppressedRanges } from './suppression/ranges.js'
import type { Finding, LintResult, LintSetup, PageInput, ParsedPage } from './types.js'
import { withoutHarmfulFixes } from './withhold.js'

export function lintPage(input: PageInput, setup: LintSetup): LintResult {
  return lintParsed(parseInput(input, input.text), input, setup)
}

export function parseInput({ parse, name, readInclude }: PageInput, text: string): Parsed {
  return parse(text, { name, readInclude })
}

export function lintParsed(parsed: ParsedPage, input: PageInput, setup: LintSetup): LintResult {
  const { conversion } = parsed
  const page = new PageView(parsed, input, setup, conversion?.dialect)
  const { generated } = page
  const failures = page.problems
    .filter((problem) => problem.kind === 'limit')
    .map(({ start, message }) => ({ start, message }))
  // Past a limit the document is cut short, so no fix could be checked.
  const complete = failures.length === 0
  const fixable = complete && !generated
  const ranges = page.suppressions.length > 0 ? new SuppressedRanges(page) : undefined
  const kind = page.document.aliasOf !== undefined ? 'link' : generated ? 'generated' : 'written'
  const selection = selectRules(setup, page.language, kind)
  const failed: string[] = []
  const fail = (id: string, message: string) => {
    failed.push(id)
    failures.push({ start: 0, message })
  }

  const run = (round: 'first' | 'last'): Finding[] => {
    let reported = runRules(page, selection[round], setup.hints, fail)
    if (round === 'first' && conversion && selection.output.length > 0) {
      // What the parser objects to in the output is the converter's doing.
      const roff: Parsed = { ...conversion.output, language: 'converted', problems: [] }
      const output = new PageView(roff, { ...input, name: conversion.builtName }, setup)
      reported = reported.concat(conversion.inSource(runRules(output, selection.output, setup.hints, fail), output))
    }
    reported = reported.filter((finding) => !isFilledIn(page, finding))
    if (reported.length === 0) return reported
    // A comment that names no rule must not hide the finding that says so.
    const byName = round === 'last'
    const suppressed = ranges && new Set(reported.filter((finding) => ranges.covers(finding.rule, finding, byName)))
    const wanted = reported.filter((finding) => setup.hints || finding.severity !== 'hint').sort(bySource)
    const single = deduplicate(wanted, selection.yieldsTo)
    return suppressed ? single.filter((finding) => !suppressed.has(finding)) : single
  }

  const first = run('first')
  const ran = [...selection.first, ...selection.output].map(({ rule }) => rule.id)
  if (complete) ranges?.markUnused(new Set(ran.filter((id) => !failed.includes(id))))
  const findings = withoutHarmfulFixes(first.concat(run('last')), page, setup).sort(bySource)
  if (findings.length === 0 && failures.length === 0) return { findings, failures: [], generated }

  const place = pageLocator(page)
  for (const finding of findings) {
    const start = place(finding.start)
    const end = place(finding.end)
    finding.line = start.line
    finding.column = start.column
    finding.endLine = end.line
    finding.endColumn = end.column
    if (!fixable || (ranges && finding.fix?.edits.some((edit) => ranges.forbids(finding.rule, edit)))) {
      finding.fix = finding.withheld = undefined
    }
  }
  return { findings, failures: failures.map(({ start, message }) => ({ ...place(start), message })), generated }
}
