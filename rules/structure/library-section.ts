import { defineRule } from '../../src/lint/rule.js'
import { findSection } from '../shared/sections.js'

/** How a page says that no library has the call. */
const IN_NO_LIBRARY = /\bno (?:glibc )?wrapper|\bno longer (?:exists|available|supported)|\bremoved (?:in|from)\b/i

const FONT_ESCAPES = /\\f(?:\[\w*\]|\w)/g

const NAME = '.TH steep 3 2024-03-04\n.SH NAME\nsteep \\- let the leaves soak'
const SYNOPSIS = '.SH SYNOPSIS\n.nf\n.B int steep(void);\n.fi'

export default defineRule({
  id: 'library-section',
  severity: 'hint',
  languages: ['man', 'markdown'],
  appliesTo: (style) => style.librarySection,
  summary: 'A page in section 2 or 3 says which library to link with.',
  reason:
    'The header alone does not tell. Introductions and indexes, which declare no function, are left alone, ' +
    'and so are calls that have been removed or have no wrapper.',
  source: 'man-pages(7), "LIBRARY"',
  examples: [
    {
      whole: true,
      file: 'steep.3',
      bad: `${NAME}\n${SYNOPSIS}`,
      reports: { SYNOPSIS: 'The page does not name its library; add a LIBRARY section before SYNOPSIS' },
    },
    { whole: true, file: 'steep.3', good: `${NAME}\n.SH LIBRARY\nTea library\n${SYNOPSIS}` },
    { whole: true, file: 'steep.3', good: `${NAME}\n${SYNOPSIS}\n.SH HISTORY\nIt was removed in version 2.` },
  ],
  check(page, report) {
    const { name, section } = page.file ?? page.document.title
    if (!/^[23]/.test(section) || name === 'intro' || findSection(page, 'LIBRARY')) return
    const synopsis = findSection(page, 'SYNOPSIS')
    const source = synopsis ? page.text.slice(synopsis.start, synopsis.end) : ''
    const declared = new Set(source.replace(FONT_ESCAPES, '').match(/\b\w+(?=\()/g))
    if (!synopsis || !page.document.names.some((it) => declared.has(it))) return
    if (source.includes('[[deprecated]]') || IN_NO_LIBRARY.test(page.prose.text)) return
    report(synopsis.heading, 'The page does not name its library; add a LIBRARY section before SYNOPSIS')
  },
})
