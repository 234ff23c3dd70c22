import { defineRule, type Mention } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { isRunningText } from '../shared/prose-fonts.js'
import { TermList } from '../shared/term-list.js'
import { isEnglish, opensSentence, wordAfter } from './english.js'

const OPENERS =
  'By default, In general, In this case, In that case, In addition, In particular, For example, For instance, However'
const PHRASES = new TermList(() => OPENERS.split(', ').map((phrase) => [phrase, true] as const))
/** With one of these the phrase goes on: "in addition to", "however large". */
const GOES_ON = /^(?:to|of|use|usage|terms|cases?|mode|much|many|long|large|small|and|or|as|too|also)$/

export default defineRule({
  id: 'missing-comma',
  severity: 'warning',
  yieldsTo: ['see-also-punctuation'],
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'A comma follows an opening phrase such as "By default", and parts the references in a list.',
  reason:
    'Without it the phrase runs into the subject, as in "by default values are cached". The rule knows a few ' +
    'phrases, and looks for them only at the start of a sentence.',
  source: 'The typo fixes in the history of the man-pages',
  examples: [
    {
      bad: 'By default the pot is warmed.',
      reports: { 'By default': 'Put a comma after "By default"' },
      fixed: 'By default, the pot is warmed.',
    },
    {
      bad: 'It works with\n.BR pot (1),\n.BR cup (1)\n.BR lid (1),\nand others.',
      reports: { 'cup (1)': 'Put a comma after cup(1)' },
    },
    { good: 'In addition to tea, it brews coffee by default when asked.' },
  ],
  check({ prose, references }, report) {
    for (const hit of PHRASES.findIn(prose)) {
      const { from, to, found, form } = hit
      if (found !== form || prose.kindAt(from) !== 'text') continue
      const next = wordAfter(prose, to)
      if (!next || GOES_ON.test(next) || !opensSentence(prose, from) || !isEnglish(prose, hit)) continue
      const unsafe = prose.replace(to - 1, to, `${found.at(-1)},`)
      report(prose.span(from, to), `Put a comma after "${found}"`, { unsafe })
    }
    for (let index = 1; index < references.length; index++) {
      const [first, second] = [references[index - 1] as Mention, references[index] as Mention]
      if (second.from !== first.to + 1 || prose.text[first.to] !== ' ' || !isRunningText(prose, first.from)) continue
      // Two references alone may end one clause and start the next.
      const inList =
        /\), $/.test(textBefore(prose, first.from, 3)) || /^(?:,| and | or )/.test(textAfter(prose, second.to, 5))
      if (inList) report(first, `Put a comma after ${first.name}(${first.section})`)
    }
  },
})
