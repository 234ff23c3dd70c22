import { defineRule } from '../../src/lint/rule.js'
import { isFontChange, withoutEscapes } from '../shared/escapes.js'
import { findSection, linesOf } from '../shared/sections.js'

/** The end of a C prototype, before any closing quote. */
const PROTOTYPE_END = /\)[ "]{0,4};[ "]{0,4}$/

const synopsis = (text: string) => `.TH steep 3 2024-03-04\n.SH NAME\nsteep \\- soak leaves\n.SH SYNOPSIS\n${text}`
const PROTOTYPE = '.BI "int steep(int " minutes );'

export default defineRule({
  id: 'synopsis-no-fill',
  severity: 'warning',
  summary: 'The prototypes in SYNOPSIS stand between .nf and .fi.',
  reason:
    'Filled, they are stretched, hyphenated and run together. Command synopses, .SY blocks, tagged lists ' +
    'and prose, such as the feature test macro requirements, are left alone.',
  source: 'man-pages(7), "SYNOPSIS"',
  examples: [
    {
      whole: true,
      file: 'steep.3',
      bad: synopsis(PROTOTYPE),
      reports: {
        '.BI "int steep(int " minutes );':
          'This prototype is in filled text; put .nf before the declarations and .fi after them',
      },
    },
    { whole: true, file: 'steep.3', good: synopsis(`.nf\n${PROTOTYPE}\n.fi`) },
    { whole: true, file: 'steep.3', good: synopsis('See\n.BR boil (2).') },
  ],
  check(page, report) {
    const section = findSection(page, 'SYNOPSIS')
    if (!section || /^[168]/.test(page.document.title.section)) return
    let inCommand = false
    // One pair of requests mends a whole run of prototypes.
    let reported = false
    for (const line of linesOf(page, section)) {
      if (line.name === 'SY' || line.name === 'YS') inCommand = line.name === 'SY'
      if (!line.state.filled) reported = false
      else if (!reported && !inCommand && line.role === 'body' && !line.state.table && !line.state.item) {
        const { content } = line
        if (!content.includes(';')) continue
        const words = withoutEscapes(page, { start: line.start, end: line.contentEnd }, isFontChange)
        // A reference before a semicolon is prose.
        if (!PROTOTYPE_END.test(words.slice(-40)) || /\(\d\w{0,8}\);$| \(\);$/.test(content)) continue
        report(line, 'This prototype is in filled text; put .nf before the declarations and .fi after them')
        reported = true
      }
    }
  },
})
