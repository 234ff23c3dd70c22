import { defineRule } from '../../src/lint/rule.js'
import { standardCalls } from '../shared/font-macros.js'

export default defineRule({
  id: 'paragraph-macro',
  severity: 'warning',
  cosmetic: true,
  yieldsTo: ['redundant-paragraph'],
  summary: 'Paragraphs start with .P, or with .PP up to release 6.05.',
  reason: '.P, .PP and .LP are three names for one macro. A manual that keeps to one is easier to search and to edit.',
  source: 'man-pages(7), "Formatting conventions (general)"; man-pages commits dd3568a14 and c6d039a3a',
  examples: [
    { bad: 'Warm the pot.\n.PP\nPour.', reports: { PP: 'Write .P, not .PP' }, fixed: 'Warm the pot.\n.P\nPour.' },
    {
      bad: 'Warm the pot.\n.LP\nPour.',
      reports: { LP: 'Write .PP, not .LP' },
      fixed: 'Warm the pot.\n.PP\nPour.',
      release: '5.13',
    },
    { good: '.EX\n\\&.LP\n.EE' },
  ],
  check(page, report) {
    const wanted = page.style.paragraphMacro
    for (const { name, nameSpan } of standardCalls(page, 'LP', wanted === 'P' ? 'PP' : 'P')) {
      report(nameSpan, `Write .${wanted}, not .${name}`, { safe: wanted })
    }
  },
})
