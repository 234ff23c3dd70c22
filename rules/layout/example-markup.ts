import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { lineBefore } from '../shared/adjacent-lines.js'
import { FONT_MACROS, standardCalls } from '../shared/font-macros.js'
import { Spacing } from '../shared/spacing.js'

/** A C statement, or a shell prompt, as a line starts or ends. */
const CODE = /^(?:\.[BIR]{1,2} "?)?\s*(?:[$#] )|(?:[\w)\]}];|\{)"?$/
/** An indent would push a longer line off a terminal. */
const WIDEST_INDENTED = 69

export default defineRule({
  id: 'example-markup',
  severity: 'warning',
  summary: 'Code in running text stands in .EX and .EE, between .in +4n and .in.',
  reason:
    '.EX sets code in a constant-width font and marks it as an example, and the indent sets it off from the text. ' +
    'The SYNOPSIS, whole programs, and blocks too wide to indent are left as they are.',
  source: 'man-pages(7), "Indentation of structure definitions, shell session logs, and so on"',
  examples: [
    { bad: 'Call it so:\n.P\n.in +4n\n.nf\npour(2);\n.fi\n.in' },
    { bad: 'Call it so:\n.P\n.EX\npour(2);\n.EE' },
    { good: 'Call it so:\n.P\n.in +4n\n.EX\npour(2);\n.EE\n.in' },
    { good: '.SH EXAMPLES\n.EX\nint\nmain(void)\n{\n    pour(2);\n}\n.EE' },
    { good: '.nf\nTea Board\n1 Leaf Lane\n.fi' },
  ],
  check(page, report) {
    const spacing = new Spacing(page)
    for (const opener of standardCalls(page, 'nf', 'EX')) {
      const { section, filled, table, indent, margin, item } = opener.state
      if (!filled || table || section.startsWith('SYNOPSIS')) continue
      if (opener.name === 'nf') {
        const lines = blockAfter(page, opener)
        // Prototypes set in font macros are a synopsis, wherever they stand.
        const code = lines.some((line) => CODE.test(line.content) && (line.type === 'text' || line.value.includes('$')))
        if (code) report(opener, 'Mark this code with .EX and .EE, not .nf and .fi')
        continue
      }
      if (section.startsWith('EXAMPLE') || spacing.at(opener).shifted || (!item && indent > margin)) continue
      const before = lineBefore(page, opener)
      if (before?.role !== 'body' || before.name === 'RS' || before.name === 'TP') continue
      const lines = blockAfter(page, opener)
      if (lines.some((line) => line.state.table || line.value.includes('main('))) continue
      const flush = lines.some((line) => line.type === 'text' && /^[^\s\\]/.test(line.value))
      const fits = lines.every((line) => line.value.length + indent - 7 <= WIDEST_INDENTED && line.name !== 'in')
      if (flush && fits) report(opener, 'Indent this example: put .in +4n before .EX, and .in after .EE')
    }
  },
})

/** The text lines, font macros and indents of the no-fill block that a line opens. */
function blockAfter(page: Page, opener: SourceLine): SourceLine[] {
  const lines: SourceLine[] = []
  for (let index = page.indexAt(opener.start) + 1; ; index++) {
    const line = page.lines[index]
    if (!line || line.state.filled || line.name === 'EX') return lines
    if (line.type === 'text' || line.name === 'in' || FONT_MACROS.has(line.name)) lines.push(line)
  }
}
