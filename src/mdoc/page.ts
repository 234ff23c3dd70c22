/**
 * Sets mdoc's macro lines. A line is a row of words, delimiters and further macros; a macro chooses how the words
 * after it look, or opens a scope that the line's end or another macro closes.
 */
import { emptyTitle } from '../document/title.js'
import { AS_TEXT, expand } from '../roff/expand.js'
import type { Face } from '../roff/flow/faces.js'
import type { Interpreter } from '../roff/interpreter.js'
import { checkLimit } from '../roff/limits.js'
import type { SourceLine } from '../roff/source.js'
import { endTextLine } from '../roff/text-line.js'
import { plainTextOf, typeset } from '../roff/typeset.js'
import { CLOSING, isDelimiter, OPENING } from './delimiters.js'

/** A row of the macro table. */
export interface Macro {
  /** It may also stand among another macro's arguments. */
  callable?: boolean
  run(page: MdocPage): void
}

export type MacroTable = Readonly<Record<string, Macro>>

/**
 * An `enclosure` ends before its line's closing punctuation, and a `head` after it. A `phrase`, such as `.Oo`, and a
 * `block`, such as `.Bl`, end at their closing macro; an open phrase keeps the line that it stands in from ending.
 */
export interface Scope {
  kind: 'enclosure' | 'head' | 'phrase' | 'block'
  opener: string
  closer?: string
  line: SourceLine
  close(): void
}

export class MdocPage {
  readonly title = emptyTitle()
  readonly scopes: Scope[] = []
  /** The first name that `.Nm` gave. */
  name = ''
  /** The macro being run, the one that began its line, and the one that began the line before. */
  macro = ''
  lineMacro = ''
  previousLineMacro = ''
  /** Words are parted by spaces, unless `.Sm` says otherwise. */
  spaced = true
  /** No space comes before the next word. */
  glued = false

  private words: string[] = []
  private at = 0
  /** Where the line's closing punctuation starts. */
  private punctuation = 0
  private wroteOnLine = false
  private afterFlag = false

  constructor(
    readonly roff: Interpreter,
    protected readonly table: ReadonlyMap<string, Macro>,
  ) {}

  get inSynopsis(): boolean {
    const forced = this.roff.registers.get('nS')?.value
    return forced === undefined ? this.roff.section === 'SYNOPSIS' : forced > 0
  }

  /** Whether the macro being run is the first thing on its line. */
  get startsLine(): boolean {
    return this.at === 0
  }

  runLine(name: string, args: string[]): void {
    this.previousLineMacro = this.lineMacro
    this.macro = this.lineMacro = name
    this.wroteOnLine = false
    this.setWords(args)
    this.table.get(name)?.run(this)
    while (this.at < this.punctuation) {
      const next = this.peek() ?? ''
      if (!this.isCallable(next)) this.setRun()
      else {
        this.macro = next
        this.at++
        this.table.get(next)?.run(this)
      }
    }
    this.closeScopes('enclosure')
    while (this.at < this.words.length) this.delimiter(this.words[this.at++] ?? '')
    this.endLine()
  }

  setWords(words: string[]): void {
    this.words = words
    this.at = 0
    this.punctuation = words.findLastIndex((word) => !CLOSING.has(word)) + 1
  }

  peek(): string | undefined {
    return this.words[this.at]
  }

  /** The next argument, if it is neither a macro nor a delimiter. */
  takeWord(): string | undefined {
    const word = this.peek()
    return word === undefined || isDelimiter(word) || this.isCallable(word) ? undefined : this.takeAny()
  }

  takeAny(): string | undefined {
    return this.at < this.words.length ? this.words[this.at++] : undefined
  }

  takeWords(): string[] {
    const words: string[] = []
    for (let word = this.takeWord(); word !== undefined; word = this.takeWord()) words.push(word)
    return words
  }

  /** All that is left of the line, for a macro that calls no others. */
  takeRest(): string[] {
    const rest = this.words.slice(this.at)
    this.at = this.words.length
    return rest
  }

