import { defineRule } from '../../src/lint/rule.js'
import { TermList, withPlurals } from '../shared/term-list.js'
import { advise, inCaseOf, isEnglish, isWrittenAsWord, surroundings } from './english.js'
import { spellings } from './lists/spellings.js'

/** The releases differ on these, so each is listed, and the style says which one is right. */
const BY_RELEASE = withPlurals([
  ['cancellation', 'cancelation'],
  ['cancelation', 'cancellation'],
])
const TERMS = new TermList(() => [...spellings(), ...BY_RELEASE, ['forwards', 'forward']])

/** "Forwards" is mostly a verb; these show the adverb. */
const ADVERB = /backwards? (?:and|or) §|§ (?:and|or) backward|§[ -]compatib|\b(?:go|move|search|seek|skip)\w* §/

export default defineRule({
  id: 'us-spelling',
  severity: 'warning',
  summary: 'Use American spelling.',
  reason:
    'A manual by many hands reads as one if it keeps to one spelling. The rule knows a closed list of words, and ' +
    'leaves alone quotations, cited titles, literals and the verb "forwards". The man-pages write "acknowledgement".',
  source: 'man-pages(7), "Spelling"',
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'Afterwards the colours are initialised.',
      reports: {
        Afterwards: 'Write "Afterward", not "Afterwards"',
        colours: 'Write "colors", not "colours"',
        initialised: 'Write "initialized", not "initialised"',
      },
      fixed: 'Afterward the colors are initialized.',
    },
    {
      bad: 'It is a cancellation point.',
      reports: { cancellation: 'Write "cancelation", not "cancellation"' },
      fixed: 'It is a cancelation point.',
    },
    { good: 'It is a cancellation point.', release: '5.13' },
    { good: 'The proxy forwards each acknowledgement.' },
    { good: 'The option\n.B \\-\\-colour\nis an alias.' },
  ],
  check({ prose, style }, report) {
    for (const hit of TERMS.findIn(prose)) {
      if (hit.form.startsWith(style.house ? style.cancellation : 'cancellation')) continue
      if (!isWrittenAsWord(prose, hit) || !isEnglish(prose, hit)) continue
      if (hit.form === 'forwards' && !ADVERB.test(surroundings(prose, hit))) continue
      advise(prose, report, hit, inCaseOf(hit, hit.value), { fix: true })
    }
  },
})
