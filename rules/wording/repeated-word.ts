import { defineRule, type Prose } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { wordList } from '../shared/word-list.js'
import { isWordCode, type Words, wordsOf } from '../shared/words.js'
import { isEnglish, opensSentence, wordBefore } from './english.js'

/** Doubled on purpose, in English or in C. */
const DOUBLES = new Set(
  wordList('that had long man very many much really far compiler template blah foo bla zero die das der sie nous vous'),
)
/** After a verb with one of these stems, the first of the two words is the verb's own: "logged in in time". */
const PHRASAL_VERBS = new Map(
  Object.entries({
    in: 'log pass fill built build compil link map plug sign swap turn switch check opt kick typ bring brought pull fault pag',
    on: 'log pass sign turn switch listen reli rely operat depend wait block carri carry act power go went agree',
    to: 'log pass link map switch refer point listen written connect attach bound adher',
    for: 'wait ask look search account call car paid pay hop poll check test watch allow prompt compensat',
    with: 'deal dealt cop agree interfer',
    at: 'look point arriv',
    of: 'dispos rid',
    by: 'pass went stand',
  }).map(([particle, stems]) => [particle, new RegExp(`^(?:${wordList(stems).join('|')})(?:e|.?(?:e?[sd]|ing))?$`)]),
)
/** A clause that ends in "is" can be the subject of another: "what it is is", "leaving it as is is". */
const CLAUSE_BEFORE_IS = /\b(?:\w+ as(?: it)?|(?:what|where|who|how \w+|whatever) (?:it|this|that|(?:the|an?) \w+)) $/i
/** The first of the two is an object, and the second opens a clause: "without it it is lost". */
const CLAUSE_AFTER_PRONOUN = /^ (?:is|was|has|does|will|would|can|cannot|could|may|might|must|should|are|have|do)\b/
const BEFORE_OBJECT = /\b(?:with|without|from|on|in|to|of|for|by|into|about|(?:if|when|once) (?:you|we) \w+) $/i
const HEX_BYTE = /^[a-f]{2}$/
/** Two more bytes with their spaces. One would also excuse "must be be 10". */
const MIN_DUMP_LENGTH = 6
const DURATION = /^ (?:\S+ ){0,4}(?:\w*seconds?|minutes?|hours?|days?|while|time|long(?:er)?|ever)\b/

export default defineRule({
  id: 'repeated-word',
  severity: 'warning',
  summary: 'Do not write a word twice in a row.',
  reason:
    'A doubled word is easily missed, above all across a line end. Often another word was meant, so there is no ' +
    'fix. The rule is silent where English doubles a word, as in "that that", "had had" and "waited for for a ' +
    'minute", for a word that is part of a compound, and for literals.',
  source: 'The man-pages script find_repeated_words.sh',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'Warm the\nthe pot first.',
      reports: {
        'the\nthe': '"the" is written twice, across the end of the line; remove one, or write the word that was meant',
      },
    },
    {
      bad: 'Wait for for the kettle.',
      reports: { 'for for': '"for" is written twice; remove one, or write the word that was meant' },
    },
    {
      bad: 'Warm the pot (as is is usual).',
      reports: { 'is is': '"is" is written twice; remove one, or write the word that was meant' },
    },
    { good: 'The kettle can be waited for for a minute, and is dealt with with care.' },
    { good: 'The cups that we wait for for ten seconds had had their tea.' },
    {
      bad: 'Pour when it it is hot.',
      reports: { 'it it': '"it" is written twice; remove one, or write the word that was meant' },
    },
    { good: 'The lid keeps tea warm; without it it is soon cold, and if you drop it it will break.' },
    { good: 'What it is is a pot, and leaving it as is is fine.' },
    { good: 'Note that that flag is a 32-bit bit mask.' },
    { good: 'Brews tea.\n.SH SYNOPSIS\ntea leaf leaf leaf' },
    { good: 'Give it as cup cup...' },
    { good: 'The kettle answers with 0a 00 ff ff 01 and waits.' },
    { good: 'Run the Tea Test test many many times.' },
    { good: 'The mode\n.I mode\nis a long long.' },
  ],
  check({ prose, text }, report) {
    const words = wordsOf(prose)
    const { count, starts } = words
    for (let index = nextRepeat(words, 1); index < count; index = nextRepeat(words, index + 1)) {
      const from = starts[index - 1] as number
      let to = starts[index] as number
      while (isWordCode(prose.text.charCodeAt(to))) to++
      const word = repeatedWord(prose, from, to)
      if (!word) continue
      const span = prose.span(from, to)
      const where = text.slice(span.start, span.end).includes('\n') ? ', across the end of the line' : ''
      report(span, `"${word}" is written twice${where}; remove one, or write the word that was meant`)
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
  if (isGrammatical(prose, from, to, second)) return undefined
  if (HEX_BYTE.test(second) && isInHexDump(prose, from, to)) return undefined
  // A synopsis repeats a placeholder to show that several may be given.
  if (prose.lineAt(from).state.section === 'SYNOPSIS' || prose.text.startsWith('...', to)) return undefined
  return prose.kindAt(from) !== 'tag' && isEnglish(prose, { from, to }) ? second : undefined
}

function isInHexDump(prose: Prose, from: number, to: number): boolean {
  const before = /(?:\b[\da-f]{2} )*$/.exec(textBefore(prose, from))?.[0] ?? ''
  const after = /^(?: [\da-f]{2}\b)*/.exec(textAfter(prose, to))?.[0] ?? ''
  return before.length + after.length >= MIN_DUMP_LENGTH
}

function isGrammatical(prose: Prose, from: number, to: number, word: string): boolean {
  if (word === 'is') return CLAUSE_BEFORE_IS.test(textBefore(prose, from, 60))
  if (word === 'it' || word === 'you') {
    return BEFORE_OBJECT.test(textBefore(prose, from, 60)) && CLAUSE_AFTER_PRONOUN.test(textAfter(prose, to, 10))
  }
  const verb = wordBefore(prose, from)
  if (!PHRASAL_VERBS.get(word)?.test(verb)) return false
  // "Wait for for the child" is a slip. With no object, these verbs are passive, or a length of time follows.
  return (
    word === 'in' ||
    word === 'on' ||
    word === 'to' ||
    /ed$|^(?:dealt|paid|rid)$/.test(verb) ||
    DURATION.test(textAfter(prose, to, 60))
  )
}