  isCallable(word: string | undefined): boolean {
    return word !== undefined && word.length <= 3 && this.table.get(word)?.callable === true
  }

  /** Sets the arguments up to the next macro: words by `set`, and delimiters in the surrounding font. */
  setRun(set: (word: string) => void = (word) => this.word(word)): void {
    while (this.at < this.punctuation && !this.isCallable(this.peek())) {
      const word = this.words[this.at++] ?? ''
      if (isDelimiter(word)) this.delimiter(word)
      else set(word)
    }
  }

  /** Opening brackets stand before whatever the macro adds. */
  setOpeningDelimiters(): void {
    while (OPENING.has(this.peek() ?? '')) this.delimiter(this.words[this.at++] ?? '')
  }

  word(text: string, font?: Face): void {
    const { roff } = this
    const { settings } = roff.flow
    if (this.wroteOnLine && this.spaced && !this.glued) {
      // In a synopsis, an option and its argument stay on one line.
      if (this.afterFlag && this.macro === 'Ar' && this.inSynopsis) roff.flow.pad(1)
      else roff.flow.wordSpace()
    }
    this.afterFlag = this.macro === 'Fl'
    const { font: outer, previousFont } = settings
    if (font) settings.setFont(font)
    roff.flow.touch()
    this.glued = typeset(roff, expand(roff, text, AS_TEXT))
    settings.font = outer
    settings.previousFont = previousFont
    this.wroteOnLine = true
  }

  /** Text with no space after it, and text with no space before it. */
  prefix(text: string, font?: Face): void {
    this.word(text, font)
    this.glued = true
  }

  suffix(text: string, font?: Face): void {
    this.roff.flow.cancelSpace()
    this.glued = true
    this.word(text, font)
  }

  plain(text: string): string {
    return plainTextOf(this.roff, expand(this.roff, text, AS_TEXT))
  }

  open(kind: Scope['kind'], close: () => void, closer?: string): void {
    checkLimit('nesting', this.scopes.push({ kind, opener: this.macro, closer, line: this.roff.line, close }))
  }

  /** Closes the innermost scope that the macro being run closes, and whatever is still open inside it. */
  closeMatching(): void {
    const index = this.scopes.findLastIndex((scope) => scope.closer === this.macro)
    if (index === -1) this.complain(`.${this.macro} closes nothing`, this.macro)
    else {
      this.closeDownTo(index + 1)
      const scope = this.scopes.pop()
      scope?.close()
      // Punctuation after the closing macro belongs to the phrase.
      this.wroteOnLine ||= scope?.kind === 'phrase'
    }
  }

  closeDownTo(count: number): void {
    while (this.scopes.length > count) {
      const scope = this.scopes.pop()
      if (scope?.closer) {
        this.roff.problems.add(
          scope.line,
          'mdoc-structure',
          `No .${scope.closer} closes this .${scope.opener}`,
          scope.opener,
        )
      }
      scope?.close()
    }
  }

  closeScopes(kind: 'enclosure' | 'head'): void {
    while (this.scopes.at(-1)?.kind === kind) this.scopes.pop()?.close()
  }

  complain(message: string, subject?: string): void {
    this.roff.report('mdoc-structure', message, subject)
  }

  private delimiter(mark: string): void {
    if (OPENING.has(mark)) this.prefix(mark)
    else if (CLOSING.has(mark) && this.wroteOnLine) this.suffix(mark)
    else this.word(mark)
  }

  private endLine(): void {
    const { roff } = this
    if (this.scopes.at(-1)?.kind === 'head') {
      this.closeScopes('head')
      roff.joining = false
    } else if (this.wroteOnLine) {
      if (this.glued || !this.spaced) roff.joining = true
      else if (this.scopes.at(-1)?.kind === 'phrase') roff.flow.wordSpace()
      else endTextLine(roff, false)
    }
    this.glued = false
  }
}
