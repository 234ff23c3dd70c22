import { defineRule } from '../../src/lint/rule.js'
import { TermList, withPlurals } from '../shared/term-list.js'
import { advise, isEnglish, isOwnWording, isWrittenAsWord, opensSentence, surroundings } from './english.js'

const FIXED = withPlurals([['NULL pointer', 'null pointer']]).concat([
  ['NUL-terminated', 'null-terminated'],
  ['NUL terminated', 'null-terminated'],
])
const SUGGESTED = withPlurals([
  ['NUL', 'null byte'],
  ['NUL byte', 'null byte'],
  ['NUL character', 'null byte'],
  ['null character', 'null byte'],
  ['zero byte', 'null byte'],
])
const TERMS = new TermList<{ use: string; fix: boolean }>(() => [
  ...FIXED.map(([form, use]) => [form, { use, fix: true }] as const),
  ...SUGGESTED.map(([form, use]) => [form, { use, fix: false }] as const),
])

/** On a page that names its like, NUL is the name of a control character. */
const CONTROL_NAMES = /\b(?:BEL|DEL|ESC|EOT)\b|\^@/
/** Anywhere else, "zero bytes" is a count. */
const TERMINATOR = /(?:terminating|(?:terminated|followed|separated) (?:by|with)(?: a)?) §/

export default defineRule({
  id: 'null-terms',
  severity: 'warning',
  summary: 'Write "null pointer", "null byte" and "null-terminated".',
  reason:
    'NULL and NUL look alike and mean different things. The rule is silent where NUL names the control character, ' +
    'where "zero bytes" is a count, and for "null character" in the releases that use it on purpose.',
  source: 'man-pages(7), "NULL, NUL, null pointer, and null byte"',
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'It gives a NUL-terminated name or a NULL pointer.',
      reports: {
        'NUL-terminated': 'Write "null-terminated", not "NUL-terminated"',
        'NULL pointer': 'Write "null pointer", not "NULL pointer"',
      },
      fixed: 'It gives a null-terminated name or a null pointer.',
    },
    {
      bad: 'The name ends in a null character.',
      reports: { 'null character': 'Write "null byte", not "null character"' },
      release: '5.13',
    },
    { good: 'A read of zero bytes returns NULL.' },
    { good: 'The codes NUL, BEL and ESC are passed on.' },
  ],
  check({ prose, style }, report) {
    let namesControls: boolean | undefined
    for (const hit of TERMS.findIn(prose)) {
      const { form, found, from, value } = hit
      const capitals = /^NULL?/.exec(form)?.[0]
      if (capitals ? !found.startsWith(capitals) : !isWrittenAsWord(prose, hit)) continue
      // NULL is often bold; "null" would not be, so that finding has no fix.
      const english = isEnglish(prose, hit)
      if (!english && !(capitals === 'NULL' && isOwnWording(prose, hit))) continue
      if (form.startsWith('null character') && style.nullCharacterTerm) continue
      if (form.startsWith('zero') && !TERMINATOR.test(surroundings(prose, hit))) continue
      if (capitals === 'NUL' && !value.fix) {
        namesControls ??= CONTROL_NAMES.test(prose.text)
        if (namesControls || prose.kindAt(from) !== 'text' || /\bASCII\b/.test(surroundings(prose, hit))) continue
      }
      const opens = capitals ? prose.kindAt(from) === 'text' && opensSentence(prose, from) : found !== form
      advise(prose, report, hit, opens ? `N${value.use.slice(1)}` : value.use, { fix: value.fix && english })
    }
  },
})
