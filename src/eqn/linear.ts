/** A formula on one line, in the notation of programs: `x_i^2`, `(a + b)/2`, `sqrt(x)`. */
import { type Formula, matrixRows } from './formula.js'

const ONE_TERM = /^(?:[\p{L}\p{M}\p{N}.′]*|.)$/u
const ONE_LETTER = /^[([]?.\p{M}*$/u

export function toLinear(formula: Formula): string {
  return linear(formula).replace(/\s+/g, ' ').trim()
}

function linear(formula: Formula): string {
  switch (formula.kind) {
    case 'word':
    case 'text':
    case 'function':
      return formula.text
    case 'space':
      return ' '
    case 'row':
      return joined(formula.items)
    case 'font':
      return linear(formula.body)
    case 'fraction':
      return `${operand(formula.numerator, 'scripts')}/${operand(formula.denominator, 'scripts')}`
    case 'root':
      return `sqrt(${linear(formula.body).trim()})`
    case 'scripts':
    case 'limits': {
      const { base, low, high } = formula
      // Without braces, `(a+b) sup 2` has just its last word for a base.
      const start = base.kind === 'word' ? base.text : operand(base)
      return `${start}${low ? `_${operand(low)}` : ''}${high ? `^${operand(high)}` : ''}`
    }
    case 'accent': {
      const { base, mark, combining } = formula
      const text = linear(base)
      return combining && ONE_LETTER.test(text) ? text + combining : operand(base) + linear(mark)
    }
    case 'fence': {
      const { open, body, close } = formula
      return open + (body.kind === 'matrix' ? lines(body) : linear(body).trim()) + close
    }
    case 'matrix':
      return `(${lines(formula)})`
  }
}

function lines({ columns }: Extract<Formula, { kind: 'matrix' }>): string {
  return matrixRows(columns)
    .map((cells) => cells.map((cell) => linear(cell).trim()).join(', '))
    .join('; ')
}

/** In parentheses, unless it reads as one thing already or is of a kind that binds more tightly. */
function operand(formula: Formula, tighter?: Formula['kind']): string {
  if (formula.kind === 'font') return operand(formula.body, tighter)
  const text = linear(formula).trim()
  const isClosed = formula.kind === 'fence' ? formula.close !== '' : ['root', 'matrix', tighter].includes(formula.kind)
  return isClosed || ONE_TERM.test(text) || isParenthesized(text) ? text : `(${text})`
}

function isParenthesized(text: string): boolean {
  if (text[0] !== '(') return false
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++
    else if (text[at] === ')' && --depth === 0) return at === text.length - 1
  }
  return false
}

function joined(items: Formula[]): string {
  let result = ''
  let previous = ''
  for (const item of items) {
    const text = linear(item)
    if (text === '') continue
    const isCall = text[0] === '(' && (item.kind === 'word' || item.kind === 'fence') && /^\p{L}+$/u.test(previous)
    const touches = previous === '' || isCall || '([{'.includes(previous.slice(-1)) || /^(?:[)\]},;′]|[.!]$)/.test(text)
    result += touches ? text : ` ${text}`
    previous = text
  }
  return result
}
