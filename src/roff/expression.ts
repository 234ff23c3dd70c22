/** Numeric expressions, in the basic units of a terminal. roff has no precedence: it works from left to right. */
import { checkLimit } from './limits.js'

export const UNITS_PER_COLUMN = 24
export const UNITS_PER_LINE = 40

const SCALES = { u: 1, i: 240, c: 240 / 2.54, p: 240 / 72, P: 40, m: 24, n: 24, M: 0.24, v: 40, z: 1, s: 1, f: 65536 }

export type Unit = keyof typeof SCALES

const isUnit = (letter: string): letter is Unit => letter in SCALES

const OPERATIONS: Record<string, (left: number, right: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
  '==': (a, b) => a === b,
  '&': (a, b) => a > 0 && b > 0,
  ':': (a, b) => a > 0 || b > 0,
  '<?': Math.min,
  '>?': Math.max,
}

const NUMBER = /\d+\.?\d*|\.\d*/y
const LARGEST = 2 ** 31 - 1

class ExpressionReader {
  at = 0

  constructor(private readonly text: string) {}

  /** NaN stands for a malformed expression. Spaces may stand only inside parentheses. */
  expression(unit: Unit, depth: number): number {
    checkLimit('nesting', depth)
    let value = this.term(unit, depth)
    while (this.at < this.text.length && !Number.isNaN(value)) {
      if (depth > 0) this.skipSpaces()
      const pair = this.text.slice(this.at, this.at + 2)
      const operator = pair in OPERATIONS ? pair : pair.charAt(0)
      const operation = OPERATIONS[operator]
      if (!operation) break
      this.at += operator.length
      const right = this.term(unit, depth)
      value = Number.isNaN(right) ? right : Number(operation(value, right))
      if (Math.abs(value) > LARGEST) return Number.NaN
    }
    return value
  }

  private term(unit: Unit, depth: number): number {
    let sign = 1
    for (; ; this.at++) {
      const next = this.text[this.at]
      if (next === '-') sign = -sign
      else if (next !== '+' && next !== '|' && (next !== ' ' || depth === 0)) break
    }
    if (this.text[this.at] === '(') return sign * this.group(unit, depth)
    NUMBER.lastIndex = this.at
    const digits = NUMBER.exec(this.text)?.[0]
    if (digits === undefined) return Number.NaN
    this.at += digits.length
    const letter = this.text.charAt(this.at)
    if (isUnit(letter)) this.at++
    return sign * Math.min(LARGEST, Math.trunc((Number(digits) || 0) * SCALES[isUnit(letter) ? letter : unit] + 1e-6))
  }

  private group(outer: Unit, depth: number): number {
    const letter = this.text.charAt(++this.at)
    let unit = outer
    if (letter === ';') this.at++
    else if (isUnit(letter) && this.text[this.at + 1] === ';') {
      unit = letter
      this.at += 2
    }
    const value = this.expression(unit, depth + 1)
    if (this.text[this.at] === ')') this.at++
    return value
  }

  private skipSpaces(): void {
    while (this.text[this.at] === ' ') this.at++
  }
}

/** The expression at the start of the text, and the text after it. */
export function readExpression(text: string, unit: Unit): { value: number | undefined; rest: string } {
  const reader = new ExpressionReader(text)
  const value = reader.expression(unit, 0)
  return { value: Number.isNaN(value) ? undefined : value, rest: text.slice(reader.at) }
}

export function evaluate(text: string | undefined, unit: Unit): number | undefined {
  return text ? readExpression(text, unit).value : undefined
}

/** A leading sign makes the expression a step from the current value. */
export function evaluateRelative(text: string | undefined, unit: Unit, current: number): number | undefined {
  const sign = text?.[0] === '+' ? 1 : text?.[0] === '-' ? -1 : 0
  const value = evaluate(sign ? text?.slice(1) : text, unit)
  return value === undefined || !sign ? value : current + sign * value
}

/** groff rounds a half toward zero. */
function roundTo(units: number, step: number): number {
  return ((units < 0 ? units - step / 2 + 1 : units + step / 2 - 1) / step) | 0
}

export const toColumns = (units: number): number => roundTo(units, UNITS_PER_COLUMN)
export const toLines = (units: number): number => roundTo(units, UNITS_PER_LINE)
