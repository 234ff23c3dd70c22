import { defineRule, type SourceLine } from '../../src/lint/rule.js'

/** The line builds an accented letter by overstriking, or is about the accent itself. */
const ABOUT_ACCENTS = /\\[ozh]|\bacute\b|\baccent/i
const LETTER = /\p{L}/u

function isShown(line: SourceLine): boolean {
  const { role } = line
  return role !== 'definition' && role !== 'skipped' && role !== 'equation' && line.callee !== 'request'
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
    for (let found = text.indexOf("\\'"); found !== -1; ) {
      const line = page.lineAt(found)
      found = text.indexOf("\\'", line.end)
      const { content } = line
      if (!isShown(line) || ABOUT_ACCENTS.test(content)) continue
      for (const { 0: sequence, index } of content.matchAll(/\\./gs)) {
        if (sequence !== "\\'") continue
        const where = { start: line.start + index, end: line.start + index + 2 }
        const next = content.charAt(index + 2)
        const inWord = line.state.filled && LETTER.test(content.charAt(index - 1)) && LETTER.test(next)
        if (inWord && 'aeiou'.includes(next)) {
          report(
            where,
            `\\' is an accent on its own; write \\['${next}] for an accented letter, or ' for an apostrophe`,
          )
        } else {
          const meant = inWord ? "'" : quote
          report(where, `\\' shows as an acute accent; write ${meant}`, { unsafe: meant })
        }
      }
    }
  },
})
