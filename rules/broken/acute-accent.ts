import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { hasEscape } from '../shared/escapes.js'

const ABOUT_ACCENTS = /\bacute\b|\baccent/i
const LETTER = /\p{L}/u

/** The line shows no text, builds an accented letter by overstriking, or is about the accent itself. */
function isExcused(page: Page, line: SourceLine): boolean {
  if (line.role === 'equation' || line.callee === 'request') return true
  return hasEscape(page, line, 'ozh') || ABOUT_ACCENTS.test(line.content)
}

export default defineRule({
  id: 'acute-accent',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc'],
  alsoOn: ['generated'],
  summary: "An apostrophe or a shell quote is not written \\', which is an acute accent.",
  reason:
    'The reader sees an accent, and a command copied from the page no longer runs. Lines that overstrike ' +
    'a letter or speak of the accent are left alone, as are requests and macro definitions. ' +
    'Between a letter and a vowel an accented letter may be meant, so there is no fix.',
  source: 'groff_char(7); man-pages(7), "Generating optimal glyphs"',
  examples: [
    {
      bad: ".EX\npour \\'green tea\\'\n.EE",
      reports: {
        "\\'": "\\' shows as an acute accent; write \\[aq]",
        "tea«\\'»": "\\' shows as an acute accent; write \\[aq]",
      },
      fixed: '.EX\npour \\[aq]green tea\\[aq]\n.EE',
    },
    {
      bad: "It doesn\\'t boil.",
      reports: { "\\'": "\\' shows as an acute accent; write '" },
      fixed: "It doesn't boil.",
    },
    {
      bad: "Served in a caf\\'e.",
      reports: { "\\'": "\\' is an accent on its own; write \\['e] for an accented letter, or ' for an apostrophe" },
    },
    { good: "The acute accent is \\' in this font." },
    { good: ".EX\nprintf \\[aq]\\\\'\n.EE" },
  ],
  check(page, report) {
    const { text } = page
    const quote = page.style.bracketGlyphs ? '\\[aq]' : '\\(aq'
    const accents = page.escapes("\\'")
    if (accents.length === 0) return
    const excused = new Set([...new Set(accents.map(({ line }) => line))].filter((line) => isExcused(page, line)))
    for (const accent of accents) {
      if (excused.has(accent.line)) continue
      const next = text.charAt(accent.end)
      const inWord = accent.line.state.filled && LETTER.test(text.charAt(accent.start - 1)) && LETTER.test(next)
      if (inWord && 'aeiou'.includes(next)) {
        const advice = `write \\['${next}] for an accented letter, or ' for an apostrophe`
        report(accent, `\\' is an accent on its own; ${advice}`, { cause: next })
      } else {
        const meant = inWord ? "'" : quote
        report(accent, `\\' shows as an acute accent; write ${meant}`, { unsafe: meant, cause: 'quote' })
      }
    }
  },
})
