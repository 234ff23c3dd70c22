import { defineRule } from '../../src/lint/rule.js'
import { findSection, linesOf } from '../shared/sections.js'

/** How a page says that no library has the call. */
const IN_NO_LIBRARY = /\bno (?:glibc )?wrapper|\bno longer (?:exists|available|supported)|\bremoved (?:in|from)\b/i

/** The kernel's own headers belong to no library. */
const LIBRARY_HEADER = /#include <(?!linux\/|asm\/)/

const NAME = '.TH steep 3 2024-03-04\n.SH NAME\nsteep \\- let the leaves soak'
const SYNOPSIS = '.SH SYNOPSIS\n.nf\n.B #include <tea.h>\n.B int steep(void);\n.fi'

export default defineRule({
  id: 'library-section',
  severity: 'hint',
  languages: ['man', 'markdown'],
  appliesTo: (style) => style.librarySection,
  summary: 'A page in section 2 or 3 says which library to link with.',
  reason:
    'The header alone does not tell. Introductions and indexes, which declare no function, are left alone, ' +
    "and so are macros, and calls that have been removed, have no wrapper, or need no library's header.",
  source: 'man-pages(7), "LIBRARY"',
  examples: [
    {
      whole: true,
      file: 'steep.3',
      bad: `${NAME}\n${SYNOPSIS}`,
      reports: { SYNOPSIS: 'The page does not name its library; add a LIBRARY section before SYNOPSIS' },
    },
    { whole: true, file: 'steep.3', good: `${NAME}\n${SYNOPSIS.replace('tea.h', 'linux/tea.h')}` },
    { whole: true, file: 'steep.3', good: `${NAME}\n.SH LIBRARY\nTea library\n${SYNOPSIS}` },
    { whole: true, file: 'steep.3', good: `${NAME}\n${SYNOPSIS}\n.SH HISTORY\nIt was removed in version 2.` },
  ],
  check(page, report) {
    const { name, section } = page.file ?? page.document.title
    if (!/^[23]/.test(section) || name === 'intro' || findSection(page, 'LIBRARY')) return
    const synopsis = findSection(page, 'SYNOPSIS')
    if (!synopsis) return
    const code = linesOf(page, synopsis)
      .map((line) => page.lineText(line))
      .join('\n')
    const declared = new Set(code.match(/\b\w+(?=\()/g))
    const declaresFunction = page.document.names.some((it) => declared.has(it) && it !== it.toUpperCase())
    if (!declaresFunction || !LIBRARY_HEADER.test(code)) return
    if (code.includes('[[deprecated]]') || IN_NO_LIBRARY.test(page.prose.text)) return
    report(synopsis.heading, 'The page does not name its library; add a LIBRARY section before SYNOPSIS')
  },
})
