/** Runs a page's lines as groff would, and marks each with what it turned out to be. */
import type { Block } from '../document/types.js'
import { AS_TEXT, AS_VALUE, expand, expandArguments } from './expand.js'
import { Flow } from './flow/flow.js'
import { Formatter } from './formatter.js'
import { type Glued, gluedEscape } from './glued.js'
import { checkLimit } from './limits.js'
import { stateOf } from './line-state.js'
import type { MacroPackage } from './package.js'
import type { IncludeReader, NestedLine, Parsed } from './parsed.js'
import { excerpt } from './problems.js'
import { isControlLine, joinContinuations, scanLine, scanSource, skipBlanks } from './scan.js'
import { type Callee, type LineState, type Role, type SourceLine, START_STATE } from './source.js'
import { setPlainLine, setTextLine } from './text-line.js'

/** A request, or a preprocessor's opening line. It is given the rest of its line as written. */
export type Request = (roff: Interpreter, rest: string) => void

export type RequestTable = Readonly<Record<string, Request>>

/** Running a line costs about as much as copying this many characters. */
const LINE_COST = 24
const MAX_NESTED_KEPT = 200_000

export class Interpreter extends Formatter {
  readonly macros: MacroPackage
  readonly tables: Parsed['tables'] = []
  nested: NestedLine[] | undefined = []
  flow: Flow
  /** The files being included, outermost first. */
  readonly includes: string[] = []
  readonly included = new Set<string>()
  /** For each `.ie` that awaits its `.el`, whether it held. */
  readonly branches: boolean[] = []
  /** Set while `.return`, `.break` or `.continue` leaves the lines that it stands in. */
  jump: 'return' | 'break' | 'continue' | 'exit' | undefined = undefined
  /** The call began with an apostrophe, which asks for no break. */
  quiet = false

  private state: LineState = START_STATE
  private readonly bodies = new Map<string, readonly SourceLine[]>()

  constructor(
    lines: readonly SourceLine[],
    private readonly requests: ReadonlyMap<string, Request>,
    packageFor: (roff: Interpreter) => MacroPackage,
    readonly readInclude: IncludeReader | undefined,
  ) {
    super(lines)
    this.macros = packageFor(this)
    this.flow = new Flow(this.budget, this.macros.baseMargin)
  }

  /** Runs what is left of the current frame. */
  run(): void {
    while (!this.jump) {
      const line = this.nextLine(this.role)
      if (!line) return
      this.execute(line)
    }
  }

  runLines(lines: readonly SourceLine[], name: string, args: string[]): void {
    const outer = this.frame
    checkLimit('macroDepth', ++this.depth)
    this.frame = { lines, next: 0, name, args }
    this.run()
    this.frame = outer
    this.depth--
  }

  /** The lines of a macro's text. */
  linesOf(text: string): readonly SourceLine[] {
    let lines = this.bodies.get(text)
    if (!lines) {
      this.budget.expand(text.length)
      lines = scanSource(text).children
      this.bodies.set(text, lines)
    }
    return lines
  }

  /** Takes a line from the current frame, for whoever reads ahead too. */
  nextLine(role: Role): SourceLine | undefined {
    const { frame } = this
    if (frame.next >= frame.lines.length) return undefined
    const line = frame.lines[frame.next++] as SourceLine
    if (frame === this.page) {
      this.line = line
      line.role = role
      line.state = this.state = stateOf(this, this.state)
    } else this.budget.expand(line.value.length + LINE_COST)
    return line
  }

  peekLine(): SourceLine | undefined {
    return this.frame.lines[this.frame.next]
  }

  execute(written: SourceLine): void {
    const line = this.syntax.usual ? written : this.syntax.respell(written)
    const { type } = line
    if (type === 'comment') return
    if (written !== this.line) this.noteNested(written)
    const plain = line.plain && this.setsAsWritten
    if (type === 'call') written.callee = plain && this.callPlain(line) ? 'macro' : this.dispatch(line)
    else if (type === 'blank') this.text('')
    else if (plain) setPlainLine(this, line.value)
    else if (line.escaped || this.diversions.length > 0) this.text(this.wholeText(line))
    else setTextLine(this, line.value)
  }

  /** Runs a line that was put together, such as the body of a condition. */
  executeText(text: string): void {
    this.budget.expand(text.length)
    checkLimit('macroDepth', ++this.depth)
    this.execute(scanLine(text))
    this.depth--
  }

  call(name: string, rest = ''): void {
    this.executeText(`.${name} ${rest}`)
  }

  isDefined(name: string): boolean {
    const own = this.definitions.get(name)
    if (own !== undefined) return own !== null
    return this.macros.has(name) || this.requests.has(name) || this.stringNamed(name) !== undefined
  }

