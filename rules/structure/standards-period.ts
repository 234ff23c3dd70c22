import { defineRule } from '../../src/lint/rule.js'
import { lastWordBefore } from '../shared/context.js'
import { findSection, paragraphsOf } from '../shared/sections.js'

/** A standard or a system, perhaps with a version: C11, POSIX.1-2008, 4.3BSD, System V, glibc 2.1. */
const STANDARD = /^(?:and )?(?:[A-Z\d]|glibc)[\w./:+-]*(?:\s[A-Z\d][\w./:+-]*){0,3}(?: \([^()]*\))?$/
const LONGEST_LIST = 400

const standards = (text: string) => `Brews tea.\n.SH STANDARDS\n${text}`

export default defineRule({
  id: 'standards-period',
  severity: 'warning',
  languages: ['man', 'markdown'],
  summary: 'A bare list of standards ends with a period.',
  reason: 'It stands in for a sentence. Prose, tables and tagged lists in that section are left alone.',
  source: 'man-pages(7), "STANDARDS"',
  examples: [
    {
      bad: standards('C11, POSIX.1-2008'),
      reports: { 'C11, POSIX.1-2008': 'The list of standards has no final period; add one after "POSIX.1-2008"' },
      fixed: standards('C11, POSIX.1-2008.'),
    },
    { good: standards('C11, POSIX.1-2008.') },
    { good: standards('These pots follow the standard:\n.IP\nISO 3103') },
  ],
  check(page, report) {
    const section = findSection(page, 'STANDARDS') ?? findSection(page, 'CONFORMING TO')
    if (!section) return
    const { prose } = page
    for (const { text, from } of paragraphsOf(page, section)) {
      if (text.length > LONGEST_LIST || /[.:]\)?$/.test(text)) continue
      const last = from + text.length - 1
      const line = prose.lineAt(last)
      if (prose.kindAt(last) !== 'text' || line.state.item || line.state.table) continue
      const list = text.replace(/[,;]$/, '')
      if (!list.split(/[,;]\s+/).every((item) => STANDARD.test(item))) continue
      const unsafe = prose.replace(last, last + 1, list === text ? `${text.at(-1)}.` : '.')
      report(
        prose.span(from, last + 1),
        `The list of standards has no final period; add one after "${lastWordBefore(prose, from + list.length)}"`,
        { unsafe },
      )
    }
  },
})
