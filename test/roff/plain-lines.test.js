/** A line with no backslash and no tab takes a short way, which must end where the long one does. */
import { expect, test } from 'vitest'
import { mutate, randomFrom } from '../../scripts/fuzz/mutate.js'
import { parseRoff } from '../../src/parse.js'
import { parserFixtures } from '../support/fixtures.js'

const NAME = '.SH NAME\ntea, chai \\- brew a pot\n.SH DESCRIPTION\n'

/** The page itself and 60 damaged copies. */
function variantsOf(text) {
  const bodies = [text, ...Array.from({ length: 60 }, (_, seed) => mutate(text, randomFrom(seed)))]
  return bodies.map((body) => `.TH tea 1 2026-01-05\n${NAME}${body}`)
}

const manFixtures = parserFixtures.filter(({ name }) => !name.startsWith('mdoc'))

test.each(manFixtures)('the plain lines of $name give the document that the long way gives', ({ text }) => {
  // While any character is translated, no line counts as plain.
  const documentOf = (first, page) => parseRoff(`${first}\n${page}`).document
  // The comment is as long as the request, since a page's length sets the limit at which an endless loop stops.
  for (const page of variantsOf(text)) expect(documentOf('.\\" ☕x', page), page).toEqual(documentOf('.tr ☕x', page))
})
