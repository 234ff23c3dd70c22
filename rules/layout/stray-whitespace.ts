import { defineRule, excerpt, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { lineBefore } from '../shared/adjacent-lines.js'
import { matchesAt } from '../shared/matches.js'

/** Spaces after a sentence, an escaped space, and spaces that are measured are no fault. */
const EXCUSED = /(?:[.?!](?:["')\]*]|\\f(?:\w|\[\w*\])|\\\*?(?:\(\w\w|\[\w+\])|\\&){0,4}|\\|\\w'[^']*)$/
const WIDE_GAP = / {2}/g

export default defineRule({
  id: 'stray-whitespace',
  severity: 'warning',
  cosmetic: true,
  languages: ['man', 'mdoc'],
  summary: 'Filled text has no leading space, no tab, and one space between words.',
  reason:
    'In filled text a leading space breaks the line, a tab jumps to a place that depends on the width, and a doubled ' +
    'space is printed. No-fill text, tables, tags and macro arguments may be aligned as they like.',
  source: 'mandoc, "tab in filled text"',
  examples: [
    { bad: 'Warm the  pot.', reports: { 'the«  »': 'Write one space after "the"' }, fixed: 'Warm the pot.' },
    {
      bad: 'Warm the pot\n and pour.',
      reports: { 'pot\n« »': 'Remove this indent, which breaks the line; for a display, use .in and no-fill text' },
    },
    {
      bad: 'Warm the\tpot.',
      reports: { 'the«\t»': 'Write a space for the tab after "the", or put aligned text in a table' },
    },
    { good: 'Green tea: 80\n.br\nOolong:    90' },
    { good: '.nf\n  green\t80  degrees\n.fi' },
  ],
  check(page, report) {
    let indented = false
    const { lines, text } = page
    let nextWideGap = -1
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index] as SourceLine
      const prose = line.type === 'text' && line.role === 'body' && line.state.filled && !line.state.table
      // Indented lines in a row are one display.
      const continues: boolean = indented
      indented = prose && (text[line.start] === ' ' || text[line.start] === '\t')
      if (indented && !continues) {
        const message = 'Remove this indent, which breaks the line; for a display, use .in and no-fill text'
        report({ start: line.start, end: line.start + 1 }, message)
      } else if (prose && !indented) {
        if (nextWideGap < line.start) nextWideGap = wideGapFrom(text, line.start)
        if (nextWideGap < line.end || (!line.plain && line.value.includes('\t'))) checkInside(page, line, report)
      }
    }
  },
})

function wideGapFrom(text: string, from: number): number {
  return matchesAt(text, from, WIDE_GAP) ? WIDE_GAP.lastIndex - 2 : text.length
}

const lastWord = (text: string) => excerpt(text.trimEnd().split(/\s/).at(-1) ?? '')

function checkInside(page: Page, line: SourceLine, report: Report): void {
  const content = line.content.trimEnd()
  const tab = content.indexOf('\t')
  if (tab !== -1) {
    const start = line.start + tab
    const message = `Write a space for the tab after "${lastWord(content.slice(0, tab))}", or put aligned text in a table`
    report({ start, end: start + 1 }, message)
    return
  }
  for (const { index, 0: spaces } of content.matchAll(/ {2,}/g)) {
    const before = content.slice(Math.max(0, index - 40), index)
    if (EXCUSED.test(before) || /(?:^\\&|\n)$/.test(before)) continue
    const start = line.start + index
    // A longer run was typed to line something up, and after a break it does.
    const wide = spaces.length > 2
    const broken = lineBefore(page, line)?.name === 'br'
    if (wide && broken) continue
    const aligned = wide || broken
    const message = `Write one space after "${lastWord(before)}"`
    report({ start, end: start + spaces.length }, message, aligned ? { unsafe: ' ' } : { safe: ' ' })
  }
}
