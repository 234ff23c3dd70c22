import { defineRule } from '../../src/lint/rule.js'
import { advise, EVERY_LANGUAGE, inCaseOf, isEnglish, isOwnWording, surroundings, textBefore } from './english.js'
import { TermList, withPlurals } from './term-list.js'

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
const TERMS = new TermList<{ use: string; fix: boolean }>([
  ...FIXED.map(([form, use]) => [form, { use, fix: true }] as const),
  ...SUGGESTED.map(([form, use]) => [form, { use, fix: false }] as const),
])

/** Among its like, NUL is the name of a control character. */
const ASCII_NAME = /\b(?:ASCII|BEL|DEL|ESC|EOT|EOF|CR|LF|Ctrl|0x00|000)\b|\^@|\(§\)|\(0, §/
/** Anywhere else, "zero bytes" is a count. */
const TERMINATOR = /(?:terminating|trailing|final|(?:terminated|followed|separated|padded) (?:by|with)(?: a)?) §/

export default defineRule({
  id: 'null-terms',
  severity: 'warning',
  summary: 'Write "null pointer", "null byte" and "null-terminated".',
  reason:
    'NULL and NUL look alike and mean different things. The rule is silent where NUL names the control character, ' +
    'where "zero bytes" is a count, and for "null character" in the releases that use it on purpose.',
  source: 'man-pages(7), "NULL, NUL, null pointer, and null byte"',
  languages: EVERY_LANGUAGE,
  examples: [
    {
      bad: 'It gives a NUL-terminated name or a NULL pointer.',
      fixed: 'It gives a null-terminated name or a null pointer.',
    },
    { bad: 'The name ends in a null character.', release: '5.13' },
    { good: 'A read of zero bytes returns NULL.' },
    { good: 'The codes NUL, BEL and ESC are passed on.' },
  ],
  check({ prose, style }, report) {
    for (const hit of TERMS.findIn(prose)) {
      const { form, found, value } = hit
      const named = form.startsWith('NUL')
      if (named ? !found.startsWith(form.split(/[ -]/)[0] ?? '') : !isEnglish(prose, hit)) continue
      if (!isOwnWording(prose, hit) || (form.startsWith('null character') && style.nullCharacterTerm)) continue
      const around = surroundings(prose, hit)
      if (form.startsWith('zero') && !TERMINATOR.test(around)) continue
      if (named && !value.fix && (ASCII_NAME.test(around) || prose.kindAt(hit.from) !== 'text')) continue
      const opening = /(?:^|[.?!] +)$/.test(textBefore(prose, hit.from, 8)) && prose.kindAt(hit.from) === 'text'
      const wanted = named && opening ? `N${value.use.slice(1)}` : named ? value.use : inCaseOf(hit, value.use)
      // A styled NULL would keep its font as "null".
      advise(prose, report, hit, wanted, { fix: value.fix && isEnglish(prose, hit) })
    }
  },
})
