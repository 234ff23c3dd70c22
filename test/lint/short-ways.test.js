/** Lint takes short ways through a page; each must end where the long one does. */
import { describe, expect, test } from 'vitest'
import { mutate, randomFrom } from '../../scripts/fuzz/mutate.js'
import { parseRoff } from '../../src/parse.js'
import { parserFixtures } from '../support/fixtures.js'
import { lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

const NAME = '.SH NAME\ntea, chai \\- brew a pot\n.SH DESCRIPTION\n'

/** The page itself and 60 damaged copies, all with a NAME section, after which skimming starts. */
function variantsOf(text) {
  const bodies = [text, ...Array.from({ length: 60 }, (_, seed) => mutate(text, randomFrom(seed)))]
  return bodies.map((body) => `.TH tea 1 2026-01-05\n${NAME}${body}`)
}

const manFixtures = parserFixtures.filter(({ name }) => !name.startsWith('mdoc'))

/** Whether a table is `tight` tells of the blocks around it. */
function allButBlocks({ document, tables, ...rest }) {
  const loose = tables.map(({ table }) => ({ ...table, tight: undefined }))
  return JSON.stringify([rest, { ...document, children: undefined }, loose])
}

describe('skimming', () => {
  test.each(manFixtures)('loses nothing but the blocks of $name', ({ text }) => {
    for (const page of variantsOf(text)) {
      expect(allButBlocks(parseRoff(page, { skim: true })), page).toBe(allButBlocks(parseRoff(page)))
    }
  })

  test('does leave the text out', () => {
    const holdsText = (options) => JSON.stringify(parseRoff(manPage('Boil it.'), options).document).includes('Boil')
    expect([holdsText({}), holdsText({ skim: true })]).toEqual([true, false])
  })

  test('still meets a limit that only the blocks pass', () => {
    const { problems } = parseRoff(manPage('.in +1\nStir.\n'.repeat(300)), { skim: true })
    expect(problems).toMatchObject([{ kind: 'limit' }])
  })

  test("is not done where a project's own rule may read the blocks", () => {
    const check = ({ document }, report) => report({ start: 0, end: 0 }, JSON.stringify(document.children))
    const rule = { id: 'blocks', severity: 'warning', summary: 'Shows the blocks.', check }
    const { findings } = lint(manPage('Boil it.'), { extraRules: [rule], only: ['blocks'] })
    expect(findings[0].message).toContain('Boil it.')
  })
})

test.each(manFixtures)('the plain lines of $name give the document that the long way gives', ({ text }) => {
  // While any character is translated, no line counts as plain.
  const documentOf = (first, page) => parseRoff(`${first}\n${page}`).document
  // The comment is as long as the request, since a page's length sets the limit at which an endless loop stops.
  for (const page of variantsOf(text)) expect(documentOf('.\\" ☕x', page), page).toEqual(documentOf('.tr ☕x', page))
})
