import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { manPage, markdownPage, mdocPage } from '../support/pages.js'
import { outcome } from '../support/rule-cases.js'

const rules = { 'line-length': { options: { limit: 40 } } }
const MARKDOWN = { wrap: markdownPage, name: 'tea.1.md', parse: parseMarkdown }

/** A bar stands for a space that the fix turns into a line end. */
function expectBreaks(marked, settings = {}) {
  const line = marked.replace(/\|(?:\\&|[ >]*)/g, ' ')
  const fixes = line === marked ? [] : ['safe']
  expect(outcome('line-length', line, { rules, ...settings })).toEqual({ fixes, fixed: marked.replaceAll('|', '\n') })
}

describe.each([
  ['man', { wrap: manPage }],
  ['mdoc', { wrap: mdocPage }],
  ['Markdown', MARKDOWN],
])('a long line of %s', (_, settings) => {
  test.each([
    ['after a comma', 'When it boils,|pour the water on the green leaves.'],
    ['at each clause', 'When the water boils,|pour it on the leaves;|then wait for three minutes.'],
    ['before a conjunction', 'Keep the old pot warm|until the last guest has gone.'],
    ['before a phrase', 'Pour the fresh water|over the dry green leaves.'],
    ['before a pair of words that work as one', 'Use very soft water|so that no film forms there.'],
    ['before an aside', 'Take the big pot|(the one with the lid) out.'],
    ['after a sentence, however short', 'Stop.|The water has been hot for long enough.'],
    ['not in a list of short items', 'Weigh, rinse, and steep them|in the big brown pot.'],
    ['not after an abbreviation', 'Ask the famous Dr. Leaf|at the long counter.'],
    ['not where a scrap would be left', 'So, the water stays|in the kettle all day.'],
    ['not at all if it fits', 'When it boils, pour it; then wait a bit.'],
    ['not at all if only a scrap would come off', `See ${'/pot'.repeat(12)}`],
    ['before a word that cannot fit', `Keep the leaves in|${'/pot'.repeat(12)}`],
  ])('breaks %s', (_, marked) => expectBreaks(marked, settings))
})

test.each([
  ['guards a period at the start of a line', 'The settings are in a file,|\\&.tearc by default.'],
  ['keeps an escaped space', 'Boil the water for long,\\ long,|and then serve.'],
  ['keeps a bold phrase whole', 'Its display warns|\\fBhot, do not touch\\fP there.'],
  ['leaves the line that a bare font macro sets', '.B\nWhen it boils, pour the water on the green leaves.'],
  ['leaves a tag', '.TP\nWhen it boils, pour the water on the green leaves.\nTea.'],
  ['leaves no-fill text', '.nf\nWhen it boils, pour the water on the green leaves.\n.fi'],
])('in roff, the fix %s', (_, marked) => expectBreaks(marked))

test.each([
  ['indents in a list', '- When it boils,|  pour the water on the green leaves.'],
  ['indents in a definition', 'Tea\n:\tWhen it boils,|    pour the water on the green leaves.'],
  ['stays in a quote', '> When it boils,|> pour the water on the green leaves.'],
  ['keeps code whole', 'Run the command|`tea --boil, --pour, --wait` once.'],
  ['starts no list', 'The kettle counts on: 1. for a cup,|2 for a whole pot.'],
  ['leaves a term', 'When it boils, pour the water on the green leaves\n: Tea.'],
])('in Markdown, the fix %s', (_, marked) => expectBreaks(marked, MARKDOWN))

test('wrapping keeps the words, and leaves no long line and no scrap', () => {
  const word = fc.constantFrom(...'the kettle boils, and if water; (hot) of in leaves so that temperature a'.split(' '))
  fc.assert(
    fc.property(fc.array(word, { minLength: 30, maxLength: 120 }), (words) => {
      const text = words.join(' ')
      const lines = outcome('line-length', text).fixed.split('\n')
      expect(lines.join(' ')).toBe(text)
      expect(lines.filter(({ length }) => length > 80 || length < 16)).toEqual([])
    }),
    { seed: 19, numRuns: 100 },
  )
})
