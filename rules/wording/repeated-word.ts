import { defineRule, type Prose } from '../../src/lint/rule.js'
import { wordList } from '../shared/word-list.js'
import { isWordCode, type Words, wordsOf } from '../shared/words.js'
import { isEnglish, opensSentence, wordBefore } from './english.js'

/** Doubled on purpose, in English or in C. */
const DOUBLES = new Set(
  wordList('that had long man very many much really far compiler template blah foo bla zero die das der sie nous vous'),
)
/** After such a verb the first of the two words is the verb's own: "logged in in time". */
const PHRASAL_VERB =
  /^(?:log|pass|fill|buil[dt]|compil|link|map|plug|sign|swap|turn|switch|refer|point|listen|rel[iy]|operat)/
const PARTICLES = new Set(['in', 'on', 'to'])

export default defineRule({
  id: 'repeated-word',
  severity: 'warning',
  summary: 'Do not write a word twice in a row.',
  reason:
    'A doubled word is easily missed, above all across a line end. Often another word was meant, so there is no ' +
    'fix. The rule is silent for "that that", for a word that is part of a compound, and for literals.',
  source: 'The man-pages script find_repeated_words.sh',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'Warm the\nthe pot first.',
      reports: { 'the\nthe': '"the" is written twice; remove one, or write the word that was meant' },
    },
    { good: 'Note that that flag is a 32-bit bit mask.' },
    { good: 'Brews tea.\n.SH SYNOPSIS\ntea leaf leaf leaf' },
    { good: 'Give it as cup cup...' },
    { good: 'Run the Tea Test test many many times.' },
    { good: 'The mode\n.I mode\nis a long long.' },
  ],
  check({ prose }, report) {
    const words = wordsOf(prose)
    const { count, starts } = words
    for (let index = nextRepeat(words, 1); index < count; index = nextRepeat(words, index + 1)) {
      const from = starts[index - 1] as number
      let to = starts[index] as number
      while (isWordCode(prose.text.charCodeAt(to))) to++
      const word = repeatedWord(prose, from, to)
      if (word) report(prose.span(from, to), `"${word}" is written twice; remove one, or write the word that was meant`)
    }
  },
})

function nextRepeat({ count, hashes }: Words, from: number): number {
  let index = from
  while (index < count && hashes[index] !== hashes[index - 1]) index++
  return index
}

function repeatedWord(prose: Prose, from: number, to: number): string | undefined {
  const [, first = '', second = ''] = /^([^\s!-@[-`{-~]+) {1,2}([^\s!-`{-~]+)$/.exec(prose.text.slice(from, to)) ?? []
  if (second === '' || second !== second.toLowerCase() || second === second.toUpperCase()) return undefined
  if (first.charAt(0).toLowerCase() + first.slice(1) !== second || DOUBLES.has(second)) return undefined
  if (first !== second && !opensSentence(prose, from)) return undefined
  if (second.length === 1 && first !== 'a') return undefined
  if (/[^\s("“—]/.test(prose.text.charAt(from - 1)) || /[-'’/[\ufffc]/.test(prose.text.charAt(to))) return undefined
  if (PARTICLES.has(second) && PHRASAL_VERB.test(wordBefore(prose, from))) return undefined
  // A synopsis repeats a placeholder to show that several may be given.
  if (prose.lineAt(from).state.section === 'SYNOPSIS' || prose.text.startsWith('...', to)) return undefined
  return prose.kindAt(from) !== 'tag' && isEnglish(prose, { from, to }) ? second : undefined
}
