import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { isHeading } from '../shared/adjacent-lines.js'
import { escapeBefore, isFontChange, withoutEscapes } from '../shared/escapes.js'
import { isText } from '../shared/font-macros.js'

function onlyChangesFont(page: Page, { type, plain, start, contentEnd }: SourceLine): boolean {
  return type === 'text' && !plain && withoutEscapes(page, { start, end: contentEnd }, isFontChange) === ''
}

const isJoined = (page: Page, line: SourceLine) =>
  !line.plain && line.content.endsWith('c') && escapeBefore(page, line.contentEnd)?.kind === 'c'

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
      else if (!started && onlyChangesFont(page, line)) continue
      else if (isText(line)) {
        started = line.role === 'body' && !isJoined(page, line)
      } else if (line.type === 'call') started &&= line.callee === 'request'
      else if (line.type === 'blank' && line.role === 'body') {
        const edits = [{ start: line.start, end: line.contentEnd, text: '\\&' }]
        report(line, 'Write \\& on this empty line', started ? { safe: edits } : { unsafe: edits })
      }
    }
  },
})
