import { defineRule, type Escape } from '../../src/lint/rule.js'

/** Letters with accents are left, as are names that brackets cannot hold. */
const GLYPH_NAME = /^(?!['`:^~,][A-Za-z])[^\s[\]\\"]{2}$/
const FONT_NAME = /^(?:[BIRP1-4]|[A-Z]{2})$/

export default defineRule({
  id: 'bracket-escapes',
  severity: 'warning',
  cosmetic: true,
  appliesTo: (style) => style.bracketGlyphs,
  summary: 'The name in an escape stands in brackets: \\[aq], and from release 6.14 \\f[B].',
  reason:
    'Brackets show where the name ends and the text goes on. Accented letters, and the requests and definitions ' +
    'that may be meant for older formatters, are left alone.',
  source: 'man-pages commits b957f81fd and a82917ada',
  examples: [
    {
      bad: 'Say \\(lqwhen\\(rq.',
      reports: { '\\(lq': 'Write \\[lq], not \\(lq', '\\(rq': 'Write \\[rq], not \\(rq' },
      fixed: 'Say \\[lq]when\\[rq].',
    },
    {
      bad: '.EX\n$ \\fBtea\\fP\n.EE',
      reports: { '\\fB': 'Write \\f[B], not \\fB', '\\fP': 'Write \\f[], not \\fP' },
      fixed: '.EX\n$ \\f[B]tea\\f[]\n.EE',
    },
    { good: '.EX\n$ \\fBtea\\fP\n.EE', release: '6.13' },
    { good: 'Say \\(lqwhen\\(rq.', release: '6.02' },
    { good: "A caf\\('e serves it." },
  ],
  check(page, report) {
    for (const found of page.style.bracketFonts ? page.escapes('\\(', '\\f') : page.escapes('\\(')) {
      const bracketed = found.printed && !found.source.endsWith(']') && withBrackets(found)
      if (bracketed) report(found, `Write ${bracketed}, not ${found.source}`, { safe: bracketed })
    }
  },
})

function withBrackets({ kind, argument }: Escape): string | undefined {
  if (kind === 'f') return FONT_NAME.test(argument) ? `\\f[${argument === 'P' ? '' : argument}]` : undefined
  return GLYPH_NAME.test(argument) ? `\\[${argument}]` : undefined
}
