import { defineRule } from '../../src/lint/rule.js'
import { lastWordBefore, textAfter, textBefore } from '../shared/context.js'
import { matchesIn } from '../shared/matches.js'
import { faceAt, isQuoted, isRunningText } from '../shared/prose-fonts.js'
import { isInDisplay } from './english.js'
import { isAmidEnglish } from './language.js'

/** A dot that no sentence follows may name a directory, and a semicolon after `)` or last in its paragraph ends a statement. */
const SPACE_BEFORE = / (?:,|;(?= \S)|\.\)?(?= +[A-Z(]| ?\n| ?$)|\)[.,]?)(?=\s|$)(?<=[A-Za-z\d)] \S+)/g
const NO_SPACE_AFTER = /,(?=[A-Za-z]{2})(?<=\w\w,)/g
/** Names that cannot be one value with a comma in it: constants, or the items of a list that has spaces elsewhere. */
const IN_LIST = /^,(?:[A-Z_]{2}|\w+,? (?:and|or) |\w+, )/
/** After these, a mark is what the sentence speaks of. */
const NAMES_A_MARK = /\b(?:an?|the|and|or|with|by|is|character|of|to|as|in)$/
/** A parenthesis with spaces inside, a URL, or an escape sequence. */
const SPACED_ON_PURPOSE = /\( [^()]*$|:\/\/\S+$|\bESC\b.{0,20}$/

export default defineRule({
  id: 'punctuation-space',
  severity: 'warning',
  yieldsTo: ['missing-dot', 'font-punctuation', 'xref-format', 'see-also-punctuation', 'wrong-font-macro'],
  summary: 'A comma, a period or a closing parenthesis has no space before it, and a comma has one after it.',
  reason:
    'A line end reads as a space, and an alternating font macro drops the spaces between its arguments, so neither ' +
    'shows in the source. The rule leaves marks that are literals or quoted, and lists that are typed without spaces.',
  source: 'The formatting fixes in the history of the man-pages',
  examples: [
    {
      bad: 'Fill the pot (up to\n.I size\n).',
      reports: { ')': 'Remove the space or line end between "size" and ")"' },
    },
    { bad: 'Use a mode\n.RB ( POT_HOT , POT_COLD ).', reports: { ',': 'Put a space after "(POT_HOT,"' } },
    { good: 'To join two levels, give\n.BR hot , dark .' },
    { good: 'To list the pots, run find . with no other argument.' },
    { good: 'Give a list such as\n.IR hot,cold ,\nor end the line with a ; to wait.' },
  ],
  check({ prose }, report) {
    const isPlain = (at: number) =>
      prose.kindAt(at) === 'text' &&
      faceAt(prose, at) === 'roman' &&
      isRunningText(prose, at) &&
      !isQuoted(prose, at) &&
      !/^\s/.test(prose.lineAt(at).value) &&
      !isInDisplay(prose, at) &&
      isAmidEnglish(prose, { from: at, to: at })
    for (const { index } of matchesIn(prose.text, SPACE_BEFORE)) {
      const before = textBefore(prose, index)
      if (!isPlain(index + 1) || NAMES_A_MARK.test(before) || SPACED_ON_PURPOSE.test(before)) continue
      report(
        prose.span(index + 1, index + 2),
        `Remove the space or line end between "${lastWordBefore(prose, index)}" and "${prose.text[index + 1]}"`,
      )
    }
    for (const { index } of matchesIn(prose.text, NO_SPACE_AFTER)) {
      // Between italics it may be part of a value.
      const betweenNames = faceAt(prose, index - 1) === 'bold' && faceAt(prose, index + 1) === 'bold'
      const inList = IN_LIST.test(textAfter(prose, index)) || /, \w+$/.test(textBefore(prose, index))
      if (betweenNames && inList && isPlain(index))
        report(prose.span(index, index + 1), `Put a space after "${lastWordBefore(prose, index + 1)}"`)
    }
  },
})
