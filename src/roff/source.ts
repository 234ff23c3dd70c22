/** The source tree: one node for each logical line, with nothing lost. */
import type { Position } from 'unist'

/** Offsets into the page's text, the end excluded. */
export interface Span {
  start: number
  end: number
}

/** The span takes in the quotes. */
export interface Argument extends Span {
  /** Escapes stay as written; the quotes and continuations are gone, and `""` is one quote. */
  text: string
  quoted: boolean
  /** The opening quote has no partner. */
  unclosed: boolean
}

/** One or more arguments, with a space between each two. */
export function joined(args: readonly Argument[]): string {
  let text = (args[0] as Argument).text
  for (let index = 1; index < args.length; index++) text += ` ${(args[index] as Argument).text}`
  return text
}

/** What a line turned out to be when the page was interpreted. */
export type Role =
  /** Running text, or a call among it; also the lines between `T{` and `T}`. */
  | 'body'
  /** `.SH`, `.SS`, their mdoc peers, or the next line where that holds the title. */
  | 'heading'
  /** A line that gives the term of `.TP` or `.TQ`. */
  | 'tag'
  | 'table-layout'
  | 'table-row'
  | 'equation'
  /** In a macro definition, with its closing line. */
  | 'definition'
  /** In an `.ig` block or a branch not taken, or past a limit. */
  | 'skipped'

/** What the name of a call stood for when its line was reached. */
export type Callee = 'request' | 'macro' | 'user' | 'unknown'

/** The formatter's state as it reached a line. Lines that share it share the object. */
export interface LineState {
  readonly filled: boolean
  /** groff may hyphenate a word that does not fit. */
  readonly hyphenates: boolean
  /** Between `.EX` and `.EE`. */
  readonly example: boolean
  /** Between `.TS` and `.TE`. */
  readonly table: boolean
  /** In the body of a list item, where a plain paragraph macro would lose the indent. */
  readonly item: boolean
  /** The current section's heading as shown, in capitals; empty before the first. */
  readonly section: string
  readonly bold: boolean
  readonly italic: boolean
  /** The text's indent in columns, and the one that a plain paragraph macro would return to. */
  readonly indent: number
  readonly margin: number
  /** The page has changed an escape or control character, left the first environment, or taken away a standard macro. */
  readonly altered: boolean
}

export const START_STATE: LineState = {
  filled: true,
  hyphenates: true,
  example: false,
  table: false,
  item: false,
  section: '',
  bold: false,
  italic: false,
  indent: 0,
  margin: 0,
  altered: false,
}

/** Cut from a list of objects, since to V8 `[]` is a list of numbers, and code that meets both kinds is slower. */
export const NO_ARGUMENTS = [{}].slice(1) as readonly object[] as readonly Argument[]

/** A comment is a line with nothing else on it: `.\"`, `\#`, or a lone dot. A blank may hold spaces. */
export type LineType = 'text' | 'call' | 'comment' | 'blank'

/** A logical line: physical lines joined by a trailing backslash are one node. The span leaves out the line end. */
export class SourceLine implements Span {
  /** The request or macro that a call names. */
  name = ''
  args: readonly Argument[] = NO_ARGUMENTS
  /** Where a trailing comment starts, else `end`. */
  contentEnd: number
  /** The line end: `\n`, `\r\n`, or nothing on a last line. */
  newline = '\n'
  /** It holds no backslash and no tab. So it is with most lines, and they take a shorter way. */
  plain = false
  role: Role = 'body'
  callee: Callee | undefined = undefined
  state: LineState = START_STATE

  constructor(
    public type: LineType,
    /** The source text of the span. */
    readonly value: string,
    readonly start: number,
    readonly end: number,
    /** The number of its first physical line, from 1. */
    readonly line: number,
  ) {
    this.contentEnd = end
  }

  /** It holds a backslash. */
  get escaped(): boolean {
    return !this.plain && this.value.includes('\\')
  }

  /** The source text without its trailing comment. */
  get content(): string {
    return this.contentEnd === this.end ? this.value : this.value.slice(0, this.contentEnd - this.start)
  }

  /** Where a call's name stands; for other lines, an empty span at the start. */
  get nameSpan(): Span {
    const start = this.name === '' ? this.start : this.start + this.value.indexOf(this.name, 1)
    return { start, end: start + this.name.length }
  }

  /** Computed on demand, since three more objects a line would slow every parse. */
  get position(): Position {
    const rows = this.value.split('\n')
    return {
      start: { line: this.line, column: 1, offset: this.start },
      end: { line: this.line + rows.length - 1, column: (rows.at(-1) ?? '').length + 1, offset: this.end },
    }
  }
}

export interface SourceTree {
  type: 'root'
  byteOrderMark: boolean
  children: SourceLine[]
}

export function printSource(tree: SourceTree): string {
  return (tree.byteOrderMark ? '\ufeff' : '') + tree.children.map((line) => line.value + line.newline).join('')
}
