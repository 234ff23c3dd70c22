import { expect, test } from 'vitest'
import { evaluate, toColumns, toLines } from '../../src/roff/expression.ts'

test.each([
  ['1+2*3', 9],
  ['1+(2*3)', 7],
  ['( 7 / 2 )', 3],
  ['-7%4', -3],
  ['1i+2n+1v', 328],
  ['.5i', 120],
  ['(n;2+1u)', 49],
  ['3>?5<?4', 4],
  ['(1=1)&(2<=1):1', 1],
  ['1/0', undefined],
  ['99999*99999', undefined],
  ['tea', undefined],
])('%s is %s', (text, value) => expect(evaluate(text, 'u')).toBe(value))

test('a half rounds toward zero', () => {
  expect([toColumns(36), toColumns(37), toColumns(-36), toLines(20), toLines(24)]).toEqual([1, 2, -1, 0, 1])
})
