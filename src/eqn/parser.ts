import type { Token } from './cursor.js'
import { type Alignment, type Column, type Formula, row, type Variant } from './formula.js'
import { EquationLimit, MAX_EQUATION_DEPTH, MAX_MATRIX_COLUMNS } from './limits.js'
import { ACCENTS, DIGRAPHS, FUNCTIONS, NAMED_FENCES, SYMBOLS } from './symbols.js'

const FONTS: ReadonlyMap<string, Variant> = new Map([
  ['roman', 'normal'],
  ['italic', 'italic'],
  ['bold', 'bold'],
  ['fat', 'bold'],
])
/** Fine adjustments that take one operand before their box. The box is shown without them. */
const ADJUSTMENTS = new Set(['size', 'fwd', 'back', 'up', 'down', 'type', 'special'])
const PILE = /^[lcr]?pile$/
const COLUMN = /^[lcr]?col$/
const ENDS_ROW = new Set(['}', 'above', 'right'])
const INFIX = new Set(['from', 'to', 'over', 'smallover', 'sub', 'sup'])

/** Recursive descent, loosest operator first. A fault is reported, and the reading goes on. */
export class FormulaParser {
  private at = 0
  private depth = 0

  constructor(
    private readonly tokens: Token[],
    private readonly resolve: (roffText: string) => string,
    private readonly complain: (message: string) => void,
  ) {}

  parse(): Formula {
    const parts = [this.row()]
    while (this.at < this.tokens.length) {
      this.complain(`"${this.take()}" stands where nothing is open for it`)
      parts.push(this.row())
    }
    return row(parts)
  }

  /** The next token, unless it is quoted and so cannot be a keyword. */
  private get keyword(): string {
    const token = this.tokens[this.at]
    return token && !token.quoted ? token.text : ''
  }

  private get atRowEnd(): boolean {
    return this.at >= this.tokens.length || ENDS_ROW.has(this.keyword)
  }

  private take(): string {
    return this.tokens[this.at++]?.text ?? ''
  }

  private accept(keyword: string): boolean {
    if (this.keyword !== keyword) return false
    this.at++
    return true
  }

  private expect(keyword: string): void {
    if (!this.accept(keyword)) this.complain(`a "${keyword}" is missing`)
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_EQUATION_DEPTH) {
      throw new EquationLimit(`the equation nests deeper than the limit of ${MAX_EQUATION_DEPTH}`)
    }
    const result = read()
    this.depth--
    return result
  }

  private row(): Formula {
    const items: Formula[] = []
    while (!this.atRowEnd) items.push(this.limits())
    return row(items)
  }

  private limits(): Formula {
    const base = this.fraction(this.root())
    const low = this.accept('from') ? this.fraction(this.root()) : undefined
    const high = this.accept('to') ? this.nested(() => this.limits()) : undefined
    return low || high ? { kind: 'limits', base, low, high } : base
  }

  private fraction(numerator: Formula): Formula {
    if (!this.accept('over') && !this.accept('smallover')) return numerator
    return this.nested(() => this.fraction({ kind: 'fraction', numerator, denominator: this.root() }))
  }

  private root(): Formula {
    return this.accept('sqrt') ? { kind: 'root', body: this.nested(() => this.root()) } : this.scripts(true)
  }

  /** In `x sub i sup 2`, the `sup` belongs to `x`, so a subscript may not take it. */
  private scripts(takesSup: boolean): Formula {
    const base = this.styled()
    const low = this.accept('sub') ? this.nested(() => this.scripts(false)) : undefined
    const high = takesSup && this.accept('sup') ? this.nested(() => this.scripts(true)) : undefined
    return low || high ? { kind: 'scripts', base, low, high } : base
  }

  private styled(): Formula {
    return this.nested(() => {
      const word = this.keyword
      let variant = FONTS.get(word)
      if (!variant && word !== 'font' && word !== 'vcenter' && !ADJUSTMENTS.has(word)) return this.accents(this.box())
      this.at++
      if (word === 'font') variant = variantOfFont(this.take())
      else if (ADJUSTMENTS.has(word)) this.at++
      const body = this.styled()
      return variant ? { kind: 'font', variant, body } : body
    })
  }

  private accents(base: Formula): Formula {
    const word = this.keyword
    const known = ACCENTS.get(word)
    if (!known && word !== 'accent' && word !== 'uaccent') return base
    this.at++
    const mark: Formula = known ? { kind: 'word', text: known.mark } : this.box()
    const under = known?.under ?? word === 'uaccent'
    return this.nested(() => this.accents({ kind: 'accent', base, mark, combining: known?.combining, under }))
  }

  private box(): Formula {
    const word = this.keyword
    if (this.atRowEnd || INFIX.has(word)) {
      this.complain(`something must stand ${word ? `before "${word}"` : `after "${this.tokens.at(-1)?.text}"`}`)
      return row([])
    }
    if (word === 'sqrt') return this.root()
    const text = this.take()
    if (word === '') return { kind: 'text', text: this.resolve(text) }
    if (word === '~' || word === '^') return { kind: 'space', thin: word === '^' }
    if (word === '{') return this.closed(this.row())
    if (word === 'left') return this.fence()
    if (word === 'matrix') return this.matrix()
    if (PILE.test(word)) return { kind: 'matrix', columns: [this.column(word)] }
    if (FUNCTIONS.has(word)) return { kind: 'function', text }
    return { kind: 'word', text: SYMBOLS.get(word) ?? this.resolve(word).replace(/[-+<>=!]{2}/g, digraph) }
  }

  private closed<Content>(content: Content): Content {
    this.expect('}')
    return content
  }

  private fence(): Formula {
    const delimiter = (side: 'left' | 'right') => {
      const name = this.take()
      return NAMED_FENCES.get(name)?.[side] ?? this.resolve(name)
    }
    const open = delimiter('left')
    const body = this.row()
    return { kind: 'fence', open, body, close: this.accept('right') ? delimiter('right') : '' }
  }

  private matrix(): Formula {
    const columns: Column[] = []
    this.expect('{')
    while (COLUMN.test(this.keyword)) columns.push(this.column(this.take()))
    if (columns.length > MAX_MATRIX_COLUMNS) {
      throw new EquationLimit(`a matrix has more columns than the limit of ${MAX_MATRIX_COLUMNS}`)
    }
    return this.closed({ kind: 'matrix', columns })
  }

  private column(keyword: string): Column {
    const align: Alignment = keyword[0] === 'l' ? 'left' : keyword[0] === 'r' ? 'right' : 'center'
    // A number before the brace is the space between the lines.
    if (/^\d+$/.test(this.keyword)) this.at++
    this.expect('{')
    const cells = [this.row()]
    while (this.accept('above')) cells.push(this.row())
    return this.closed({ align, cells })
  }
}

const digraph = (pair: string) => DIGRAPHS.get(pair) ?? pair

function variantOfFont(name: string): Variant {
  if (name.includes('B') || name === '3') return 'bold'
  return name.endsWith('I') || name === '2' ? 'italic' : 'normal'
}
