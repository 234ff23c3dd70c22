/** What a page has defined and set so far. Expanding and setting text need no more; the interpreter adds running lines. */
import type { Flow } from './flow/flow.js'
import type { Settings } from './flow/settings.js'
import { Budget } from './limits.js'
import type { Definition, MacroPackage } from './package.js'
import type { ProblemKind } from './parsed.js'
import { Problems } from './problems.js'
import { OPTION_STRINGS } from './rendering-options.js'
import { scanLine } from './scan.js'
import type { Role, SourceLine } from './source.js'
import { Syntax } from './syntax.js'
import { Translations } from './translations.js'
import type { Fault, Warning } from './warnings.js'

/** Lines being run: the page's own, an included file's, a macro's or a loop's. */
export interface Frame {
  lines: readonly SourceLine[]
  next: number
  name: string
  args: string[]
}

/** Runs after so many more lines of text. */
export interface Trap {
  lines: number
  /** A line that ends in `\c` does not count. */
  waitsForJoin: boolean
  spring(): void
}

export interface Register {
  value: number
  /** What `\n+` adds. */
  step: number
  /** As `.af` gave it. */
  format?: string | undefined
}

const MAX_WARNINGS = 50_000

export abstract class Formatter {
  abstract readonly macros: MacroPackage
  abstract flow: Flow
  readonly budget = new Budget()
  readonly problems = new Problems()
  readonly warnings: Warning[] = []

  /** The page's own strings and macros; null where it has removed a built-in one. */
  readonly definitions = new Map<string, Definition | null>()
  readonly registers = new Map<string, Register>()
  readonly glyphs = new Map<string, string>()
  readonly fontNames = new Map<string, string>()
  readonly translations = new Translations(this.budget)
  readonly syntax = new Syntax()
  readonly environments: Settings[] = []
  readonly diversions: { name: string; definition: Definition }[] = []

  frame: Frame
  /** The page's line that is being run, to which problems are charged. */
  line = scanLine('')
  /** What the coming lines are for. */
  role: Role = 'body'
  section = ''
  inTable = false
  lacksStandardMacro = false
  depth = 0
  trap: Trap | undefined = undefined
  /** Lines that `.ce`, `.rj` or `.ul` still apply to, and what ends that. */
  countdown: { lines: number; end(): void } | undefined = undefined
  /** The last line of text ended in `\c`. */
  joining = false
  breakAfterLine = false
  /** Sets a text line that holds inline equations, and returns whether it did. */
  takeEquations: ((text: string) => boolean) | undefined = undefined

  protected readonly page: Frame

  constructor(lines: readonly SourceLine[]) {
    this.page = this.frame = { lines, next: 0, name: '', args: [] }
  }

  get inPage(): boolean {
    return this.frame === this.page
  }

  /** Nothing is in force that would make text with no escapes show otherwise than it is written. */
  get setsAsWritten(): boolean {
    return this.translations.none && this.takeEquations === undefined && this.diversions.length === 0
  }

  get altered(): boolean {
    return this.lacksStandardMacro || this.environments.length > 0 || !this.syntax.usual
  }

  undefine(name: string): void {
    this.definitions.set(name, null)
    this.lacksStandardMacro ||= this.macros.has(name)
  }

  report(kind: ProblemKind, message: string, subject?: string): void {
    this.problems.add(this.line, kind, message, subject)
  }

  warn(fault: Fault): void {
    if (this.warnings.length < MAX_WARNINGS) this.warnings.push({ ...fault, line: this.line, nested: !this.inPage })
  }

  stringNamed(name: string): string | undefined {
    const own = this.definitions.get(name)
    if (own !== undefined) return own?.text
    return name === '.T' ? 'utf8' : (this.macros.string(name) ?? OPTION_STRINGS.get(name))
  }
}
