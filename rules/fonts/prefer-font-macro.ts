import { defineRule, type Edit, type Escape, excerpt, type Page, type SourceLine } from '../../src/lint/rule.js'
import { lineBefore } from '../shared/adjacent-lines.js'
import { endsFont, escapeBefore, hasEscape, isFontChange } from '../shared/escapes.js'
import { asArgument, guardFor } from '../shared/font-macros.js'

const OPENING = /(?:^| )([([]{0,2})$/
const CLOSING = /^((?:\(\d?[a-z]{0,7}\))?[.,;:!?)\]]{0,4})(?: (?=\S)|$)/
/** These count the text lines after them. */
const COUNTS_LINES = new Set(['ce', 'ul', 'it', 'rj'])

export default defineRule({
  id: 'prefer-font-macro',
  severity: 'hint',
  cosmetic: true,
  summary: 'In prose, fonts are set with macros, not with escapes.',
  reason:
    'A macro cannot forget to restore the font, and tools find names on lines of their own. Escapes suit tables, ' +
    'examples, tags, headings, the NAME line, and lines that mix three fonts.',
  source: 'man-pages(7), "Formatting conventions for manual pages describing functions"; man-pages commit c6fa0841a',
  examples: [
    {
      bad: 'Set \\fIcups\\fP, then call \\fIpour\\fP now.',
      reports: {
        '\\fIcups\\fP': 'Put "cups" on a line of its own, with .I or .IR',
        '\\fIpour\\fP': 'Put "pour" on a line of its own, with .I or .IR',
      },
      fixed: 'Set\n.IR cups ,\nthen call\n.I pour\nnow.',
    },
    {
      bad: 'Pour the \\fIn\\fPth cup.',
      reports: { '\\fIn\\fP': 'Put "n" on a line of its own, with .I or .IR' },
    },
    { good: 'Give \\fB\\-\\-cups=\\fP\\fIcount\\fP first.' },
    { good: '.TP\n\\fBgreen\\fP tea\nSteamed.' },
  ],
  check(page, report) {
    for (const line of new Set(page.escapes('\\f').map((change) => change.line))) {
      if (line.type !== 'text' || line.role !== 'body') continue
      const { filled, table, section, bold, italic } = line.state
      if (!filled || table || bold || italic || section === 'NAME' || hasEscape(page, line, '\\')) continue
      const changes = page.escapesIn(line).filter(isFontChange)
      const font = changes[0]?.argument
      const paired = changes.every((change, index) => (index % 2 === 0 ? change.argument === font : endsFont(change)))
      if ((font !== 'B' && font !== 'I') || !paired || changes.length % 2 === 1) continue
      const splittable = canSplit(page, line)
      for (const [index, open] of changes.entries()) {
        const close = changes[index + 1]
        if (index % 2 === 1 || !close) continue
        const span = { start: open.start, end: close.end }
        const safe = splittable ? ownLine(page, open, close) : undefined
        report(span, `Put "${excerpt(page.textOf(span))}" on a line of its own, with .${font} or .${font}R`, { safe })
      }
    }
  },
})

function canSplit(page: Page, line: SourceLine): boolean {
  const before = lineBefore(page, line)
  const awaited = before && (COUNTS_LINES.has(before.name) || (/^S[MB]$/.test(before.name) && !before.args[0]))
  if (awaited || line.contentEnd < line.end) return false
  return !/^ |[\t\n]/.test(line.value) && !hasEscape(page, line, 'cshwZ{}')
}

/** The edit that moves whole words to a macro line. */
function ownLine(page: Page, open: Escape, close: Escape): Edit[] | undefined {
  const { line, argument: font } = open
  const source = page.text
  const isGap = (offset: number) => source[offset] === ' ' && !escapeBefore(page, offset + 1)
  const text = source.slice(open.end, close.start)
  const opening = OPENING.exec(source.slice(Math.max(line.start, open.start - 5), open.start))
  const closing = CLOSING.exec(source.slice(close.end, Math.min(line.end, close.end + 20)))
  if (!opening || !closing || /^$|^ | $|"/.test(text)) return undefined
  const [prefix, suffix] = [opening[1] ?? '', closing[1] ?? '']
  let start = open.start - prefix.length
  if (start > line.start && !isGap(start - 1)) return undefined
  while (start > line.start && isGap(start - 1)) start--
  const macro = prefix ? `R${font}` : suffix ? `${font}R` : font
  const call = [`.${macro}`, prefix, macro === font ? text : asArgument(text), suffix].filter(Boolean).join(' ')
  const newline = line.newline || '\n'
  const end = close.end + closing[0].length
  const rest = end < line.end ? newline + guardFor(source.slice(end, end + 2)) : ''
  return [{ start, end, text: (start > line.start ? newline : '') + call + rest }]
}
