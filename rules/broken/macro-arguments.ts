import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const ADVICE = [
  [/no tag/, 'give one on the next line, or remove the macro'],
  [/dropped/, 'remove it, or put it on a line of its own'],
  [/no option|no standard/, 'write one that mdoc(7) lists'],
] as const

export default defineRule({
  id: 'macro-arguments',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc'],
  alsoOn: ['generated'],
  summary: 'A macro gets the arguments that it needs, and none that it would drop.',
  reason:
    'Words after a macro that takes none never reach the reader, and a tagged paragraph without a tag ' +
    'takes whatever comes next for one.',
  source: 'groff_man(7); mandoc, "skipping all arguments" and "line scope broken"',
  examples: [
    {
      bad: 'Boil the water.\n.PP Then pour it.',
      reports: {
        'Then pour it.':
          '.PP takes no argument, so "Then pour it." is dropped; remove it, or put it on a line of its own',
      },
    },
    {
      bad: '.TP\n.SH NOTES\nServe hot.',
      reports: { '.TP': 'This tagged paragraph has no tag; give one on the next line, or remove the macro' },
    },
    { good: '.TP 8\n.B \\-s\nAdd sugar.' },
    { good: '.B\nA font macro may take the next line.' },
  ],
  check: (page, report) => reportProblems(page, report, 'macro-arguments', ADVICE),
})
