import { type LineEnd, withLineEnds } from '../common/line-ends.js'
import { parseSettings } from '../config/parse.js'
import { checkNames, setupOf } from '../config/setup.js'
import { fixPage } from '../fix/fix.js'
import { oncePerCause } from '../lint/causes.js'
import { lintPage } from '../lint/lint.js'
import type { Rule, Severity } from '../lint/rule.js'
import type { LintResult, LintSetup } from '../lint/types.js'
import { type Finding, publicFindings } from './findings.js'
import { inputOf, type PageOptions } from './parse.js'

type Level = Severity | 'on' | 'off'

/** The keys that manwright.config.json has too mean the same here. */
export interface LintOptions extends PageOptions {
  preset?: string
  rules?: Record<string, Level | { severity?: Level; options?: Record<string, number | boolean | string | string[]> }>
  terms?: Record<string, string[]>
  abbreviations?: string[]
  descriptorKinds?: string[]
  words?: string[]
  /** Rules made with `defineRule`. They are on unless `rules` turns them off. */
  extraRules?: readonly Rule[]
  hints?: boolean
  includeGenerated?: boolean
}

export interface FixOptions extends LintOptions {
  /** Also make the fixes that change a font, a glyph or the text. */
  unsafe?: boolean
}

export interface FixResult {
  text: string
  /** How many findings were fixed. */
  fixed: number
  /** Those that remain, placed in the new text. */
  findings: Finding[]
}

export function lint(text: string, options: LintOptions = {}): Finding[] {
  const input = inputOf(text, options)
  return findingsOf(lintPage(input, setupFrom(options)), input.text, input.lineEnd)
}

export function fix(text: string, { unsafe, ...options }: FixOptions = {}): FixResult {
  const input = inputOf(text, options)
  const result = fixPage(input, setupFrom(options), { unsafe })
  const findings = findingsOf(result, result.text, input.lineEnd)
  return { text: withLineEnds(result.text, input.lineEnd), fixed: result.fixed.length, findings }
}

function setupFrom({ name, readInclude, extraRules = [], hints, includeGenerated, ...given }: LintOptions): LintSetup {
  const settings = parseSettings(given, 'options')
  const { preset, rules, terms, abbreviations, descriptorKinds, words, ...others } = settings
  const [foreign] = Object.keys(others)
  if (foreign) throw new TypeError(`options: "${foreign}" has a meaning only in manwright.config.json`)
  checkNames(settings, extraRules)
  return setupOf(settings, [], extraRules, { hints, includeGenerated })
}

function findingsOf({ findings, failures }: LintResult, text: string, lineEnd: LineEnd): Finding[] {
  const incomplete = failures.map(({ line, column, message }): Finding => {
    const place = { line, column, endLine: line, endColumn: column }
    return { ...place, rule: 'incomplete', severity: 'error', message, fix: null, edits: [] }
  })
  return publicFindings(oncePerCause(findings), () => text, lineEnd).concat(incomplete)
}
