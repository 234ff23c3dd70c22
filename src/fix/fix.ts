/** Applies fixes in passes, until the page settles. */

import { lintParsed, parseInput } from '../lint/lint.js'
import { newInScope, Scope } from '../lint/scope.js'
import type { Finding, FixOptions, FixResult, LintResult, LintSetup, PageInput } from '../lint/types.js'
import { withhold } from '../lint/withhold.js'
import type { Parsed } from '../roff/parsed.js'
import { blindSpotsOf } from './blind-spots/index.js'
import { applyEdits, editsOf, withoutConflicts } from './edits.js'
import { Guard } from './guard.js'

/** Real pages need a handful; more means that rules undo each other's fixes. */
const MAX_PASSES = 40
/** How many fixes of one place are tried in a pass. */
const MAX_RIVALS = 8

interface Pass {
  made: Finding[]
  after: Parsed
}

export function fixPage(input: PageInput, setup: LintSetup, options: FixOptions = {}): FixResult {
  const parse = (text: string) => parseInput(input, text)
  const guard = new Guard(parse)
  let parsed = parse(input.text)
  let scope = options.lines && Scope.ofLines(input.text, options.lines)
  let fixed: Finding[] = []
  let original: LintResult | undefined
  for (let count = 1; ; count++) {
    const { findings: all, failures, generated } = lintParsed(parsed, input, setup)
    const { findings, left } = newInScope(all, scope, options.leave?.(all, parsed.text))
    original ??= { findings, failures, generated }

    // Safe and unsafe fixes never share a pass, or the check could not tell whose change it saw.
    withholdInBlindSpots(parsed, withFix('safe', findings))
    const pass = safePass(parsed, findings, guard)
    if (pass.made.length === 0 && options.unsafe) {
      pass.made = withoutConflicts(withFix('unsafe', findings), parsed.text.length)
      if (pass.made.length > 0) pass.after = parse(applyEdits(parsed.text, editsOf(pass.made)))
    }
    // A second run would start with this very pass, so it would change nothing either.
    if (pass.made.length === 0) {
      const dropped = dropUnmade(findings, options)
      return { text: parsed.text, findings, failures, generated, fixed, dropped, left }
    }
    if (count === MAX_PASSES || guard.hasTakenTooLong(parsed)) return unsettled(input.text, original, pass.made)
    fixed = fixed.concat(pass.made)
    scope = scope?.after(editsOf(pass.made))
    parsed = pass.after
  }
}

function withFix(safety: 'safe' | 'unsafe', findings: readonly Finding[]): Finding[] {
  return findings.filter((finding) => finding.fix?.safety === safety)
}

/** After the last pass: the findings whose fix was wanted and not made, each with its reason. */
export function dropUnmade(findings: readonly Finding[], { unsafe }: FixOptions): Finding[] {
  for (const finding of withFix('safe', findings)) withhold(finding, 'it could change what readers see')
  return findings.filter(({ withheld }) => withheld && (withheld.safety === 'safe' || unsafe))
}

export function withholdInBlindSpots(parsed: Parsed, findings: readonly Finding[]): void {
  if (findings.length === 0) return
  const blindSpotOf = blindSpotsOf(parsed)
  for (const finding of findings) {
    const spot = blindSpotOf(finding.fix?.edits ?? [])
    if (spot) withhold(finding, spot.reason)
  }
}

/** A refused fix must not block one that it overlaps, so the rest are tried until some pass or none are left. */
export function safePass(parsed: Parsed, findings: readonly Finding[], guard: Guard): Pass {
  let waiting = withFix('safe', findings)
  for (let round = 0; round < MAX_RIVALS && waiting.length > 0; round++) {
    const tried = new Set(withoutConflicts(waiting, parsed.text.length))
    const { harmless, after } = guard.judge(parsed, [...tried])
    if (harmless.length > 0) return { made: harmless, after }
    waiting = waiting.filter((finding) => !tried.has(finding))
  }
  return { made: [], after: parsed }
}

function unsettled(text: string, original: LintResult, last: readonly Finding[]): FixResult {
  const rules = [...new Set(last.map((finding) => finding.rule))].join(', ')
  const message = `the fixes of ${rules} do not settle, so the page is left as it was`
  return {
    ...original,
    text,
    failures: [...original.failures, { line: 1, column: 1, message }],
    fixed: [],
    dropped: [],
    left: 0,
  }
}
