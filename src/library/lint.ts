import { builtinRules } from '../../rules/index.js'
import { parseSettings } from '../config/parse.js'
import { checkNames, mergedChoices, presetNamed } from '../config/setup.js'
import { fixPage } from '../fix/fix.js'
import { lintPage } from '../lint/lint.js'
import type { Rule, Severity } from '../lint/rule.js'
import { setupFor } from '../lint/setup.js'
import type { Finding as EngineFinding, LintResult, LintSetup, PageInput } from '../lint/types.js'
import { type PageOptions, parserOf } from './parse.js'

type Level = Severity | 'on' | 'off'

/** The keys that manwright.config.json has too mean the same here. */
export interface LintOptions extends PageOptions {
  preset?: string
  rules?: Record<string, Level | { severity?: Level; options?: Record<string, number | boolean | string | string[]> }>
  terms?: Record<string, string[]>
  abbreviations?: string[]
  descriptorKinds?: string[]
  /** Rules made with `defineRule`. They are on unless `rules` turns them off. */
  extraRules?: readonly Rule[]
  hints?: boolean
  includeGenerated?: boolean
}

export interface FixOptions extends LintOptions {
  /** Also make the fixes that change a font, a glyph or the text. */
  unsafe?: boolean
}

/** Lines and columns count from 1; the end is the place after the finding. */
export interface Finding {
  line: number
  column: number
  endLine: number
  endColumn: number
  /** The rule's id, or `incomplete` where the page could not be checked in full. */
  rule: string
  severity: Severity
  message: string
  fix: 'safe' | 'unsafe' | null
}

export interface FixResult {
  text: string
  /** How many findings were fixed. */
  fixed: number
  /** Those that remain, placed in the new text. */
  findings: Finding[]
}

export function lint(text: string, options: LintOptions = {}): Finding[] {
  return findingsOf(lintPage(inputOf(text, options), setupOf(options)))
}

export function fix(text: string, { unsafe, ...options }: FixOptions = {}): FixResult {
  const result = fixPage(inputOf(text, options), setupOf(options), { unsafe })
  return { text: result.text, fixed: result.fixed.length, findings: findingsOf(result) }
}

function inputOf(text: string, { name, readInclude }: PageOptions): PageInput {
  return { name, text, readInclude, parse: parserOf(text, name) }
}

function setupOf({ name, readInclude, extraRules = [], hints, includeGenerated, ...given }: LintOptions): LintSetup {
  const settings = parseSettings(given, 'options')
  const { preset = 'recommended', rules, terms, abbreviations, descriptorKinds, ...others } = settings
  const [foreign] = Object.keys(others)
  if (foreign) throw new TypeError(`options: "${foreign}" has a meaning only in manwright.config.json`)
  checkNames(settings, [...builtinRules, ...extraRules], '')
  const vocabulary = { terms, abbreviations, descriptorKinds }
  return setupFor(presetNamed(preset), {
    rules: mergedChoices([{ rules }]),
    extraRules,
    vocabulary,
    hints,
    includeGenerated,
  })
}

function findingsOf({ findings, failures }: LintResult): Finding[] {
  const incomplete = failures.map(({ line, column, message }): Finding => {
    return { line, column, endLine: line, endColumn: column, rule: 'incomplete', severity: 'error', message, fix: null }
  })
  return findings.map(publicFinding).concat(incomplete)
}

function publicFinding({ line, column, endLine, endColumn, rule, severity, message, fix }: EngineFinding): Finding {
  return { line, column, endLine, endColumn, rule, severity, message, fix: fix?.safety ?? null }
}
