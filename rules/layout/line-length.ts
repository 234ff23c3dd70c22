import { defineRule, excerpt, type Page, type SourceLine } from '../../src/lint/rule.js'
import { gapsIn } from './wrapping/gaps.js'
import { planBreaks } from './wrapping/plan.js'

export default defineRule({
  id: 'line-length',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  readsSource: true,
  options: { limit: 80 },
  summary: 'A source line of prose has at most 80 characters.',
  reason:
    'Short lines that end with a clause make small patches, and survive being quoted in mail. The fix breaks after ' +
    'a sentence or the punctuation of a clause, else before a conjunction or a phrase. It leaves no scrap shorter ' +
    'than a fifth of the limit, and joins no lines. Macro calls, tags, tables, no-fill text, the NAME line, and ' +
    'lines that hold a URL or cannot be broken may be longer.',
  source: 'man-pages(7), "Conventions for source file layout"; mandoc, "input text line longer than 80 bytes"',
  examples: [
    {
      bad: 'If the water has cooled below the set temperature, the kettle heats it again before it pours.',
      reports: { 'ore it pours.': 'This line has 93 characters, over the limit of 80; break it after "temperature,"' },
      fixed: 'If the water has cooled below the set temperature,\nthe kettle heats it again before it pours.',
    },
    {
      bad: 'The kettle keeps the water at the chosen temperature until somebody lifts it off its base.',
      reports: { ' its base.': 'This line has 90 characters, over the limit of 80; break it after "temperature"' },
      fixed: 'The kettle keeps the water at the chosen temperature\nuntil somebody lifts it off its base.',
    },
    { good: 'See https://example.org/manuals/kettles/electric/descaling-and-other-regular-care.html' },
  ],
  check(page, report, { limit }) {
    for (const line of page.lines) {
      if (line.contentEnd - line.start <= limit || !isProse(page, line)) continue
      const { length } = line.content.trimEnd()
      if (length <= limit) continue
      const span = { start: line.start, end: line.start + length }
      const breaks = planBreaks(span, gapsIn(page, span), limit)
      if (!breaks[0]) continue
      const advice = `break it after "${excerpt(breaks[0].wordBefore)}"`
      const message = `This line has ${length} characters, over the limit of ${limit}; ${advice}`
      report({ start: span.start + limit, end: span.end }, message, { safe: breaks.flatMap(({ edits }) => edits) })
    }
  },
})

function isProse({ language }: Page, { type, role, state, content }: SourceLine): boolean {
  if (type !== 'text' || role !== 'body' || !state.filled || state.table || state.section === 'NAME') return false
  // In roff, a leading space sets a line apart. Elsewhere it belongs to a list item, as does a tab after the item's mark.
  const isRoff = language === 'man' || language === 'mdoc'
  const text = isRoff ? content : content.replace(/^\s*(?:\S{1,3}\t\s*)?/, '')
  return !/^\s|[\t\n]|:\/\//.test(text.trimEnd())
}
