import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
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
import { Spacing } from '../shared/spacing.js'
import { matterOfTaste } from '../shared/taste.js'

export default defineRule({
  id: 'redundant-paragraph',
  severity: 'warning',
  cosmetic: true,
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A paragraph macro or a line break stands only where it has an effect.',
  reason:
    'A heading starts a paragraph by itself, an empty paragraph shows nothing, and every paragraph macro breaks the ' +
    'line. The rule leaves a macro that does some work, such as ending a list before .RS or resetting its indent. ' +
    'Many projects start every paragraph with a macro, so outside the man-pages style a man page gets only a hint, ' +
    'unless the macro is doubled, as if for space that it does not give.',
  source: 'mandoc, "skipping paragraph macro"',
  examples: [
    {
      bad: '.SS Brewing\n.P\nWarm the pot.',
      reports: { '.P': 'Remove this .P; it does nothing after a heading' },
      fixed: '.SS Brewing\nWarm the pot.',
    },
    {
      bad: 'Kinds:\n.P\n.TP\n.B green\nSteamed.',
      reports: { '.P': 'Remove this .P; it does nothing before .TP' },
      fixed: 'Kinds:\n.TP\n.B green\nSteamed.',
    },
    {
      bad: 'Warm the pot.\n.br\n.P\nPour.',
      reports: { '.br': 'Remove this .br; it does nothing before .P' },
      fixed: 'Warm the pot.\n.P\nPour.',
    },
    { good: '.TP\n.B green\nSteamed.\n.P\n.RS\nAll keep a year.\n.RE' },
    { good: '.IP 1. 4\nWarm the pot.\n.P\n.TP\n.B green\nSteamed.' },
    { good: '.SS Brewing\n.IP\nAn indented remark.' },
  ],
  check(page, report) {
    const spacing = new Spacing(page)
    for (const line of page.calls('P', 'PP', 'LP', 'IP', 'Pp', 'Lp', 'br')) {
      if (line.callee === 'user' || line.args.length > 0 || line.state.table || line.role !== 'body') continue
      const cause = line.name === 'br' ? idleBreak(page, line) : idleParagraph(page, line, spacing)
      if (!cause) continue
      const severity = page.language === 'mdoc' || isDoubled(page, line) ? undefined : matterOfTaste(page)
      report(line, `Remove this .${line.name}; it does nothing ${cause}`, { safe: [removeLine(line)], severity })
    }
  },
})

function isDoubled(page: Page, line: SourceLine): boolean {
  const twin = line.name === 'br' ? lineBefore(page, line) : lineAfter(page, line)
  return twin?.args.length === 0 && standardCall(twin) === line.name && Math.abs(twin.line - line.line) === 1
}

function idleBreak(page: Page, line: SourceLine): string | undefined {
  const before = lineBefore(page, line)
  const after = lineAfter(page, line)
  if (isHeading(before)) return 'after a heading'
  if (isPlainParagraph(before) || isBareIndent(before) || ['br', 'sp'].includes(standardCall(before))) {
    return `after .${before?.name}`
  }
  if (isHeading(after)) return 'before a heading'
  return isParagraph(after) || standardCall(after) === 'sp' ? `before .${after?.name}` : undefined
}

function idleParagraph(page: Page, line: SourceLine, spacing: Spacing): string | undefined {
  const after = lineAfter(page, line)
  const before = lineBefore(page, line)
  if (after?.type === 'text' && !isHeading(after) && !isHeading(before)) return undefined
  if (line.state.section === '' || before?.name === 'TP' || before?.name === 'TQ') return undefined
  if (!after || isHeading(after)) return 'at the end of a section'
  if (isPlainParagraph(line) && isHeading(before)) return 'after a heading'
  if (isPlainParagraph(after) || (isBareIndent(line) && isBareIndent(after))) return `before .${after.name}`
  if (page.language === 'mdoc') {
    const spaced = (after.name === 'Bl' || after.name === 'Bd') && !after.args.some(({ text }) => text === '-compact')
    return spaced && before?.name !== 'It' ? `before .${after.name}` : undefined
  }
  if (!isParagraph(after) || line.state.bold || line.state.italic) return undefined
  const setsWidth = after.args.length > (after.name === 'IP' ? 1 : 0)
  const resetsWidth = isPlainParagraph(line) && !setsWidth && spacing.at(line).customWidth
  return resetsWidth ? undefined : `before .${after.name}`
}
