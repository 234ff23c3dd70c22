import { expect, test } from 'vitest'
import { sentenceGaps } from '../../src/document/sentences.js'

/** A bar stands for a space between two sentences. */
test.each([
  'Boil it.|Is it hot?|Yes!|(Mind the lid.)|Pour.',
  'It says "done."|Then it stops.',
  'Use a filter, e.g. Paper, or ask Dr. Leaf.',
  'Written by J. R. Pekoe and D.E. Assam.',
  'Bags, tins, etc. are fine, as are pots, etc.|The rest is not.',
  'See No. 5 and p. 12.',
  'It returns 0.|Otherwise it fails.',
  'Steps: 1. Boil the water.',
  'Give one ... Two is too many.',
  'The characters "." And "?" Are special.',
  'It is portable. (XSI)',
  'Call it once.|brew_tea() does the rest.',
  'Es kocht.|Überall ist Dampf.',
])('%s', (marked) => {
  const bars = [...marked.matchAll(/\|/g)].map((match) => match.index)
  expect(sentenceGaps(marked.replaceAll('|', ' ')).map((gap) => gap.from)).toEqual(bars)
})

test("a project's abbreviations end no sentence", () => {
  expect(sentenceGaps('Add a tbsp. Assam.')).toHaveLength(1)
  expect(sentenceGaps('Add a tbsp. Assam.', ['tbsp.'])).toEqual([])
})
