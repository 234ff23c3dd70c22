import { defineRule, tableWidth, textColumns } from '../../src/lint/rule.js'

/** The tab stops of man pages on a terminal. */
const TAB_STOP = 5
const MARGIN = 7

function widthOf(text: string): number {
  const [first = '', ...rest] = text.trimEnd().split('\t')
  return rest.reduce((width, piece) => width + TAB_STOP - (width % TAB_STOP) + textColumns(piece), textColumns(first))
}

const LONG = 'kettle.pour(leaves, water, temperature, minutes, sugar, milk, lemon, honey);'

export default defineRule({
  id: 'output-width',
  severity: 'hint',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  summary: 'Examples and tables fit a terminal of 80 columns.',
  reason:
    'A formatter cannot wrap them, so the terminal cuts or folds them in mid-word. The indent counts; ' +
    'escapes and macro names do not. The option "width" sets another limit.',
  source: 'groff, "table wider than line width"',
  options: { width: 80 },
  examples: [
    {
      bad: `.EX\n${LONG}\n.EE`,
      reports: {
        'kettle.pour(leaves, water, temperature, minutes, sugar, milk, lemon, honey);':
          'This line ends in column 83; break it to fit 80',
      },
    },
    {
      bad: `.TS\ntab(:);\nl l.\npour:${LONG}\n.TE`,
      reports: { '.TS': 'This table ends in column 90; shorten or wrap its cells to fit 80' },
    },
    { good: `.EX\n\\f[B]${LONG.slice(0, 68)}\\f[R]\n.EE` },
    { good: `Filled text wraps by itself: ${LONG}` },
  ],
  check(page, report, { width: limit }) {
    for (const line of page.lines) {
      const { state, value } = line
      if (state.filled || state.table || line.role !== 'body') continue
      const indent = page.language === 'markdown' ? MARGIN : state.indent
      // But for tabs, a line never shows wider than its source.
      if (indent + textColumns(value) <= limit && !value.includes('\t')) continue
      // What a string or register shows is unknown, and counts as nothing, so a width is never overstated.
      const shown = page.lineText(line).replaceAll('\ufffc', '')
      const width = indent + widthOf(shown)
      if (width > limit && shown) report(line, `This line ends in column ${width}; break it to fit ${limit}`)
    }
    for (const { line, table } of page.tables) {
      // A table that fills the line is measured at the margin, and shrinks as it is indented.
      const fills = table.expanded || table.columns.some((column) => column.expanded)
      const width = (fills ? Math.min(line.state.indent, MARGIN) : line.state.indent) + tableWidth(table)
      if (width > limit) report(line, `This table ends in column ${width}; shorten or wrap its cells to fit ${limit}`)
    }
  },
})
