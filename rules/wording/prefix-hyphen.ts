import { defineRule } from '../../src/lint/rule.js'
import { TermList } from '../shared/term-list.js'
import { advise, inCaseOf, isEnglish, isWrittenAsWord } from './english.js'
import { CLOSED_COMPOUNDS } from './lists/hyphenation.js'

const TERMS = new TermList(() =>
  Object.entries(CLOSED_COMPOUNDS).flatMap(([prefix, words]) =>
    words.map((word) => [`${prefix}-${word}`, prefix + word] as const),
  ),
)

export default defineRule({
  id: 'prefix-hyphen',
  severity: 'warning',
  summary: 'Prefixes such as "non", "re" and "sub" take no hyphen.',
  reason:
    'Technical English closes these words up. The hyphen stays before a capital, a digit or a compound, and where ' +
    'the word would be misread without it, so the rule knows a closed list of words.',
  source: 'man-pages(7), "Hyphenation with multi, non, pre, re, sub, and so on"',
  languages: ['man', 'mdoc', 'markdown'],
  yieldsTo: ['preferred-term'],
  examples: [
    {
      bad: 'Non-empty sub-directories are kept.',
      reports: {
        'Non-empty': 'Write "Nonempty", not "Non-empty"',
        'sub-directories': 'Write "subdirectories", not "sub-directories"',
      },
      fixed: 'Nonempty subdirectories are kept.',
    },
    { good: 'It can re-create non-ASCII names from a non-null pointer.' },
    { good: 'This needs a non-zero-length name.' },
  ],
  check({ prose }, report) {
    for (const hit of TERMS.findIn(prose)) {
      if (prose.text[hit.to] === '-' || !isWrittenAsWord(prose, hit) || !isEnglish(prose, hit)) continue
      advise(prose, report, hit, inCaseOf(hit, hit.value), { fix: true })
    }
  },
})
