import { defineRule, excerpt } from '../../src/lint/rule.js'

/** Without the quotes these would be read differently: a quote, a tab, and spaces that are doubled or at an end. */
const NEEDS_QUOTES = /^$|["\t]|^ | $| {2}/

export default defineRule({
  id: 'heading-quotes',
  severity: 'warning',
  cosmetic: true,
  summary: 'A heading needs no quotes.',
  reason:
    '.SH and .SS take all the words on their line, and headings that are written alike are easy to search for. ' +
    'Quotes stay where they guard a quote or doubled spaces.',
  source: 'man-pages commits 47297adb6 and 73d8cece7',
  examples: [
    {
      bad: '.SS "Green tea"\nBrew it cool.',
      reports: { '"Green tea"': 'The heading "Green tea" needs no quotes; remove them' },
      fixed: '.SS Green tea\nBrew it cool.',
    },
    { good: '.SS "Green  tea"\nBrew it cool.' },
    { good: '.SS "The ""first flush"""\nPicked in spring.' },
  ],
  check(page, report) {
    for (const { args } of page.calls('SH', 'SS')) {
      const title = args[0]
      if (title?.quoted && !title.unclosed && args.length === 1 && !NEEDS_QUOTES.test(title.text)) {
        const safe = page.text.slice(title.start + 1, title.end - 1)
        report(title, `The heading "${excerpt(safe)}" needs no quotes; remove them`, { safe })
      }
    }
  },
})
