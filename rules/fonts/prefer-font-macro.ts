import { defineRule, type Edit, type Page, type SourceLine } from '../../src/lint/rule.js'
import { lineBefore } from '../shared/adjacent-lines.js'
import { asArgument, guardFor } from '../shared/font-macros.js'

const FONT_ESCAPE = /\\f(?:\[(\w{0,4})\]|(\(..|.))/g
const OPENING = /(?:^|(?<!\\) )([([]{0,2})$/
const CLOSING = /^((?:\(\d?[a-z]{0,7}\))?[.,;:!?)\]]{0,4})(?: (?=\S)|$)/
/** These count the text lines after them. */
const COUNTS_LINES = new Set(['ce', 'ul', 'it', 'rj'])

export default defineRule({
  id: 'prefer-font-macro',
  severity: 'hint',
  summary: 'In prose, fonts are set with macros, not with escapes.',
  reason:
    'A macro cannot forget to restore the font, and tools find names on lines of their own. Escapes suit tables, ' +
    'examples, tags, headings, the NAME line, and lines that mix three fonts.',
  source: 'man-pages(7), "Formatting conventions for manual pages describing functions"; man-pages commit c6fa0841a',
  examples: [
    {
      bad: 'Set \\fIcups\\fP, then call \\fIpour\\fP now.',
      reports: {
        '\\fIcups\\fP': 'Put this text on a line of its own, with .I or .IR',
        '\\fIpour\\fP': 'Put this text on a line of its own, with .I or .IR',
      },
      fixed: 'Set\n.IR cups ,\nthen call\n.I pour\nnow.',
    },
    {
      bad: 'Pour the \\fIn\\fPth cup.',
      reports: { '\\fIn\\fP': 'Put this text on a line of its own, with .I or .IR' },
    },
    { good: 'Give \\fB\\-\\-cups=\\fP\\fIcount\\fP first.' },
    { good: '.TP\n\\fBgreen\\fP tea\nSteamed.' },
  ],
  check(page, report) {
    for (const line of page.lines) {
      if (line.type !== 'text' || line.role !== 'body' || !line.value.includes('\\f')) continue
      const { filled, table, section, bold, italic } = line.state
      if (!filled || table || bold || italic || section === 'NAME' || line.value.includes('\\\\')) continue
      const changes = [...line.content.matchAll(FONT_ESCAPE)]
      const fonts = changes.map((change) => change[1] ?? change[2] ?? '')
      const [font] = fonts
      const paired = fonts.every((name, index) => (index % 2 === 0 ? name === font : /^[PR]?$/.test(name)))
      if ((font !== 'B' && font !== 'I') || !paired || fonts.length % 2 === 1) continue
      const splittable = canSplit(page, line)
      for (const [index, open] of changes.entries()) {
        const close = changes[index + 1]
        if (index % 2 === 1 || !close) continue
        const span = { start: line.start + open.index, end: line.start + close.index + close[0].length }
        const safe = splittable ? ownLine(line, font, open, close) : undefined
        report(span, `Put this text on a line of its own, with .${font} or .${font}R`, { safe })
      }
    }
  },
})

function canSplit(page: Page, line: SourceLine): boolean {
  const before = lineBefore(page, line)
  const awaited = before && (COUNTS_LINES.has(before.name) || (/^S[MB]$/.test(before.name) && !before.args[0]))
  return !awaited && line.contentEnd === line.end && !/^ |[\t\n]|\\[cshwZ{}]/.test(line.value)
}

/** The edit that moves whole words to a macro line. */
function ownLine(line: SourceLine, font: string, open: RegExpExecArray, close: RegExpExecArray): Edit[] | undefined {
  const { value } = line
  const closeEnd = close.index + close[0].length
  const text = value.slice(open.index + open[0].length, close.index)
  const opening = OPENING.exec(value.slice(Math.max(0, open.index - 5), open.index))
  const closing = CLOSING.exec(value.slice(closeEnd, closeEnd + 20))
  if (!opening || !closing || /^$|^ | $|"/.test(text)) return undefined
  const [prefix, suffix] = [opening[1] ?? '', closing[1] ?? '']
  const macro = prefix ? `R${font}` : suffix ? `${font}R` : font
  const call = [`.${macro}`, prefix, macro === font ? text : asArgument(text), suffix].filter(Boolean).join(' ')
  let start = open.index - opening[0].length
  while (value[start - 1] === ' ' && value[start - 2] !== '\\') start--
  const end = closeEnd + closing[0].length
  const rest = end < value.length ? (line.newline || '\n') + guardFor(value.slice(end, end + 2)) : ''
  return [
    { start: line.start + start, end: line.start + end, text: (start > 0 ? line.newline || '\n' : '') + call + rest },
  ]
}
