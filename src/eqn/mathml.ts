import type { MathNode } from '../document/equation.js'
import { type Formula, matrixRows, type Variant } from './formula.js'

const ATOM = /(\d+(?:\.\d+)?)|([\p{L}\p{M}]+|[∞∂∇])|(\s+)|./gsu
const SCRIPT_ELEMENTS = {
  scripts: { low: 'msub', high: 'msup', both: 'msubsup' },
  limits: { low: 'munder', high: 'mover', both: 'munderover' },
}

function node(name: string, children: MathNode['children'], attributes?: MathNode['attributes']): MathNode {
  return attributes ? { name, attributes, children } : { name, children }
}

const grouped = (nodes: MathNode[]) => (nodes.length === 1 && nodes[0] ? nodes[0] : node('mrow', nodes))

export function toMath(formula: Formula, display: boolean): MathNode {
  return node('math', elements(formula, undefined), display ? { display: 'block' } : undefined)
}

function atoms(word: string, variant: Variant | undefined): MathNode[] {
  return Array.from(word.matchAll(ATOM), ([text, number, name, space]) => {
    if (space) return node('mspace', [], { width: '0.28em' })
    if (name) return node('mi', [text], variant && { mathvariant: variant })
    if (number) return node('mn', [text], variant === 'bold' ? { mathvariant: variant } : undefined)
    // Only `left` and `right` make brackets grow.
    return node('mo', [text === '-' ? '−' : text], '()[]{}|'.includes(text) ? { stretchy: 'false' } : undefined)
  })
}

function elements(formula: Formula, variant: Variant | undefined): MathNode[] {
  const one = (part: Formula) => grouped(elements(part, variant))
  switch (formula.kind) {
    case 'word':
      return atoms(formula.text, variant)
    case 'text':
      // MathML trims ordinary spaces from the ends of an element.
      return [node('mtext', [formula.text.replaceAll(' ', '\u00a0')], variant && { mathvariant: variant })]
    case 'function':
      return [node('mo', [formula.text], { lspace: '0.17em', rspace: '0.17em' })]
    case 'space':
      return [node('mspace', [], { width: formula.thin ? '0.17em' : '0.28em' })]
    case 'row':
      return formula.items.flatMap((item) => elements(item, variant))
    case 'font':
      return elements(formula.body, formula.variant)
    case 'fraction':
      return [node('mfrac', [one(formula.numerator), one(formula.denominator)])]
    case 'root':
      return [node('msqrt', elements(formula.body, variant))]
    case 'scripts':
    case 'limits': {
      const { kind, base, low, high } = formula
      const parts = [base, low, high].filter((part) => part !== undefined)
      return [node(SCRIPT_ELEMENTS[kind][low && high ? 'both' : low ? 'low' : 'high'], parts.map(one))]
    }
    case 'accent': {
      const parts = [one(formula.base), one(formula.mark)]
      return [formula.under ? node('munder', parts, { accentunder: 'true' }) : node('mover', parts, { accent: 'true' })]
    }
    case 'fence': {
      const bracket = (text: string) => (text ? [node('mo', [text], { stretchy: 'true' })] : [])
      return [node('mrow', [...bracket(formula.open), one(formula.body), ...bracket(formula.close)])]
    }
    case 'matrix': {
      const { columns } = formula
      const cell = (part: Formula, index: number) =>
        node('mtd', elements(part, variant), { columnalign: columns[index]?.align ?? 'center' })
      const rows = matrixRows(columns).map((cells) => node('mtr', cells.map(cell)))
      return [node('mtable', rows)]
    }
  }
}
