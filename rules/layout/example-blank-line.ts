import { defineRule } from '../../src/lint/rule.js'
import { isHeading } from '../shared/adjacent-lines.js'
import { isText } from '../shared/font-macros.js'

const ONLY_FONT_CHANGES = /^(?:\\f(?:[^([]|\(..|\[\w*\]))+$/

export default defineRule({
  id: 'example-blank-line',
  severity: 'warning',
  appliesTo: (style) => style.dummyInExamples,
  yieldsTo: ['trailing-whitespace'],
  summary: 'An empty line in an example is written \\&.',
  reason:
    'With \\& in examples, any empty line in a page is a mistake, and a tool can say so without knowing the fill ' +
    'mode. Empty table rows are left alone.',
  source: 'man-pages commit fe5dba139; the man-pages target lint-man-blank',
  examples: [
    {
      bad: '.EX\nint cups;\n\npour(cups);\n.EE',
      reports: { 'cups;\n«»': 'Write \\& on this empty line' },
      fixed: '.EX\nint cups;\n\\&\npour(cups);\n.EE',
    },
    { good: '.TS\nl.\nsencha\n\nassam\n.TE' },
    { good: '.EX\nint cups;\n\npour(cups);\n.EE', release: '6.04' },
  ],
  check(page, report) {
    // Before a block's first text, formatters may drop an empty line, but never \&.
    let started = false
    for (const line of page.lines) {
      const { filled, table } = line.state
      if (filled || table || isHeading(line)) started = false
      else if (!started && ONLY_FONT_CHANGES.test(line.content)) continue
      else if (isText(line)) {
        started = line.role === 'body' && !line.content.endsWith('\\c')
      } else if (line.type === 'call') started &&= line.callee === 'request'
      else if (line.type === 'blank' && line.role === 'body') {
        const edits = [{ start: line.start, end: line.contentEnd, text: '\\&' }]
        report(line, 'Write \\& on this empty line', started ? { safe: edits } : { unsafe: edits })
      }
    }
  },
})
