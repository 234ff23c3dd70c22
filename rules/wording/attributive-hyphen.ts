import { defineRule } from '../../src/lint/rule.js'
import { TermList } from '../shared/term-list.js'
import { advise, isEnglish, surroundings, wordAfter, wordBefore } from './english.js'
import { ATTRIBUTIVES } from './lists/hyphenation.js'

const plural = (noun: string) =>
  noun.endsWith('y') ? `${noun.slice(0, -1)}ies` : noun + (/s$|ch$/.test(noun) ? 'es' : 's')

const TERMS = new TermList(() =>
  Object.entries(ATTRIBUTIVES).map(([compound, nouns]) => {
    const forms = nouns.flatMap((noun) => [noun, plural(noun)].map((form) => form.toLowerCase()))
    return [compound, new Set(forms)] as const
  }),
)

/** Hyphenated compounds that stand as nouns after a preposition. */
const AS_NOUNS = new TermList(() => ['user-space', 'kernel-space', 'command-line'].map((form) => [form, true] as const))
const NOUN_USE = /\b(?:in|into|from|to|by|on)(?: the)? §(?:[.;:)]| (?:to|in|using|via|with|when|if|for|by|that|is) )/

export default defineRule({
  id: 'attributive-hyphen',
  severity: 'warning',
  summary: 'A compound before a noun takes a hyphen, as in "command-line option".',
  reason:
    'The hyphen shows which words belong together. The same compound as a noun has none ("on the command line"), ' +
    'so the rule speaks only before a noun that it knows, or where a preposition shows the compound to be one.',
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
    {
      bad: 'The check is made in user-space.',
      reports: { 'user-space': 'Write "user space", not "user-space" (here it is the noun)' },
    },
    { good: 'Give a floating-point number on the command line.' },
    { good: 'The check is made in user space.' },
  ],
  check({ prose }, report) {
    for (const hit of AS_NOUNS.findIn(prose)) {
      if (!NOUN_USE.test(surroundings(prose, hit, 12)) || !isEnglish(prose, hit)) continue
      advise(prose, report, hit, hit.found.replace('-', ' '), { note: 'here it is the noun' })
    }
    for (const hit of TERMS.findIn(prose)) {
      const noun = wordAfter(prose, hit.to)
      if (!hit.value.has(noun) || prose.text[hit.from - 1] === '-' || !isEnglish(prose, hit)) continue
      // In "at run time checks are made", the noun starts a clause.
      if (hit.form === 'run time' && wordBefore(prose, hit.from) === 'at') continue
      advise(prose, report, hit, hit.found.replace(' ', '-'), { note: `before "${noun}"` })
    }
  },
})
