import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Vocabulary } from '../../../src/site/full-text/vocabulary.js'

test('each word has one number, in the order of first appearance', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abcé茶'), minLength: 1, maxLength: 6 })
  const property = fc.property(fc.array(word, { maxLength: 3000, size: 'max' }), (words) => {
    const vocabulary = new Vocabulary()
    const numbers = new Uint32Array(words.length)
    expect(vocabulary.number(words.map((each) => `${each} `).join(''), numbers, 0)).toBe(words.length)
    expect(vocabulary.words).toEqual([...new Set(words)])
    expect(Array.from(numbers, (number) => vocabulary.words[number])).toEqual(words)
  })
  fc.assert(property, { seed: 5, numRuns: 20 })
})
