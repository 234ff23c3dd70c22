import { defineRule } from '../../src/lint/rule.js'
import { TermList } from '../shared/term-list.js'
import { advise, isEnglish, wordAfter, wordBefore } from './english.js'
import { ATTRIBUTIVES } from './lists/hyphenation.js'

const plural = (noun: string) =>
  noun.endsWith('y') ? `${noun.slice(0, -1)}ies` : noun + (/s$|ch$/.test(noun) ? 'es' : 's')

const TERMS = new TermList(() =>
  Object.entries(ATTRIBUTIVES).map(([compound, nouns]) => {
    const forms = nouns.flatMap((noun) => [noun, plural(noun)].map((form) => form.toLowerCase()))
    return [compound, new Set(forms)] as const
  }),
)

export default defineRule({
  id: 'attributive-hyphen',
  severity: 'warning',
  summary: 'A compound before a noun takes a hyphen, as in "command-line option".',
  reason:
    'The hyphen shows which words belong together. The same compound as a noun has none ("on the command line"), ' +
    'so the rule speaks only before a noun that it knows.',
  source: 'man-pages(7), "Hyphenation of attributive compounds"',
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'Each command line option takes a floating point number.',
      reports: {
        'command line': 'Write "command-line", not "command line" (before "option")',
        'floating point': 'Write "floating-point", not "floating point" (before "number")',
      },
    },
    { good: 'Give a floating-point number on the command line.' },
    { good: 'The check is made in user space.' },
  ],
  check({ prose }, report) {
    for (const hit of TERMS.findIn(prose)) {
      const noun = wordAfter(prose, hit.to)
      if (!hit.value.has(noun) || prose.text[hit.from - 1] === '-' || !isEnglish(prose, hit)) continue
      // In "at run time checks are made", the noun starts a clause.
      if (hit.form === 'run time' && wordBefore(prose, hit.from) === 'at') continue
      advise(prose, report, hit, hit.found.replace(' ', '-'), { note: `before "${noun}"` })
    }
  },
})
