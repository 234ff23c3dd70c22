import type { Equation } from '../document/equation.js'
import { Expander } from './expander.js'
import type { Formula } from './formula.js'
import { EquationLimit, MAX_EQUATION_SIZE } from './limits.js'
import { toLinear } from './linear.js'
import { toMath } from './mathml.js'
import { FormulaParser } from './parser.js'

const MAX_ERRORS = 10

/** Reads the equations of one page, in order: a `define` or `delim` in one holds for those after it. */
export class EquationReader {
  private readonly errors = new Set<string>()
  private readonly complain = (message: string): void => {
    if (this.errors.size < MAX_ERRORS) this.errors.add(message)
  }
  private readonly expander = new Expander(this.complain)

  /** `resolve` gives the characters that a piece of roff text, escapes and all, stands for. */
  constructor(private readonly resolve: (roffText: string) => string) {}

  /** The characters that open and close an equation within a line, while `delim` has set any. */
  get delimiters(): [string, string] | undefined {
    return this.expander.delimiters
  }

  /** Source that shows nothing, such as definitions alone, gives no equation. */
  read(source: string, display: boolean): { equation: Equation | undefined; errors: string[] } {
    this.errors.clear()
    const formula = this.parse(source)
    const value = toLinear(formula)
    const errors = [...this.errors]
    if (value === '') return { equation: undefined, errors }
    return {
      equation: { type: 'equation', ...(display && { display }), value, math: toMath(formula, display) },
      errors,
    }
  }

  private parse(source: string): Formula {
    try {
      return new FormulaParser(this.expander.expand(source), this.resolve, this.complain).parse()
    } catch (error) {
      if (!(error instanceof EquationLimit)) throw error
      this.errors.add(error.message)
      if (source.length > MAX_EQUATION_SIZE) this.errors.add('the equation is shown only up to that limit')
      return { kind: 'text', text: source.slice(0, MAX_EQUATION_SIZE) }
    }
  }
}
