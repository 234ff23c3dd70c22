import { expect, test } from 'vitest'
import { memoizeWords } from '../../src/common/memoize.js'

test('a word that stays in use is worked out once, and one that does not is forgotten', () => {
  const asked = []
  const lengthOf = memoizeWords((word) => asked.push(word) && word.length)
  lengthOf('once')
  for (let count = 0; count < 25_000; count++) {
    lengthOf(`word${count}`)
    expect(lengthOf('often')).toBe(5)
  }
  lengthOf('once')
  expect(asked.filter((word) => !word.startsWith('word'))).toEqual(['once', 'often', 'once'])
})
