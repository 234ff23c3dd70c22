/** Safe fixes, judged by the programs that build and index pages. .ci/run runs this with both versions of groff. */
import { describe, expect, test } from 'vitest'
import { JUDGES } from '../../scripts/fuzz/judges.js'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { parserFixtures } from '../support/fixtures.js'
import { wrapping } from '../support/layout-rules.js'
import { fix } from '../support/lint.js'
import { manPage } from '../support/pages.js'
import { FIXED_MARKDOWN, KEPT_MARKDOWN, ronnPage } from '../support/readers-cases.js'

describe('Markdown', () => {
  const settings = { name: 'tea.1.md', parse: parseMarkdown }
  const page = ronnPage(FIXED_MARKDOWN.map(([, body], index) => `## PART ${index}\n\n${body}`).join('\n\n'))
  const wrap = wrapping(/ +/g)
  const fixed = [fix(page, settings).text, fix(page, { ...settings, extraRules: [wrap], only: [wrap.id] }).text]

  test.each(Object.entries(JUDGES.markdown))(
    '%s shows no fix, nor a line end at each gap that is offered',
    (_, shown) => {
      const original = shown(page)
      expect(original).toContain('Pour it.')
      for (const text of fixed) {
        expect(text).not.toBe(page)
        expect(shown(text)).toBe(original)
      }
    },
  )

  test.each(KEPT_MARKDOWN)('%s is rightly left alone', (_, before, after, judge) => {
    const shown = JUDGES.markdown[judge]
    expect(shown(ronnPage(after))).not.toBe(shown(ronnPage(before)))
  })
})

describe('roff', () => {
  const { groff, lexgrog } = JUDGES.roff

  test('groff shows no fix of a fixture', () => {
    const pairs = parserFixtures.map(({ text }) => [text, fix(text).text]).filter(([before, after]) => before !== after)
    expect(pairs.length).toBeGreaterThan(5)
    for (const [before, after] of pairs) expect(groff(after), before).toBe(groff(before))
  })

  test.each(['.IR a b c\n.PP\n.SH NOTES\nd\\fPe', '.RS\n.IR a b c\n.RE\n\nd\\fPe', '.IR a b c\n\\fRd\\fPe \\fIf\\fP'])(
    'groff shows no fix before the previous font in %j',
    (body) => {
      const page = manPage(`Boil it. Pour it.\n${body}`)
      const { text } = fix(page)
      expect(text).not.toBe(page)
      expect(groff(text)).toBe(groff(page))
    },
  )

  test.each(['\\fBtea\\fP \\- brew \\fIit\\fP ', '.PP\ntea \\(em brew\n\n.PP', 'tea \\- brew\n./" Note\na pot'])(
    'lexgrog reads the same entry after a fix of %j',
    (name) => {
      const page = `.TH tea 1\n.SH "NAME"\n${name}\n.SH DESCRIPTION\nTea.\n`
      const { text } = fix(page)
      expect(text).not.toBe(page)
      expect(lexgrog(page)).toContain('tea - brew')
      expect(lexgrog(text)).toBe(lexgrog(page))
    },
  )
})
