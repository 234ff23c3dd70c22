import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { lineBefore } from '../shared/adjacent-lines.js'
import { escapeAt } from '../shared/escapes.js'
import { isText } from '../shared/font-macros.js'
import { Spacing } from '../shared/spacing.js'

/** A C statement, or a shell prompt, as a line starts or ends. */
const CODE = /^\s*[$#] |[\w)\]}];$/
/** An indent would push a longer line off a terminal. */
const WIDEST_INDENTED = 76

export default defineRule({
  id: 'example-markup',
  severity: 'warning',
  summary: 'Code in running text stands in .EX and .EE, between .in +4n and .in.',
  reason:
    '.EX sets code in a constant-width font and marks it as an example, and the indent sets it off from the text. ' +
    'The SYNOPSIS, whole programs, and blocks too wide to indent are left as they are.',
  source: 'man-pages(7), "Indentation of structure definitions, shell session logs, and so on"',
  examples: [
    {
      bad: 'Call it so:\n.P\n.in +4n\n.nf\npour(2);\n.fi\n.in',
      reports: { '.nf': 'Mark this code with .EX and .EE, not .nf and .fi' },
    },
    {
      bad: 'Call it so:\n.P\n.EX\npour(2);\n.EE',
      reports: { '.EX': 'Indent this example: put .in +4n before .EX, and .in after .EE' },
    },
    { good: 'Call it so:\n.P\n.in +4n\n.EX\npour(2);\n.EE\n.in' },
    { good: '.SH EXAMPLES\n.EX\nint\nmain(void)\n{\n    pour(2);\n}\n.EE' },
    { good: '.nf\nTea Board\n1 Leaf Lane\n.fi' },
  ],
  check(page, report) {
    const spacing = new Spacing(page)
    for (const opener of page.calls('nf', 'EX')) {
      const { section, filled, table } = opener.state
      if (opener.callee === 'user' || !filled || table || section.startsWith('SYNOPSIS')) continue
      const before = lineBefore(page, opener)
      // Right after a heading or a tag, a block is the subject itself, not a part of running text.
      if (before?.role !== 'body' || before.name === 'TP') continue
      if (opener.name === 'nf') {
        if (blockAfter(page, opener).some(isCode)) report(opener, 'Mark this code with .EX and .EE, not .nf and .fi')
      } else if (before.name !== 'in' && before.name !== 'RS' && lacksIndent(page, opener, spacing)) {
        report(opener, 'Indent this example: put .in +4n before .EX, and .in after .EE')
      }
    }
  },
})

/** Prototypes set in font macros are a synopsis, wherever they stand. */
function isCode(line: SourceLine): boolean {
  if (line.type === 'text') return CODE.test(line.content)
  const words = line.args.map(({ text }) => text).join(' ')
  return words.includes('$') && CODE.test(words)
}

function lacksIndent(page: Page, opener: SourceLine, spacing: Spacing): boolean {
  const { section, indent, margin, item } = opener.state
  if (section.startsWith('EXAMPLE') || (!item && indent > margin) || spacing.at(opener).shifted) return false
  const lines = blockAfter(page, opener)
  const excused = ({ value, name, state }: SourceLine) =>
    name === 'in' || state.table || value.includes('main(') || indent + value.length > WIDEST_INDENTED
  const startsAtMargin = ({ type, value, start }: SourceLine) =>
    type === 'text' && /^\S/.test(value) && !escapeAt(page, start)
  return lines.some(isCode) && !lines.some(excused) && lines.some(startsAtMargin)
}

/** The text lines, font macros and indents of the no-fill block that a line opens. */
function blockAfter(page: Page, opener: SourceLine): SourceLine[] {
  const lines: SourceLine[] = []
  for (let index = page.indexAt(opener.start) + 1; ; index++) {
    const line = page.lines[index]
    if (!line || line.state.filled || line.name === 'EX') return lines
    if (isText(line) || line.name === 'in') lines.push(line)
  }
}
