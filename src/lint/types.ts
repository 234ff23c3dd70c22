/** What goes into the lint engine, and what comes out. */
import type { IncludeReader, Parsed, Parser } from '../roff/parsed.js'
import type { Span } from '../roff/source.js'
import type { Edit, Manual, Page, Vocabulary } from './page/types.js'
import type { Dialect } from './prose/dialect.js'
import type { Rule, RuleOptions, Severity } from './rule.js'
import type { Style } from './style.js'

export interface PageInput {
  /** The page's path, if it has one. */
  name?: string | undefined
  text: string
  /** `utf-8` by default. */
  encoding?: string | undefined
  parse: Parser
  readInclude?: IncludeReader | undefined
  manual?: Manual | undefined
}

/** What a converter made of a page. */
export interface Conversion {
  output: Parsed
  /** The file name of the built page, such as `sway.5`. */
  builtName: string | undefined
  /** Set if we have no reader for the source. Most rules then run on the output. */
  dialect: Dialect | undefined
  /** Those findings on the output that are about the source, at their places there. */
  inSource(findings: readonly Finding[], output: Page): Finding[]
}

export interface ParsedPage extends Parsed {
  conversion?: Conversion
}

export interface ActiveRule {
  rule: Rule
  /** From the configuration; it overrides the severity of every finding of the rule. */
  severity?: Severity | undefined
  options: RuleOptions
}

export interface LintSetup {
  rules: readonly ActiveRule[]
  /** The ids of all rules that exist, active or not. */
  knownRules: ReadonlySet<string>
  style: Style
  vocabulary: Vocabulary
  /** Whether hints are reported and fixed. */
  hints: boolean
  includeGenerated: boolean
  /** File names of pages that count as generated though no comment says so. */
  importedPages: readonly string[]
  /** The text is a piece that pages include, so it may hold a template's placeholders. */
  fragment?: boolean
}

export interface Preset {
  name: string
  rules: readonly Rule[]
  /** The rules that a configuration may turn on, the preset's own among them. */
  available: readonly Rule[]
  style: Style
  importedPages: readonly string[]
}

export interface Fix {
  safety: 'safe' | 'unsafe'
  edits: readonly Edit[]
}

/** Lines and columns count from 1, columns in UTF-16 units; the end column is the one after the finding. */
export interface Finding extends Span {
  rule: string
  severity: Severity
  message: string
  line: number
  column: number
  endLine: number
  endColumn: number
  fix?: Fix | undefined
  /** A rule's findings with one cause are shown as one, by `oncePerCause`. */
  cause?: string | undefined
  /** All the findings that this one is shown for, where there are several. */
  uses?: readonly Finding[]
  /** The rule had a fix, which could do harm. The reason can follow "the fix was not made, because". */
  withheld?: { safety: Fix['safety']; reason: string } | undefined
}

/** Line numbers from 1, both included. */
export interface LineRange {
  first: number
  last: number
}

export interface LintResult {
  findings: Finding[]
  /** Why the page could not be checked in full: a limit was passed, or a rule threw. */
  failures: { line: number; column: number; message: string }[]
  /** The page counted as generated, so it got only the rules for broken pages, and no fix. */
  generated: boolean
}

export interface FixOptions {
  unsafe?: boolean | undefined
  /** Fix and report only findings on these lines of the original text. */
  lines?: readonly LineRange[] | undefined
  /** Findings to leave alone, such as those in a baseline. It is given the text that they lie in. */
  leave?: ((findings: readonly Finding[], text: string) => ReadonlySet<Finding>) | undefined
}

/** The findings are those that remain, placed in the new text. */
export interface FixResult extends LintResult {
  text: string
  fixed: Finding[]
  /** Findings whose fix was asked for and not made. They remain, without a fix, and `withheld` says why. */
  dropped: Finding[]
  /** How many findings on the wanted lines `leave` has picked. */
  left: number
}
