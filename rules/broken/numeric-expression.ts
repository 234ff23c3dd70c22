import { defineRule, excerpt } from '../../src/lint/rule.js'
import { through, warningsOf } from '../shared/warnings.js'

const ADVICE: Readonly<Record<string, string>> = {
  '.IP': 'put a tag of several words in quotes',
  '.TP': 'put the tag on the next line',
  '.TQ': 'put the tag on the next line',
  '\\h': 'write a distance, or \\e to show a backslash',
  '\\v': 'write a distance, or \\e to show a backslash',
}

export default defineRule({
  id: 'numeric-expression',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  yieldsTo: ['macro-arguments'],
  summary: 'A macro, request or escape that takes a number gets one.',
  reason:
    'groff warns, and goes on without it. Often the argument is text that was meant to be seen, such as the second ' +
    'word of a tag, and then it is lost.',
  source: 'groff, "expected numeric expression"',
  examples: [
    {
      bad: '.IP green tea\nSteep it briefly.',
      reports: { tea: '.IP takes a number, so groff warns and drops "tea"; put a tag of several words in quotes' },
    },
    {
      bad: '.TP \\-s\nAdd sugar.\nStir.',
      reports: { '\\-s': '.TP takes a number, so groff warns and drops "\\-s"; put the tag on the next line' },
    },
    {
      bad: '.RS ""\nServe hot.\n.RE',
      reports: { '""': '.RS takes a number, so groff warns and drops an empty argument; remove it' },
    },
    { good: '.IP "green tea" \\w\'oolong\'u+2n\nSteep it briefly.' },
    { good: '.in +( 2n + 2n )\nServe hot.\n.in' },
  ],
  check(page, report) {
    for (const { line, nested, taker, text } of warningsOf(page, 'bad-number')) {
      const found = text === '' ? 'an empty argument' : `"${excerpt(text)}"`
      const fault = `takes a number, so groff warns and drops ${found}`
      if (nested) {
        const message = `${through(line)}${taker.replace(/^A/, 'a')} ${fault}; mend the call or the definition`
        report(line, message, { cause: `${line.name} ${taker}` })
        continue
      }
      const advice = text === '' ? 'remove it' : (ADVICE[taker] ?? 'write a number, or remove it')
      const place = line.args.findLast((argument) => argument.text === text) ?? line
      report(place, `${taker} ${fault}; ${advice}`, { cause: text === '' ? taker : undefined })
    }
  },
})
