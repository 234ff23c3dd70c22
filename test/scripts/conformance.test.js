import { expect, test } from 'vitest'
import { compare, wordsOf } from '../../scripts/conformance/compare.js'

const words = (body) => wordsOf(`header\n\n${body}\n\nfooter\n`)

test('fonts, table lines, line ends and look-alike glyphs make no difference', () => {
  expect(words('│ b\bb_\bo │ ‘a‐\n  z’ 茶\n碗')).toEqual(['bo', "'", 'a', '-', 'z', "'", '茶', '碗'])
})

test.each([
  ['a b c d', { sameWords: true, sameOrder: true, kept: 4, total: 4 }],
  ['a c b d', { sameWords: true, sameOrder: false, kept: 3, total: 4 }],
  ['a b d', { sameWords: false, sameOrder: false, kept: 3, total: 4 }],
  ['a b c d d', { sameWords: false, sameOrder: false, kept: 4, total: 5 }],
  ['a bc d', { sameWords: false, sameOrder: false, kept: 2, total: 4 }],
])('"a b c d" against "%s"', (actual, expected) => {
  expect(compare(words('a b c d'), words(actual))).toMatchObject(expected)
})
