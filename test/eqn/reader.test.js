import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EquationReader } from '../../src/eqn/reader.ts'

const newReader = () => new EquationReader((text) => text.replaceAll('\\(mu', '×'))
const read = (source) => newReader().read(source, false)

/** `mfrac(a b)` for an element with elements in it, and the bare text for one without. */
const shape = ({ name, children }) =>
  children.every((child) => typeof child === 'string') ? children.join('') : `${name}(${children.map(shape).join(' ')})`

describe('linear text', () => {
  test.each([
    ['x sub i sup 2', 'x_i^2'],
    ['e sup {i pi} + 1 = 0', 'e^(i π) + 1 = 0'],
    ['{a + b} over 2', '(a + b)/2'],
    ['a over b over c', '(a/b)/c'],
    ['1 over x sup 2', '1/x^2'],
    ['(a+b) over (a)(b)', '(a+b)/((a)(b))'],
    ['sqrt {b sup 2 - 4ac}', 'sqrt(b^2 - 4ac)'],
    ['sum from i=0 to inf x sub i', '∑_(i=0)^∞ x_i'],
    ['f ( x , y ) ~=~ sin ( x )', 'f(x, y) = sin(x)'],
    ['left floor x over 2 right floor', '⌊x/2⌋'],
    ['left [ matrix { lcol { a above b } rcol { c above d } } right ]', '[a, c; b, d]'],
    ['left { lpile { 0 above 1 }', '{0; 1'],
    ['x hat + {a b} bar', 'x\u0302 + (a b)‾'],
    ['a<=b != GAMMA', 'a≤b ≠ Γ'],
    ['"over" size +2 bold x fwd 20 y', 'over x y'],
    ['2\\(mu3 \\" a remark\n+ 1', '2×3 + 1'],
    ['define sq % $1 sup 2 % sq(a) + sq(f(b,c))', 'a^2 + f(b,c)^2'],
    ['ndefine a /n/ tdefine a /t/ a ifdef a /y/ undef a ifdef a /z/ a', 'n y a'],
  ])('%s', (source, value) => {
    expect(read(source)).toMatchObject({ equation: { value }, errors: [] })
  })
})

describe('MathML', () => {
  test.each([
    ['x sub i sup 2', 'math(msubsup(x i 2))'],
    ['x sup a sub b', 'math(msup(x msub(a b)))'],
    ['sqrt a over b', 'math(mfrac(msqrt(a) b))'],
    ['2.5x-1 over y', 'math(mfrac(mrow(2.5 x − 1) y))'],
    ['lim from {n -> 0} v vec', 'math(munder(lim mrow(n → 0)) mover(v →))'],
    ['left ( pile { a above b } right )', 'math(mrow(( mtable(mtr(mtd(a)) mtr(mtd(b))) )))'],
  ])('%s', (source, expected) => {
    expect(shape(read(source).equation.math)).toBe(expected)
  })

  test('tells names, numbers and operators apart, and keeps fonts and display', () => {
    const { math, display } = newReader().read('bold x+1', true).equation
    expect(math.children.map(({ name }) => name)).toEqual(['mi', 'mo', 'mn'])
    expect(math.children[0].attributes).toEqual({ mathvariant: 'bold' })
    expect([display, math.attributes]).toEqual([true, { display: 'block' }])
  })
})

test('definitions and delimiters last from one equation to the next', () => {
  const reader = newReader()
  expect(reader.read('delim $#\ndefine half2 "1 over 2"', true)).toEqual({ equation: undefined, errors: [] })
  expect(reader.delimiters).toEqual(['$', '#'])
  expect(reader.read('half2 delim off', false).equation.value).toBe('1/2')
  expect(reader.delimiters).toBeUndefined()
  reader.read('delim on', true)
  expect(reader.delimiters).toEqual(['$', '#'])
})

describe('a fault is reported, and the text is kept', () => {
  test.each([
    ['{ a + b', 'a + b', 'a "}" is missing'],
    ['a } b', 'a b', '"}" stands where'],
    ['a over', 'a/', 'after "over"'],
    ['a "b', 'a b', 'closing quote'],
    ['a include "notes.txt"', 'a', 'may not read files'],
  ])('%s', (source, value, error) => {
    expect(read(source)).toMatchObject({ equation: { value }, errors: [expect.stringContaining(error)] })
  })
})

describe('past a limit, the equation is shown as typed', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `define d${n + 1} /d${n} d${n}/`).join(' ')
  test.each([
    ['braces', '{'.repeat(5000), 'nests deeper'],
    ['fractions', `${'a over '.repeat(5000)}b`, 'nests deeper'],
    ['accents', `a${' dot'.repeat(5000)}`, 'nests deeper'],
    ['a definition of itself', 'define a /a/ a', 'definitions nest'],
    ['doubling definitions', `${doubling} d40`, 'characters'],
    ['doubling arguments', 'define a /a($1$1$1$1)/ a(x)', 'characters'],
    ['columns', `matrix {${' col { a }'.repeat(40)} }`, 'columns'],
  ])('%s', (_, source, error) => {
    expect(read(source)).toMatchObject({ equation: { value: source }, errors: [expect.stringContaining(error)] })
  })
})

test('no order of keywords throws, or loses the word before them', () => {
  const words = 'x { } " ~ sub sup over from to sqrt left right pile matrix lcol above bold size hat accent define ( \\'
  const sources = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 30 })
  const keepsFirst = (rest) => read(`first ${rest.join(' ')}`).equation.value.includes('first')
  fc.assert(fc.property(sources, keepsFirst), { seed: 3, numRuns: 2000 })
})

test('a huge equation is cut off, and that is said', () => {
  const { equation, errors } = read('a'.repeat(300_000))
  expect([equation.value.length, errors[1]]).toEqual([250_000, 'the equation is shown only up to that limit'])
})
