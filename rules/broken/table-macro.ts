import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { FONT_MACROS } from '../shared/font-macros.js'

/** mandoc takes these out of a cell. Any other request it carries out, or passes over, before it reads the table. */
const BREAKS = new Set(['br', 'sp'])
const MEASURED = new Set(['TP', 'TQ', 'HP', 'RS', 'RE', 'PD', 'in'])

const inCell = (text: string) => `.TS\nl l.\ngreen\tT{\n${text}\nT}\n.TE`

export default defineRule({
  id: 'table-macro',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A table cell has no macro that mandoc shows wrongly.',
  reason:
    'mandoc, which is man on the BSDs and macOS, runs no macro in a cell, and prints its arguments as they stand. ' +
    'Stray quotes and measurements, and lost dashes and parentheses, get a warning. Where only a font, a break or ' +
    'the joining of two words is lost, the table gets one hint. Escapes work everywhere.',
  source: 'mandoc, "ignoring macro in table"',
  examples: [
    {
      bad: inCell('.B "first flush"'),
      reports: {
        '.B "first flush"': 'In a table mandoc shows this .B as ‘"first flush"’; write the cell as text, with escapes',
      },
    },
    {
      bad: inCell('.IP \\[bu] 3\nSteamed.'),
      reports: { '.IP \\[bu] 3': 'In a table mandoc shows this .IP as ‘• 3’; write the cell as text, with escapes' },
    },
    {
      bad: inCell('.BR steep (3)'),
      reports: {
        '.BR steep (3)': 'mandoc does not run .BR or any other macro in this table; write the cells with escapes',
      },
    },
    { good: inCell('.na\n\\f[B]steep\\f[](3)') },
  ],
  check(page, report, _, hintsCount) {
    for (const { line: opener } of page.tables) {
      const calls = callsInTable(page, opener)
      let first: SourceLine | undefined
      for (const line of calls) {
        const shown = strayText(page, line)
        if (!shown) first ??= line
        else
          report(line, `In a table mandoc shows this .${line.name} as ${shown}; write the cell as text, with escapes`)
      }
      if (!first || !hintsCount) continue
      const message = `mandoc does not run .${first.name} or any other macro in this table; write the cells with escapes`
      report(first, message, { severity: 'hint' })
    }
  },
})

function callsInTable(page: Page, opener: SourceLine): SourceLine[] {
  const { lines } = page
  const calls: SourceLine[] = []
  for (let index = page.indexAt(opener.start) + 1; lines[index]?.state.table; index++) {
    const line = lines[index] as SourceLine
    if (line.type !== 'call' || line.role === 'table-row' || line.name === 'TE' || line.name === 'T&') continue
    if (line.callee === 'macro' || BREAKS.has(line.name) || line.name === 'in') calls.push(line)
  }
  return calls
}

/** What mandoc prints for a call, if it has characters that groff does not print, or lacks some that groff does. */
function strayText(page: Page, { name, args }: SourceLine): string | undefined {
  const [first] = args
  const last = args.at(-1)
  const isMdoc = page.language === 'mdoc'
  if (isMdoc && name === 'Nm' && !first) return 'nothing'
  if (!first || !last || BREAKS.has(name)) return undefined
  const addsText = isMdoc ? /^(?:Fl|Fn|Xr|In|Op|[ABDPQS]q|Ql)$/.test(name) : name === 'MR'
  const hasMacros = isMdoc && args.some(({ text }) => /^[A-Z][a-z]$/.test(text) && page.knownCalls.includes(text))
  const hasMeasure = MEASURED.has(name) || (name === 'IP' && args.length > 1)
  const hasQuotes = args.some(({ quoted }) => quoted) && (isMdoc || FONT_MACROS.has(name) || name === 'IP')
  const wrong = addsText || hasMacros || hasMeasure || hasQuotes
  return wrong ? `‘${page.textOf({ start: first.start, end: last.end })}’` : undefined
}
