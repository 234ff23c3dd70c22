import { defineRule, type Heading } from '../../src/lint/rule.js'
import { sectionHeadings, sectionsByTitle } from '../shared/sections.js'

export default defineRule({
  id: 'section-duplicate',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'No two sections of a page have the same heading.',
  reason: 'A reader who has found the first does not look for a second. Subsections may repeat.',
  source: 'man-pages(7), "Sections within a manual page"',
  examples: [
    {
      bad: 'Brews tea.\n.SH NOTES\nWarm the pot.\n.SH NOTES\nUse soft water.',
      reports: { '«NOTES»\nUse': 'NOTES is already a section at line 6; merge the two, or rename one' },
    },
    { good: '.SS Green tea\nBrew it cool.\n.SH NOTES\n.SS Green tea\nIt keeps badly.' },
  ],
  check(page, report) {
    if (sectionsByTitle(page).size === sectionHeadings(page).length) return
    const seen = new Map<string, Heading>()
    for (const heading of sectionHeadings(page)) {
      const title = heading.title.toUpperCase()
      const first = seen.get(title)
      if (first) {
        report(
          heading,
          `${heading.title} is already a section at line ${first.line.line}; merge the two, or rename one`,
        )
      } else if (title) seen.set(title, heading)
    }
  },
})
