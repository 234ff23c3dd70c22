import { defineRule, type Page } from '../../src/lint/rule.js'
import { usesWord } from '../shared/capitals.js'
import { titleField } from '../shared/title-line.js'

/** An overview's title may be a proper name, such as ELF or UTF-8, which NAME gives in lowercase for look-up. */
function isProperName(page: Page, title: string): boolean {
  if (!/^[4-7]/.test(page.document.title.section)) return false
  return /-.*\d/.test(title.slice(0, 80)) || /\d-/.test(title) || usesWord(page, title)
}

const NAME = '\n.SH NAME\nsteep \\- let the leaves soak'

export default defineRule({
  id: 'th-title-case',
  severity: 'warning',
  summary: "The title has the case of the page's real name; up to man-pages 6.01, it is in capitals.",
  reason:
    'Case matters in an identifier, and capitals hide it. A title that is none of the names in NAME, ' +
    'as for a family of macros, may stay in capitals, and so may a proper name such as UTF-8.',
  source: 'man-pages(7), "Title line"; man-pages commit 4c1c52748',
  examples: [
    {
      whole: true,
      file: 'steep.3',
      bad: `.TH STEEP 3 2024-03-04${NAME}`,
      reports: { STEEP: "The title differs in case from the page's name; write steep" },
    },
    {
      whole: true,
      file: 'steep.3',
      release: '5.13',
      bad: `.TH steep 3 2024-03-04${NAME}`,
      reports: { steep: 'The title is not in capitals; write STEEP' },
      fixed: `.TH STEEP 3 2024-03-04${NAME}`,
    },
    { whole: true, file: 'brewing.3', good: `.TH BREWING 3 2024-03-04${NAME}` },
  ],
  check(page, report) {
    const field = titleField(page, 'name')
    if (!field) return
    const { value: title, where } = field
    if (page.style.titleCase === 'upper') {
      if (!/[a-z]/.test(title)) return
      const source = page.text.slice(where.start, where.end)
      // The name of a string or glyph must keep its case.
      const unsafe = page.escapesIn(where).every(({ kind }) => '-&%_'.includes(kind)) ? source.toUpperCase() : undefined
      report(where, `The title is not in capitals; write ${title.toUpperCase()}`, { unsafe })
      return
    }
    const { names } = page.document
    const lowercase = title.toLowerCase()
    const real = names.includes(title) ? undefined : names.find((name) => name.toLowerCase() === lowercase)
    if (real && !isProperName(page, title))
      report(where, `The title differs in case from the page's name; write ${real}`)
  },
})