  /** The blocks that `fill` makes, set apart from the page, as in a table cell. */
  capture(fill: () => void): Block[] {
    const { flow, trap, joining } = this
    checkLimit('macroDepth', ++this.depth)
    this.flow = new Flow(this.budget, 0)
    this.trap = undefined
    this.joining = false
    try {
      this.macros.isolated(fill)
      return this.flow.finish()
    } finally {
      this.flow = flow
      this.trap = trap
      this.joining = joining
      this.depth--
    }
  }

  private noteNested(line: SourceLine): void {
    if (this.nested && this.nested.push({ line, cause: this.line }) > MAX_NESTED_KEPT) this.nested = undefined
  }

  /** `\#` takes its line end with it. */
  private wholeText(first: SourceLine): string {
    let text = first.content
    for (let line = first; line.value.startsWith('\\#', line.contentEnd - line.start); ) {
      const next = this.peekLine()
      if (next?.type !== 'text') break
      this.nextLine(this.role)
      text += next.content
      line = next
    }
    return joinContinuations(text)
  }

  private text(written: string): void {
    const text = expand(this, written, AS_TEXT)
    if (text === '' && written.includes('\\}')) return
    const diversion = this.diversions.at(-1)
    if (diversion) diversion.definition.text += `${text}\n`
    else if (text !== written && text.includes('\n')) this.runLines(this.linesOf(text), '', this.frame.args)
    else if (isControlLine(text)) this.executeText(text)
    else if (text.startsWith('\\.')) this.executeText(text.slice(1))
    else setTextLine(this, text)
  }

  private callPlain(line: SourceLine): boolean {
    if (this.definitions.size > 0 && this.definitions.has(line.name)) return false
    checkLimit('arguments', line.args.length)
    return this.macros.callPlain?.(line) === true
  }

  private dispatch(line: SourceLine): Callee {
    const { name, value } = line
    const nameEnd = skipBlanks(value, 1) + name.length
    if (!line.plain && value.startsWith('\\', nameEnd) && /[*$n\r\n]/.test(value.charAt(nameEnd + 1))) {
      return this.dispatchComputed(line)
    }
    const own = this.definitions.size > 0 ? this.definitions.get(name) : undefined
    const isMacro = () => (own === undefined ? this.macros.has(name) : own !== null)
    const glued = !line.plain && value.startsWith('\\', nameEnd) && isMacro() && gluedEscape(line.content, nameEnd)
    if (glued) return this.dispatchGlued(name, glued)
    const callee = own === null ? undefined : this.callBuiltin(own ? own.builtin : name, line, nameEnd)
    if (own?.text) this.callMacro(own.text, name, expandArguments(this, line))
    if (own || callee) return own ? 'user' : (callee ?? 'unknown')
    if (name === '' && line.content.startsWith('\\}', nameEnd)) return 'request'
    // A second dot ends a definition; on its own it does nothing.
    if (name === '.' && line.args.length === 0) return 'request'
    const written = name || line.content.slice(nameEnd).split(' ', 1).join('')
    this.report(
      'unknown-macro',
      `${excerpt(value[0] + written)} is no macro or request, so the line is dropped`,
      written,
    )
    return 'unknown'
  }

  private dispatchGlued(name: string, { written, rest }: Glued): Callee {
    const loss = rest === undefined ? 'groff drops the line' : 'it is dropped'
    const message = `${excerpt(written)} is glued to .${excerpt(name)}, so ${loss}; put a space between them`
    this.report('glued-macro', message, name + written)
    if (rest === undefined) return 'unknown'
    this.call(name, rest)
    return this.definitions.has(name) ? 'user' : 'macro'
  }

  /** A call whose name is partly a string or an argument. */
  private dispatchComputed(line: SourceLine): Callee {
    const [, head = '', rest = ''] = /^(.[ \t]*\S*)(.*)$/s.exec(joinContinuations(line.content)) ?? []
    this.executeText(expand(this, head, AS_VALUE) + rest)
    return 'user'
  }

  private callBuiltin(name: string | undefined, line: SourceLine, nameEnd: number): Callee | undefined {
    if (name === undefined) return undefined
    if (this.macros.has(name)) {
      const diversion = this.diversions.length > 0 && this.diversions.at(-1)
      const args = expandArguments(this, line)
      if (!diversion) this.macros.call(name, args)
      else diversion.definition.text += `.${name} ${args.map((text) => `"${text.replaceAll('"', '""')}"`).join(' ')}\n`
      return 'macro'
    }
    const request = this.requests.get(name)
    if (!request) return undefined
    const { content } = line
    this.quiet = content[0] === "'"
    request(this, nameEnd === content.length ? '' : joinContinuations(content.slice(skipBlanks(content, nameEnd))))
    return name < 'a' ? 'macro' : 'request'
  }

  private callMacro(text: string, name: string, args: string[]): void {
    this.runLines(this.linesOf(text), name, args)
    if (this.jump !== 'exit') this.jump = undefined
  }
}
