import { defineRule, excerpt, type SourceLine } from '../../src/lint/rule.js'
import { namedGlyph } from '../shared/shown-text.js'

export default defineRule({
  id: 'unmatched-quote',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  summary: 'A quote that opens a macro argument is closed.',
  reason:
    'An open quote makes one argument of the rest of the line, so fonts stop alternating, and a quotation mark ' +
    'that was meant to be printed is lost. Quotes inside a word, in text lines and in requests are plain characters.',
  source: 'mandoc, "unterminated quoted argument"; the man-pages target lint-man-quote',
  examples: [
    {
      bad: '.BI "int pour(int " cups ");',
      reports: {
        '");': 'The quote after "cups" is never closed; add the closing ", or write \\[dq] to print a quotation mark',
      },
    },
    {
      bad: '.B "say \\"when\\""',
      reports: {
        '"say ': 'The quote before "say" is never closed; add the closing ", or write \\[dq] to print a quotation mark',
      },
    },
    { good: '.BI "int pour(int " cups \\\n");"' },
    { good: '.B 12"\nplates' },
    { good: '.B pour \\" a comment' },
  ],
  check(page, report) {
    for (const line of page.lines) {
      if (line.args.length === 0) continue
      const last = line.args[line.args.length - 1]
      if (!last?.unclosed || (line.callee !== 'macro' && line.callee !== 'user')) continue
      const quote = namedGlyph(page, 'dq')
      const which = placeOf(line)
      const message =
        line.contentEnd < line.end && !/\s$/.test(last.text)
          ? `The quote ${which} is never closed, since \\" starts a comment; write ${quote} to print a quotation mark`
          : `The quote ${which} is never closed; ${last.text === '' ? 'remove it' : 'add the closing "'}, or write ${quote} to print a quotation mark`
      report(last, message)
    }
  },
})

/** The last argument's quote is told by a word: its own, or, if it has only punctuation, the one before it. */
function placeOf({ name, args }: SourceLine): string {
  const [own = '', previous] = args.map(({ text }) => excerpt(text.trim())).reverse()
  if (/[\p{L}\d]/u.test(own)) return `before "${own}"`
  return previous ? `after "${previous}"` : `in .${name}`
}
