import { type Argument, defineRule, type Page, type Report, type SourceLine } from '../../src/lint/rule.js'
import { hasEscape } from '../shared/escapes.js'
import { ALTERNATING_MACROS, guardFor, standardCallsWhere } from '../shared/font-macros.js'
import { matterOfTaste } from '../shared/taste.js'

/** A word and what was meant to be the second argument: a section, a call's parentheses, or punctuation. */
const RUN_TOGETHER = {
  BR: /^([\w\\%.:+-]{0,99}\w)(\((?:\d[a-z]{0,7})?\)[.,;:)]{0,3}|[.,;]|[)\]][.,;]?)$/,
  IR: /^([\w\\%/.+-]{0,99}\w)(\(\d[a-z]{0,7}\)[.,;:)]{0,3}|[.,;]|[)\]][.,;]?)$/,
}
/** Here the period belongs to the word. */
const ABBREVIATION = /^(?:etc|vs|cf|(?:\w\.)+\w)\.$/

const hasOneArgument = ({ args }: SourceLine) => args.length === 1

export default defineRule({
  id: 'single-font-macro',
  severity: 'warning',
  cosmetic: true,
  recommended: true,
  summary: 'A macro that alternates two fonts has at least two arguments.',
  reason:
    'With one argument nothing alternates: .B or .I says the same more plainly, or a space has been forgotten. ' +
    'There is no .R macro, so .RB and .RI become a text line. A call that ends in \\c has no fix, since the two ' +
    'kinds of macro carry on differently. Outside the man-pages style, only a forgotten space is more than a hint.',
  source: "groff's style check; man-pages commit 0daa9e92d",
  examples: [
    {
      bad: 'Set\n.IR cups\nfirst.',
      reports: { 'IR cups': '.IR has one argument; write .I' },
      fixed: 'Set\n.I cups\nfirst.',
    },
    {
      bad: 'See\n.BR kettle(1).',
      reports: { 'kettle(1).': '.BR needs a space to change fonts; write ".BR kettle (1)."' },
      fixed: 'See\n.BR kettle (1).',
    },
    {
      bad: '.RB "Warm the pot."',
      reports: { '.RB "Warm the pot."': '.RB has one argument; write it as a text line' },
      fixed: 'Warm the pot.',
    },
    { bad: '.BR tea\\c\npot', reports: { 'BR tea\\c': '.BR has one argument; write .B' } },
    {
      bad: '.RB [ \\-c\n.IR cups]',
      reports: { 'cups]': '.IR needs a space to change fonts; write ".IR cups ]"' },
      fixed: '.RB [ \\-c\n.IR cups ]',
    },
    { good: '.BR kettle \\\n(1)' },
  ],
  check(page, report) {
    for (const line of standardCallsWhere(page, ALTERNATING_MACROS, hasOneArgument)) {
      const only = line.args[0]
      if (!only || only.unclosed) continue
      const split = line.name === 'BR' || line.name === 'IR' ? RUN_TOGETHER[line.name].exec(only.text) : null
      if (split && !only.quoted && !ABBREVIATION.test(only.text)) {
        const apart = `${split[1]} ${split[2]}`
        report(only, `.${line.name} needs a space to change fonts; write ".${line.name} ${apart}"`, { unsafe: apart })
      } else if (line.name.startsWith('R')) reportRoman(page, line, only, report)
      else {
        const { start, end } = line.nameSpan
        const single = line.name.charAt(0)
        const safe = hasEscape(page, only, 'c') ? undefined : [{ start, end, text: single }]
        report({ start, end: only.end }, `.${line.name} has one argument; write .${single}`, {
          safe,
          severity: matterOfTaste(page),
        })
      }
    }
  },
})

function reportRoman(page: Page, line: SourceLine, only: Argument, report: Report): void {
  const { text } = only
  // The macro also sets the font before its text and after it, and reads escapes once more.
  const plain = !line.state.bold && !line.state.italic && /\S$/.test(text) && !hasEscape(page, only, 'cf\\')
  const safe = plain ? [{ start: line.start, end: line.contentEnd, text: guardFor(text) + text }] : undefined
  report(line, `.${line.name} has one argument; write it as a text line`, { safe, severity: matterOfTaste(page) })
}
