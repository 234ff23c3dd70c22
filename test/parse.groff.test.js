import { expect, test } from 'vitest'
import { compare, wordsOf } from '../scripts/conformance/compare.js'
import { groff, groffRelease } from '../scripts/conformance/formatters.js'
import { parseRoff } from '../src/parse.ts'
import { renderText } from '../src/render/text/index.ts'
import { parserFixtures } from './support/fixtures.js'

// groff draws an equation with overstruck glyphs, and has no words to compare.
const fixtures = parserFixtures.filter(({ name }) => !name.startsWith('eqn'))
// Unlike 1.22.4, groff 1.23 ends a tag at a font macro whose argument ends in \c.
const isReadOtherwise = ({ text }) => groffRelease() === '1.23' && /^\.TP.*\n\.[BI] .*\\c$/m.test(text)

test.each(fixtures.filter((fixture) => !isReadOtherwise(fixture)))("$name has groff's words", ({ text }) => {
  const ours = wordsOf(renderText(parseRoff(text).document, { width: 1000, styled: false }))
  const theirs = wordsOf(groff({ source: Buffer.from(text) }))
  expect(compare(ours, theirs).sameWords, `${ours.join(' ')}\n${theirs.join(' ')}`).toBe(true)
})
