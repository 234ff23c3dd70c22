import { defineRule, type Page } from '../../src/lint/rule.js'
import { sectionHeadings } from '../shared/sections.js'
import { typoBetween } from '../shared/spelling-distance.js'
import { isListedWord } from '../wording/dictionary.js'
import { isAmidEnglish } from '../wording/language.js'

/** Those of man and mdoc that are too long to be one letter from another word. */
const HEADINGS = [
  ...'SYNOPSIS DESCRIPTION OPTIONS ENVIRONMENT EXAMPLES DIAGNOSTICS STANDARDS HISTORY CAVEATS COPYRIGHT'.split(' '),
  ...['CONFIGURATION', 'EXIT STATUS', 'RETURN VALUE', 'RETURN VALUES', 'SEE ALSO'],
]

const MIN_ENGLISH_SHARE = 0.75

const isEnglishTitle = (title: string) => title.toLowerCase().split(/[ _-]/).every(isListedWord)

/** A translation may have its headings done before its text. One heading is the suspect. */
function hasEnglishHeadings(page: Page): boolean {
  const titles = sectionHeadings(page).map(({ title }) => title)
  const english = titles.filter((title) => HEADINGS.includes(title) || isEnglishTitle(title))
  return titles.includes('NAME') && english.length >= MIN_ENGLISH_SHARE * (titles.length - 1)
}

export default defineRule({
  id: 'misspelled-heading',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  yieldsTo: ['section-name', 'spelling'],
  summary: 'A standard heading has no typo.',
  reason:
    'Readers and tools search for the exact words. The rule leaves singulars and plurals, other English words, ' +
    'and translated pages, where a heading is often one letter from the English one.',
  source: 'mandoc, "possible typo in section name"',
  examples: [
    {
      bad: 'Brews tea.\n.SH ENVIROMENT\nThe pot reads no variable.',
      reports: { ENVIROMENT: 'Write ENVIRONMENT, not ENVIROMENT' },
      fixed: 'Brews tea.\n.SH ENVIRONMENT\nThe pot reads no variable.',
    },
    { good: 'Brews tea.\n.SH SEE\\ ALSO\nRead the book of the pot.' },
    { good: 'Brews tea.\n.SH EXAMPLE\nRun it twice.' },
    { good: 'Brews tea.\n.SH KONFIGURATION\nThe pot reads one file.\n.SH DATEIEN\nNone.' },
    { good: 'Prépare le thé.\n.SH EXEMPLES\nLancez la commande deux fois.' },
  ],
  check(page, report) {
    for (const heading of sectionHeadings(page)) {
      const title = heading.title.replaceAll('\u00a0', ' ')
      if (HEADINGS.includes(title)) continue
      const meant = HEADINGS.find((standard) => typoBetween(title, standard))
      if (!meant || isEnglishTitle(title) || !hasEnglishHeadings(page)) continue
      const from = page.prose.indexFrom(heading.start)
      if (!isAmidEnglish(page.prose, { from, to: from + title.length })) continue
      const source = page.text.slice(heading.start, heading.end)
      const unsafe = source.includes(title) ? source.replace(title, meant) : undefined
      report(heading, `Write ${meant}, not ${title}`, { unsafe })
    }
  },
})
