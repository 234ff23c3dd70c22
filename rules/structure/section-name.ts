import { defineRule } from '../../src/lint/rule.js'
import { sectionHeadings } from '../shared/sections.js'
import { standardHeading } from './heading-names.js'

export default defineRule({
  id: 'section-name',
  severity: 'warning',
  languages: ['man', 'markdown'],
  summary: 'A standard section has its standard heading, in capitals.',
  reason:
    "Readers and tools search for the exact words. A page's own headings are left alone, and there is no fix " +
    'where the page has the standard heading too. An AUTHORS section is a hint: credit belongs in a comment.',
  source: 'man-pages(7), "Sections within a manual page"; man-pages commits a14af333d and 3113c7f3b',
  examples: [
    {
      bad: 'Brews tea.\n.SH EXAMPLE\nRun it.',
      reports: { EXAMPLE: '"EXAMPLE" is not the standard heading; write EXAMPLES' },
      fixed: 'Brews tea.\n.SH EXAMPLES\nRun it.',
    },
    {
      bad: 'Brews tea.\n.SH Exit status\nZero.',
      reports: { 'Exit status': '"Exit status" is not the standard heading; write EXIT STATUS' },
      fixed: 'Brews tea.\n.SH EXIT STATUS\nZero.',
    },
    {
      bad: 'Brews tea.\n.SH CONFORMING TO\nNone.',
      reports: { 'CONFORMING TO': '"CONFORMING TO" is not the standard heading; write STANDARDS' },
      fixed: 'Brews tea.\n.SH STANDARDS\nNone.',
    },
    { release: '5.13', good: 'Brews tea.\n.SH CONFORMING TO\nNone.' },
    { good: 'Brews tea.\n.SH LONGER EXAMPLE\nRun it twice.' },
  ],
  check(page, report) {
    const headings = sectionHeadings(page)
    const isSettled = (title: string) => title !== 'AUTHORS' && page.style.sectionOrder.includes(title)
    if (headings.every(({ title }) => isSettled(title))) return
    const taken = new Set(headings.map((heading) => heading.title))
    for (const heading of headings) {
      const { title } = heading
      if (/^AUTHORS?$/i.test(title)) {
        report(heading, `An ${title} section is discouraged; name the authors in a comment`, { severity: 'hint' })
        continue
      }
      const standard = standardHeading(title, page.style)
      if (!standard || standard === title) continue
      if (taken.has(standard)) {
        const isDuplicate = standard === title.toUpperCase()
        if (!isDuplicate) report(heading, `The standard heading is ${standard}, which the page has too; merge the two`)
        continue
      }
      taken.add(standard)
      const source = page.text.slice(heading.start, heading.end)
      const unsafe = source.includes(title) ? source.replace(title, standard) : undefined
      report(heading, `"${title}" is not the standard heading; write ${standard}`, { unsafe })
    }
  },
})
