import { defineRule, type Prose } from '../../src/lint/rule.js'
import { matchAt, matchesAt } from '../shared/matches.js'
import { wordList } from '../shared/word-list.js'
import { Words, wordsOf } from '../shared/words.js'
import { isEnglish, isStyled, opensSentence } from './english.js'
import { isAmidEnglish } from './language.js'
import { PHRASES, type Phrase } from './lists/phrases.js'

const DOUBLED_MARK = /(?<=[a-z]{2}|[a-z\d]\))(?:\.\.(?= +[A-Z(]|\n|$)|,,(?= )|,\.(?=\s|$))/y

export default defineRule({
  id: 'impossible-phrase',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'Words that cannot follow one another in English do not.',
  reason:
    'An edit leaves such things behind: the wrong one of "a" and "an", two articles, a lost "be", a doubled period. ' +
    'The rule knows a short list of patterns and is no grammar checker. It leaves literals, quotations, and "a" ' +
    'before abbreviations, where it depends on how they are spoken.',
  source: 'The typo fixes in the history of the man-pages',
  examples: [
    {
      bad: 'It is a error to use an useful pot.',
      reports: { 'a error': 'Write "an error", not "a error"', 'an useful': 'Write "a useful", not "an useful"' },
      fixed: 'It is an error to use a useful pot.',
    },
    {
      bad: 'The pot can used for coffee..',
      reports: { 'can used': 'Write "can be used", not "can used"', '..': 'Remove one of the marks in ".."' },
      fixed: 'The pot can be used for coffee.',
    },
    {
      bad: 'Warm the this pot first.',
      reports: { 'the this': '"the this" is not English; a word is wrong, missing or left over' },
    },
    {
      bad: 'The pot is emptied an filled after each round.',
      reports: { 'an filled': '"an filled" is not English; a word is wrong, missing or left over' },
    },
    {
      bad: 'The pot may sent to the kettle when it is empty.',
      reports: { 'may sent': '"may sent" is not English; a word is wrong, missing or left over' },
    },
    { good: 'It brews the best it can based on the leaves.' },
    { good: 'An hour is a unit, and an FTP site has a URL.' },
    { good: 'Pour a into b, where a equals b. Nor can used leaves be kept.' },
    { good: 'Cups 1..4 are in the parent directory, named ..' },
  ],
  check({ prose }, report) {
    const { text } = prose
    const { count, starts, hashes } = wordsOf(prose)
    const phrases = phrasesByFirstWord()
    for (let index = 0; index < count; index++) {
      const candidates = phrases.get(hashes[index] as number)
      if (!candidates) continue
      const from = starts[index] as number
      for (const phrase of candidates) {
        const match = matchAt(text, from, phrase.pattern)
        if (!match || !isFault(prose, phrase, match)) continue
        const [found] = match
        const to = from + found.length
        const wanted = phrase.wanted?.(match)
        const shown = found.replace(/\s+/g, ' ')
        const message = wanted
          ? `Write "${wanted}", not "${shown}"`
          : `"${shown}" is not English; a word is wrong, missing or left over`
        report(prose.span(from, to), message, { unsafe: wanted && prose.replace(from, to, wanted) })
      }
    }
    for (const marks of ['..', ',,', ',.']) {
      for (let from = text.indexOf(marks); from !== -1; from = text.indexOf(marks, from + 2)) {
        if (!matchesAt(text, from, DOUBLED_MARK) || !isPunctuation(prose, from)) continue
        const unsafe = marks[0] === marks[1] ? prose.replace(from, from + 2, marks.charAt(0)) : undefined
        report(prose.span(from, from + 2), `Remove one of the marks in "${marks}"`, { unsafe })
      }
    }
  },
})

let byFirstWord: Map<number, Phrase[]> | undefined

function phrasesByFirstWord(): ReadonlyMap<number, readonly Phrase[]> {
  if (byFirstWord) return byFirstWord
  const words = new Words()
  byFirstWord = new Map()
  for (const phrase of PHRASES) {
    for (const word of wordList(phrase.starts)) {
      const hash = words.read(word).hashes[0] as number
      byFirstWord.set(hash, [...(byFirstWord.get(hash) ?? []), phrase])
    }
  }
  return byFirstWord
}

function isFault(prose: Prose, phrase: Phrase, match: RegExpExecArray): boolean {
  const { 0: found, index: from } = match
  if (/[^\s(—]/.test(prose.text.charAt(from - 1)) || phrase.holds?.(match) === false) return false
  if (/^[A-Z]/.test(found) && !opensSentence(prose, from)) return false
  const stretch = { from, to: from + found.length }
  const kind = prose.kindAt(from)
  if (kind === 'tag' || (kind === 'table' && found.startsWith('A ')) || prose.lineAt(from).state.section === 'SYNOPSIS')
    return false
  // The middle word may be a keyword or a literal.
  if ([...found].some((letter, at) => letter !== ' ' && isStyled(prose, from + at))) return false
  return isEnglish(prose, stretch) && isAmidEnglish(prose, stretch)
}

function isPunctuation(prose: Prose, from: number): boolean {
  const { section } = prose.lineAt(from).state
  if (prose.kindAt(from) !== 'text' || section === 'SYNOPSIS') return false
  return !isStyled(prose, from) && !isStyled(prose, from + 1) && !/\b(?:etc|al)$/.test(prose.text.slice(from - 4, from))
}
