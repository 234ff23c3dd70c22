/** The rule interface: all that a rule module imports. */
import type { Language } from '../roff/parsed.js'
import type { Span } from '../roff/source.js'
import type { Edit, Page } from './page/types.js'
import type { Style } from './style.js'

export { didYouMean } from '../common/did-you-mean.js'
export { memoize, memoizeWords } from '../common/memoize.js'
export { endsSentence, isCapital, possibleGaps, type SentenceGap } from '../document/sentences.js'
export { textColumns } from '../render/text/columns.js'
export { overflowOf } from '../render/text/table-width.js'
export { readEscape } from '../roff/escapes.js'
export type { Language, Problem, ProblemKind } from '../roff/parsed.js'
export { excerpt } from '../roff/problems.js'
export type { Argument, SourceLine, Span } from '../roff/source.js'
export type { Warning } from '../roff/warnings.js'
export type { Edit, Escape, Heading, Mention, Page, Prose, ProseKind, Suppression } from './page/types.js'
export type { Style } from './style.js'
export type { Preset } from './types.js'

export type Severity = 'error' | 'warning' | 'hint'

/** New text for the reported span, or edits anywhere in the page, made together or not at all. */
export type Replacement = string | readonly Edit[]

export interface Details {
  /** A fix that no reader can see. The engine checks that claim before it writes. */
  safe?: Replacement | undefined
  /** A fix that changes a font, a glyph or the text. */
  unsafe?: Replacement | undefined
  /** What several findings come of, such as a string that is not defined. Only the first is shown; all are fixed. */
  cause?: string | undefined
  /** Where this finding is lighter or graver than the rule's others. A rule of hints runs only if they are wanted. */
  severity?: Severity | undefined
}

export type Report = (where: Span, message: string, details?: Details) => void

export type RuleOptions = Record<string, number | boolean | string | readonly string[]>

interface ExampleSetting {
  /** The page's file name; `tea.1` by default. A name that ends in `.md` makes it Markdown. */
  file?: string
  /** The man-pages release whose style applies; the newest by default. */
  release?: string
  /** File names of the other pages in the manual. */
  manual?: readonly string[]
  /** The text is the whole page. Otherwise it is put in the DESCRIPTION of a small one. */
  whole?: boolean
  /** Stands in for the project's converter: it gives the page's roff, and what it says on standard error. */
  converter?(source: string): { roff: string; messages?: string }
}

interface BadExample {
  bad: string
  /**
   * Every finding, as the text that it covers and its message. A key stands for the first such text in the example;
   * for a later one, add what stands around it, and mark the covered part: `'a pot«.»'`.
   */
  reports?: Readonly<Record<string, string>>
  /** What `fix --unsafe` makes of `bad`. Without it, `bad` must stay as it is. */
  fixed?: string
}

/** Examples are a rule's tests and its documentation. */
export type Example = ExampleSetting & (BadExample | { good: string })

export interface Rule<Options extends RuleOptions = RuleOptions> {
  id: string
  severity: Severity
  /** One sentence that states the convention. */
  summary: string
  /** Why it matters, and where the rule stays silent. */
  reason?: string
  /** Where the convention comes from. */
  source?: string
  /** Part of the `recommended` preset. */
  recommended?: boolean
  /**
   * By default only `man`. A rule for both `man` and `markdown` is not about one language's markup, so it also runs on
   * what a converter makes of any other language, and its findings are moved to the source.
   */
  languages?: readonly Language[]
  /** The rule is about the source's lines. Of a converted page it is given those, with their prose, and not the roff. */
  readsSource?: boolean
  /** Also runs on generated pages, or on link pages, which other rules pass over. */
  alsoOn?: readonly ('generated' | 'link')[]
  /** Rules that tell the same fault better: a finding that overlaps one of theirs is left out. */
  yieldsTo?: readonly string[]
  /** It is about the look of the source alone, so a finding is left out where its fix could harm the built page. */
  cosmetic?: boolean
  /** Runs after the other rules, when it is known which suppressions are idle. */
  last?: boolean
  /** Whether the convention exists in a style; by default it does in all. */
  appliesTo?(style: Style): boolean
  /** The options that a configuration may set, with their defaults. */
  options?: Options
  examples?: readonly Example[]
  /** Where `hintsCount` is false, findings of the severity `hint` are dropped, so a rule need not look for them. */
  check(page: Page, report: Report, options: Options, hintsCount: boolean): void
}

export function defineRule<Options extends RuleOptions>(rule: Rule<Options>): Rule<Options> {
  return rule
}
