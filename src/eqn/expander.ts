import { Cursor, type Token } from './cursor.js'
import { EquationLimit, MAX_EQUATION_DEPTH, MAX_EQUATION_SIZE } from './limits.js'

/** Settings of type size and spacing, which a reader's own display decides, with the number of their operands. */
const IGNORED: ReadonlyMap<string, number> = new Map([
  ['gsize', 1],
  ['gfont', 1],
  ['grfont', 1],
  ['gbfont', 1],
  ['space', 1],
  ['set', 2],
  ['chartype', 2],
  ['mark', 0],
  ['lineup', 0],
])

/** Turns source into tokens, carrying out statements and expanding definitions. Both last for the whole page. */
export class Expander {
  delimiters: [string, string] | undefined
  private lastDelimiters: [string, string] | undefined
  private readonly definitions = new Map<string, string>()
  private size = 0

  constructor(private readonly complain: (message: string) => void) {}

  expand(source: string, into: Token[] = [], depth = 0): Token[] {
    if (depth > MAX_EQUATION_DEPTH) {
      throw new EquationLimit(`definitions nest deeper than the limit of ${MAX_EQUATION_DEPTH}`)
    }
    this.spend(source.length + 1)
    const cursor = new Cursor(source, this.complain)
    const isDefined = (name: string) => this.definitions.has(name)
    for (let token = cursor.token(isDefined); token; token = cursor.token(isDefined)) {
      const body = token.quoted ? undefined : this.replacement(token.text, cursor)
      if (body === undefined) into.push(token)
      else if (body) this.expand(body, into, depth + 1)
    }
    return into
  }

  private spend(characters: number): void {
    this.size += characters
    if (this.size > MAX_EQUATION_SIZE) {
      throw new EquationLimit(`the page's equations pass the limit of ${MAX_EQUATION_SIZE} characters`)
    }
  }

  /** The source that a definition or statement stands for; undefined for any other word. */
  private replacement(word: string, cursor: Cursor): string | undefined {
    const body = this.definitions.get(word)
    if (body === undefined) return this.statement(word, cursor)
    const values = cursor.callArguments()
    return body.replace(/\$([1-9])/g, (_, digit: string) => {
      const value = values[Number(digit) - 1] ?? ''
      this.spend(value.length + 1)
      return value
    })
  }

  private statement(word: string, cursor: Cursor): string | undefined {
    switch (word) {
      case 'define':
      case 'ndefine':
      case 'sdefine':
        this.definitions.set(cursor.rawWord(), cursor.delimited())
        return ''
      case 'tdefine':
        // For typesetters only; we read a page as a terminal's formatter does.
        cursor.rawWord()
        cursor.delimited()
        return ''
      case 'undef':
        this.definitions.delete(cursor.rawWord())
        return ''
      case 'ifdef': {
        const holds = this.definitions.has(cursor.rawWord())
        const body = cursor.delimited()
        return holds ? body : ''
      }
      case 'delim':
        this.setDelimiters(cursor.rawWord())
        return ''
      case 'include':
      case 'copy':
        this.complain(`"${word} ${cursor.token()?.text ?? ''}" is not carried out: an equation may not read files`)
        return ''
    }
    const operands = IGNORED.get(word)
    if (operands === undefined) return undefined
    for (let count = 0; count < operands; count++) cursor.token()
    return ''
  }

  private setDelimiters(operand: string): void {
    const [open, close] = operand
    if (operand === 'off') this.delimiters = undefined
    else if (operand === 'on') this.delimiters = this.lastDelimiters
    else if (open && close) this.delimiters = this.lastDelimiters = [open, close]
    else this.complain('"delim" needs two characters, "on" or "off"')
  }
}
