import { defineRule, type Page, type Span } from '../../src/lint/rule.js'
import { escapeBefore } from '../shared/escapes.js'
import { matchesIn } from '../shared/matches.js'

export default defineRule({
  id: 'line-length',
  severity: 'warning',
  languages: ['man', 'mdoc'],
  options: { limit: 80 },
  summary: 'A source line of prose has at most 80 characters.',
  reason:
    'Short lines that end with a clause make small patches, and survive being quoted in mail. Macro calls, tags, ' +
    'tables, no-fill text, the NAME line, and lines that hold a URL or cannot be broken may be longer.',
  source: 'man-pages(7), "Conventions for source file layout"; mandoc, "input text line longer than 80 bytes"',
  examples: [
    {
      bad: 'If the water has cooled below the set temperature, the kettle heats it again before it pours.',
      reports: { 'ore it pours.': 'This line has 93 characters, over the limit of 80; break it after "temperature,"' },
    },
    { good: 'If the water has cooled below the set temperature,\nthe kettle heats it again before it pours.' },
    { good: 'See https://example.org/manuals/kettles/electric/descaling-and-other-regular-care.html' },
  ],
  check(page, report, { limit }) {
    for (const line of page.lines) {
      if (line.contentEnd - line.start <= limit || line.type !== 'text' || line.role !== 'body') continue
      const { filled, table, section } = line.state
      const text = line.content.trimEnd()
      if (!filled || table || section === 'NAME' || text.length <= limit || /^\s|[\t\n]|:\/\//.test(text)) continue
      const word = wordToBreakAfter(page, { start: line.start, end: line.start + limit + 1 })
      if (!word) continue
      const message = `This line has ${text.length} characters, over the limit of ${limit}; break it after "${word}"`
      report({ start: line.start + limit, end: line.start + text.length }, message)
    }
  },
})

/** The last word that ends a clause, else the last that fits; none if a break would gain little. */
function wordToBreakAfter(page: Page, { start, end }: Span): string | undefined {
  const head = page.text.slice(start, end)
  const words: string[] = []
  let from = 0
  for (const { index } of matchesIn(head, / /g)) {
    if (escapeBefore(page, start + index + 1)) continue
    if (index > from) words.push(head.slice(from, index))
    from = index + 1
  }
  if (words.join(' ').length < head.length / 4) return undefined
  return words.findLast((word, index) => index > 1 && /[,;:.]$/.test(word)) ?? words.at(-1)
}
