import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { isHeading, isParagraph, lineAfter, lineBefore } from '../shared/adjacent-lines.js'
import { isText, standardCalls } from '../shared/font-macros.js'
import { Spacing } from '../shared/spacing.js'

export default defineRule({
  id: 'use-tq',
  severity: 'warning',
  appliesTo: (style) => style.stackedTagMacro,
  summary: 'Further tags of one paragraph start with .TQ.',
  reason:
    '.TQ says that the tags share one text, and needs no change of spacing that must be undone. ' +
    'A compact list in which each tag has its own text, or none has any, is another thing.',
  source: 'man-pages commit 6fdb1c030',
  examples: [
    {
      bad: '.TP\n.B \\-s\n.PD 0\n.TP\n.B \\-\\-strong\n.PD\nSteep for longer.',
      reports: { '0\n«.TP»': 'Start each further tag with .TQ, in place of .PD 0 and .TP' },
    },
    { good: '.TP\n.B \\-s\n.TQ\n.B \\-\\-strong\nSteep for longer.' },
    { good: '.PD 0\n.TP\n.B green\nSteamed.\n.TP\n.B black\nOxidized.\n.PD' },
  ],
  check(page, report) {
    if (page.calls('PD').length === 0) return
    const spacing = new Spacing(page)
    let second: SourceLine | undefined
    for (const line of standardCalls(page, 'TP')) {
      second = spacing.at(line).compact && followsTag(page, line) ? (second ?? line) : undefined
      if (second && endsStack(page, line)) report(second, 'Start each further tag with .TQ, in place of .PD 0 and .TP')
    }
  },
})

function followsTag(page: Page, line: SourceLine): boolean {
  let before = lineBefore(page, line)
  while (before?.name === 'PD') before = lineBefore(page, before)
  return before?.role === 'tag'
}

/** Whether the item has a text, and the spacing is back by the end of it. Otherwise the whole list is compact. */
function endsStack(page: Page, item: SourceLine): boolean {
  let restored = false
  let text = false
  for (let line = lineAfter(page, item); line && !isParagraph(line) && !isHeading(line); line = lineAfter(page, line)) {
    if (line.name === 'PD') restored = true
    else text ||= line.role === 'body' && isText(line)
  }
  return restored && text
}
