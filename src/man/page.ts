/** The state that the man macros share: margins, and the heading or tag that waits for its line. */

import { NO_BREAK_SPACE, oneLine, plainText } from '../document/inline.js'
import { emptyTitle } from '../document/title.js'
import { AS_TEXT, expand } from '../roff/expand.js'
import { toColumns, UNITS_PER_COLUMN, type Unit } from '../roff/expression.js'
import { type Face, ROMAN } from '../roff/flow/faces.js'
import type { Interpreter } from '../roff/interpreter.js'
import { readNumber } from '../roff/numbers.js'
import type { Argument, SourceLine } from '../roff/source.js'
import { endTextLine, setText } from '../roff/text-line.js'
import { plainTextOf } from '../roff/typeset.js'

export const USUAL_INDENT = 7 * UNITS_PER_COLUMN

const NEEDS_READING = /[\\\u00a0]/
const IN_CAPITALS = /^[A-Z]+(?: [A-Z]+)?$/

/** In basic units: where paragraphs start, and how far the text of a tagged one stands from there. */
export interface Margins {
  left: number
  hang: number
}

/** A list that `.LS` has opened. Its `indent`, in basic units, is that of the items which give none. */
export interface List {
  compact: boolean
  indent: number | undefined
}

/** A row of the macro table. */
export interface Macro {
  /** It drops any arguments beyond this many. */
  most?: number
  run(page: ManPage, args: string[]): void
  /** The same in fewer steps, for one or more arguments that show as they are written. */
  runPlain?(page: ManPage, args: readonly Argument[]): void
}

export type MacroTable = Readonly<Record<string, Macro>>

export class ManPage {
  readonly title = emptyTitle()
  margins: Margins = { left: USUAL_INDENT, hang: USUAL_INDENT }
  /** What each open `.RS` will return to. */
  insets: (Margins & { inItem: boolean })[] = []
  lists: List[] = []
  /** Empty lines before a paragraph. */
  spacing = 1
  inItem = false
  /** The last macro that was called with arguments. */
  protected called = ''
  /** `.TH` has been called. */
  loaded = false
  inSynopsis = false
  /** The settings before the last `.SY`, to which even a stray `.YS` returns. */
  beforeSynopsis = { indent: 0, hyphenates: true }
  /** The indent of a synopsis's later lines, and whether `.YS` has kept it for the next one. */
  synopsisHang = 0
  keepsSynopsisHang = false
  /** The font before `.EX` and the address of `.UR`, while each is open. */
  exampleFont: Face | undefined = undefined
  address: string | undefined = undefined
  /** A heading, or with depth 0 a tag, whose text is still to come. */
  protected label: { depth: number; line: SourceLine } | undefined = undefined

  private readonly spring: () => void

  constructor(readonly roff: Interpreter) {
    this.spring = this.springTrap.bind(this)
  }

  get margin(): number {
    return toColumns(this.margins.left)
  }

  get hangingIndent(): number {
    return toColumns(this.margins.left + this.margins.hang)
  }

  setHang(width: string | undefined): void {
    this.margins.hang = this.distance(width) ?? this.lists.at(-1)?.indent ?? this.margins.hang
  }

  distance(argument: string | undefined, unit: Unit = 'n'): number | undefined {
    if (argument === undefined) return undefined
    const { roff } = this
    if (argument === '') roff.warn({ kind: 'bad-number', taker: `.${this.called}`, text: '' })
    return readNumber(roff, `.${this.called}`, expand(roff, argument, AS_TEXT).trim(), unit)
  }

  /** groff's macros turn hyphenation off for a while, and then go back to the user's choice, not the page's. */
  resetHyphenation(): void {
    this.roff.flow.settings.hyphenates = this.roff.registers.get('HY')?.value !== 0
  }

  /** Sets a macro's arguments as a line of text. */
  text(line: string): void {
    this.roff.flow.touch()
    setText(this.roff, expand(this.roff, line, AS_TEXT))
  }

  /** The same, for text that shows as it is written. */
  plainLine(line: string): void {
    const { roff } = this
    roff.flow.touch()
    if (line !== '') roff.flow.write(line)
    endTextLine(roff, false)
  }

  plain(argument = ''): string {
    if (!NEEDS_READING.test(argument)) return argument.trim()
    return plainTextOf(this.roff, expand(this.roff, argument, AS_TEXT))
      .replaceAll(NO_BREAK_SPACE, ' ')
      .trim()
  }

  /** The gap before a paragraph of any kind. The items of a compact list have none. */
  separate(isItem: boolean): void {
    this.roff.joining = false
    this.roff.flow.verticalSpace(isItem && this.lists.at(-1)?.compact ? 0 : this.spacing)
  }

  /** After the next line of text the font is roman again, and a heading or tag ends. */
  awaitLine(): void {
    this.roff.trap = { lines: 1, waitsForJoin: true, spring: this.spring }
  }

  /** groff's `an-trap`, whose flags DocBook sets by hand for the title of a note. */
  springTrap(): void {
    const { flow, registers } = this.roff
    this.endLine()
    if (registers.size === 0) return
    if (registers.get('an-break-flag')?.value && registers.delete('an-break-flag')) flow.breakLine()
    if (registers.get('an-no-space-flag')?.value && registers.delete('an-no-space-flag')) flow.noSpace = true
  }

  beginLabel(depth: number): void {
    const { roff } = this
    this.dropLabel()
    roff.flow.beginLabel()
    roff.role = depth ? 'heading' : 'tag'
    this.label = { depth, line: roff.line }
    this.awaitLine()
  }

  endLine(): void {
    const { roff, label } = this
    roff.flow.settings.setFont(ROMAN)
    if (!label) return
    this.label = undefined
    roff.role = 'body'
    roff.flow.column = 0
    if (label.depth) this.endHeading(label.depth)
    else {
      roff.flow.endTag(this.margin, this.hangingIndent - this.margin)
      // groff measures a tag at the left edge, and a bare `.in` goes back there.
      roff.flow.settings.previousIndent = 0
    }
  }

  /** Ends a heading or a tag that never got its line. */
  dropLabel(): void {
    const { roff, label } = this
    if (!label) return
    if (roff.flow.labelIsEmpty) {
      const message = label.depth ? 'This heading has no title' : 'This tagged paragraph has no tag'
      roff.problems.add(label.line, 'macro-arguments', message)
    }
    roff.trap = undefined
    this.endLine()
  }

  private endHeading(depth: number): void {
    const heading = this.roff.flow.endHeading(depth)
    if (depth !== 1) return
    const title = plainText(heading)
    this.roff.section = IN_CAPITALS.test(title) ? title : oneLine(heading).toUpperCase()
  }
}
