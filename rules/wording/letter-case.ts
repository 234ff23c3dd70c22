import { defineRule, memoize } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { matchesIn } from '../shared/matches.js'
import { isRunningText } from '../shared/prose-fonts.js'
import { TermList } from '../shared/term-list.js'
import { placesOf } from '../shared/usage.js'
import { wordList } from '../shared/word-list.js'
import { isCommonWord } from './dictionary.js'
import { advise, isEnglish, isInDisplay, isStyled, surroundings } from './english.js'
import { isAmidEnglish } from './language.js'

const ACRONYMS = new TermList(() =>
  wordList('ID IDs CPU CPUs PID PIDs UID UIDs GID GIDs ASCII POSIX').map((it) => [it.toLowerCase(), it] as const),
)
/** In a list of names, a path or a compound, it is the name of something. */
const AS_WORD =
  /[a-z] §(?:[.,;)]*$|[.,;)]* (?![-=]|(?:field|member|argument|parameter|option|file|command|controller|namespace)s?\b))/
/** Fewer words than this are a label, such as the name of a setting. */
const SENTENCE = /(?:\S+ ){3}|\.$/
/** A noun has an article or an owner, so after these it is the name of an argument. */
const AS_NAME = /\b(?:all|and|as|for|if|or|when|with) §/
const SMALL_START = /\. +(?=(?:it|the|this|these|there|if|when|however|otherwise),? [a-z])/g
const CAPITAL_ASIDE = /\((?=(?:See|Since|For|The|If|In) )(?<=[\w,] \()/g

export default defineRule({
  id: 'letter-case',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'Sentences and acronyms have capitals, and an aside within a sentence has none.',
  reason:
    'A small letter after a period, or a capital in mid-sentence, makes the reader look for lost text. "id" and ' +
    '"cpu" in lowercase are names from code. The rule knows a few words of each kind, and leaves literals.',
  source: 'The typo fixes in the history of the man-pages',
  examples: [
    {
      bad: 'Each cup has an id of its own.',
      reports: { id: 'Write "ID", not "id"' },
      fixed: 'Each cup has an ID of its own.',
    },
    {
      bad: 'Fill the kettle.\nthe leaves come next.',
      reports: { 'kettle.\n«the»': 'Write "The", not "the" (a sentence starts here)' },
      fixed: 'Fill the kettle.\nThe leaves come next.',
    },
    {
      bad: '.TP\n.BR POT_LID " (Since 2.1)"\nClose it.',
      reports: { Since: 'Write "since", not "Since" (the sentence goes on)' },
      fixed: '.TP\n.BR POT_LID " (since 2.1)"\nClose it.',
    },
    { good: 'The cup is named by\n.IR id .\nAn unknown id is refused.' },
    { good: 'It returns the cup for id, if there is one.' },
    { good: 'Set\n.I id\nfor cups, pots, etc. if needed. (See below.)' },
  ],
  check({ prose }, report) {
    const { text } = prose
    const isArgument = memoize((word: string) => placesOf(text, word).some((at) => prose.fontAt(at).italic))
    for (const hit of ACRONYMS.findIn(prose)) {
      if (hit.found !== hit.form || prose.kindAt(hit.from) !== 'text' || !isEnglish(prose, hit)) continue
      const around = surroundings(prose, hit, 40)
      if (!AS_WORD.test(around) || AS_NAME.test(around) || !SENTENCE.test(around) || !isRunningText(prose, hit.from))
        continue
      if (isArgument(hit.found) || isInDisplay(prose, hit.from) || !isAmidEnglish(prose, hit)) continue
      advise(prose, report, hit, hit.value, { fix: true })
    }
    const recase = (from: number, change: (letter: string) => string, note: string) => {
      const [word = ''] = /^\w+/.exec(textAfter(prose, from, 12)) ?? []
      const stretch = { from, to: from + word.length }
      if (isEnglish(prose, stretch)) advise(prose, report, stretch, word.replace(/./, change), { fix: true, note })
    }
    for (const { index, 0: found } of matchesIn(text, SMALL_START)) {
      const last = /(?<![\w.])[a-z]{4,}$/.exec(textBefore(prose, index, 20))?.[0] ?? ''
      if (!isCommonWord(last) || isStyled(prose, index) || prose.kindAt(index) !== 'text') continue
      recase(index + found.length, (letter) => letter.toUpperCase(), 'a sentence starts here')
    }
    for (const { index } of matchesIn(text, CAPITAL_ASIDE)) {
      // An aside with a period of its own is a sentence.
      const isPhrase = /^\((?:[^().]|\.\w|\(\w*\))*\)/.test(textAfter(prose, index))
      const kind = prose.kindAt(index)
      if (!isPhrase || (kind !== 'text' && kind !== 'tag')) continue
      recase(index + 1, (letter) => letter.toLowerCase(), 'the sentence goes on')
    }
  },
})
