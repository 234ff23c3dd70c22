import { defineRule, type Edit, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import {
  isBareIndent,
  isHeading,
  isParagraph,
  isPlainParagraph,
  lineAfter,
  lineBefore,
  removeLine,
  standardCall,
} from '../shared/adjacent-lines.js'
import { isText } from '../shared/font-macros.js'
import { Spacing } from '../shared/spacing.js'

/** These act on the next text, and a paragraph macro in between could undo them. */
const AWAITS_TEXT = new Set(['TP', 'TQ', 'B', 'I', 'SB', 'SM', 'SH', 'SS'])
export default defineRule({
  id: 'no-blank-line',
  severity: 'warning',
  cosmetic: true,
  languages: ['man', 'mdoc'],
  yieldsTo: ['trailing-whitespace'],
  summary: 'Paragraphs are parted by a macro, not by an empty line or .sp.',
  reason:
    'An empty line leaves a gap of the wrong size in print, and tells converters nothing about the structure. ' +
    'In a list item the macro is .IP, which keeps the indent. Where a macro would move the text, as after .in, ' +
    'there is no fix. No-fill text, tables and .sp with a distance are left alone.',
  source: 'man-pages(7), "Formatting conventions (general)"; the man-pages target lint-man-blank',
  examples: [
    {
      bad: 'Warm the pot.\n\nAdd the leaves.',
      reports: { 'pot.\n«»': 'Write .P in place of this empty line' },
      fixed: 'Warm the pot.\n.P\nAdd the leaves.',
    },
    {
      bad: '.TP\n.B green\nSteep briefly.\n.sp\nNever boil.',
      reports: { '.sp': 'Write .IP in place of this .sp' },
      fixed: '.TP\n.B green\nSteep briefly.\n.IP\nNever boil.',
    },
    {
      bad: 'Warm the pot.\n\n.P\nAdd the leaves.',
      reports: { 'pot.\n«»': 'Remove this empty line; it parts no paragraphs' },
      fixed: 'Warm the pot.\n.P\nAdd the leaves.',
    },
    {
      bad: 'Steps:\n.in +4n\nWarm the pot.\n\nAdd the leaves.\n.in',
      reports: { 'pot.\n«»': 'Write .P in place of this empty line, and check the indent, font and spacing after it' },
    },
    { good: '.nf\nwarm\n\npour\n.fi' },
    { good: '.TS\nl.\nsencha\n.TE\n.sp 1\nAll are green.' },
  ],
  check(page, report) {
    if (!hasGap(page.lines)) return
    const spacing = new Spacing(page)
    const lastOpenTable = lastOpenTableAt(page)
    let gap: SourceLine[] = []
    const close = () => {
      reportGap(page, report, gap, spacing, lastOpenTable)
      gap = []
    }
    for (const line of page.lines) {
      if (isGap(line)) gap.push(line)
      else if (gap.length > 0 && line.type !== 'comment') close()
    }
    close()
  },
})

/** groff leaves an empty line where a page ends in a table with no box. Closing a gap above moves that line. */
function lastOpenTableAt({ tables }: Page): number {
  return tables.findLast(({ table }) => !table.frame && !table.grid && table.children.length > 1)?.line.start ?? 0
}

function hasGap(lines: readonly SourceLine[]): boolean {
  for (const line of lines) if ((line.type === 'blank' || line.name === 'sp') && isGap(line)) return true
  return false
}

function isGap({ type, name, args, role, state }: SourceLine): boolean {
  return (type === 'blank' || (name === 'sp' && args.length === 0)) && role === 'body' && state.filled && !state.table
}

function reportGap(page: Page, report: Report, gap: SourceLine[], spacing: Spacing, lastOpenTable: number): void {
  const [first, ...rest] = gap
  if (!first) return
  const before = lineBefore(page, first)
  const after = lineAfter(page, rest.at(-1) ?? first)
  const afterTable = before?.name === 'TE'
  // The lower edge of a boxed table takes up the line that a macro would leave.
  if (afterTable && first.type === 'call') return
  if (first.type === 'blank' && first.contentEnd < first.end) {
    report(first, 'This comment leaves an empty line; start it with a dot', { unsafe: `.${first.value.trimStart()}` })
    return
  }
  const what = first.type === 'blank' ? 'empty line' : '.sp'
  const { compact, shifted, customWidth, restyled, synopsis } = spacing.at(first)
  const { item, indent, margin, bold, italic, section } = first.state
  const movesTable = first.start < lastOpenTable
  const swallowed = isHeading(before) || isPlainParagraph(before) || isBareIndent(before)
  const repeated = !compact && (isHeading(after) || isParagraph(after))
  if (swallowed || repeated || !after || (section === '' && !before)) {
    const shows = afterTable || (swallowed ? page.language === 'mdoc' && isHeading(before) : movesTable)
    const safety = shows ? 'unsafe' : 'safe'
    report(first, `Remove this ${what}; it parts no paragraphs`, { [safety]: gap.map(removeLine) })
    return
  }
  const inItem = item && indent !== margin
  const macro = page.language === 'mdoc' ? '.Pp' : inItem ? '.IP' : `.${page.style.paragraphMacro}`
  const awaited = AWAITS_TEXT.has(standardCall(before)) && (before?.name === 'TP' || before?.args.length === 0)
  const moves = compact || synopsis || (inItem ? shifted : indent !== margin || customWidth)
  const plain = page.language === 'mdoc' || !(moves || awaited || bold || italic || restyled || section === '')
  const comment = first.contentEnd < first.end ? ' ' : ''
  const edits: Edit[] = [{ start: first.start, end: first.contentEnd, text: macro + comment }, ...rest.map(removeLine)]
  const narrows = rest.length > 0 || !isText(after)
  // groff's mdoc swallows an empty line that follows a tag, but not .Pp.
  const widens = first.type === 'blank' && (before?.name === 'It' || before?.name === 'Xc')
  const fix = widens || (narrows && movesTable) ? { unsafe: edits } : { safe: edits }
  if (plain) report(first, `Write ${macro} in place of this ${what}`, fix)
  else report(first, `Write ${macro} in place of this ${what}, and check the indent, font and spacing after it`)
}
