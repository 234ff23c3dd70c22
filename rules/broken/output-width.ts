import { defineRule, overflowOf, type Page, type Report, textColumns } from '../../src/lint/rule.js'

/** The tab stops of man pages on a terminal. */
const TAB_STOP = 5
const MARGIN = 7
/** man(1) leaves these columns of a terminal free. */
const RIGHT_MARGIN = 2

function widthOf(text: string): number {
  const [first = '', ...rest] = text.trimEnd().split('\t')
  return rest.reduce((width, piece) => width + TAB_STOP - (width % TAB_STOP) + textColumns(piece), textColumns(first))
}

function checkLines(page: Page, report: Report, limit: number): void {
  for (const line of page.lines) {
    const { state, value } = line
    if (state.filled || state.table || line.role !== 'body') continue
    const indent = page.language === 'markdown' ? MARGIN : state.indent
    // But for tabs, a line never shows wider than its source.
    if (indent + textColumns(value) <= limit && !value.includes('\t')) continue
    // What a string or register shows is unknown, and counts as nothing, so a width is never overstated.
    const shown = page.lineText(line).replaceAll('\ufffc', '')
    const width = indent + widthOf(shown)
    if (width <= limit || !shown) continue
    report(line, `This line ends in column ${width}; break it to fit ${limit}`, { severity: 'hint' })
  }
}

const LONG = 'kettle.pour(leaves, water, temperature, minutes, sugar, milk, lemon, honey);'

export default defineRule({
  id: 'output-width',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  summary: 'Examples and tables fit a terminal of 80 columns.',
  reason:
    'A formatter cannot wrap them, so the terminal cuts or folds them in mid-word. The indent counts; ' +
    'escapes and macro names do not. The option "width" sets another limit. A table of tbl is a warning, since ' +
    'groff warns of it too; a line of an example, or a table that a tool made, is a hint.',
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
      reports: {
        [`.TS\ntab(:);\nl l.\npour:${LONG}`]:
          'This table ends in column 90, and man fills 78 of 80; shorten or wrap its cells',
      },
    },
    {
      bad: `.TS\nexpand tab(:);\nl l.\npour:${LONG.slice(0, 65)}\n.TE`,
      reports: {
        [`.TS\nexpand tab(:);\nl l.\npour:${LONG.slice(0, 65)}`]:
          'This table would end in column 79, and man fills 78 of 80; shorten or wrap its cells',
      },
    },
    { good: `.EX\n\\f[B]${LONG.slice(0, 68)}\\f[R]\n.EE` },
    { good: `Filled text wraps by itself: ${LONG}` },
  ],
  check(page, report, { width: limit }, hintsCount) {
    if (hintsCount) checkLines(page, report, limit)
    const lineLength = limit - RIGHT_MARGIN
    for (const { line, last = line, table } of page.tables) {
      // groff warns only of tbl's tables, and a generator decides how their cells wrap.
      const severity = line.name !== 'TS' || page.generated ? 'hint' : undefined
      if (severity && !hintsCount) continue
      const over = overflowOf(table, page.language === 'markdown' ? MARGIN : line.state.indent, lineLength)
      if (over === 0) continue
      // With the option expand, tbl narrows the gaps to make it fit, and warns of that.
      const verb = table.expanded ? 'would end' : 'ends'
      const fault = `This table ${verb} in column ${lineLength + over}, and man fills ${lineLength} of ${limit}`
      report({ start: line.start, end: last.end }, `${fault}; shorten or wrap its cells`, { severity })
    }
  },
})
