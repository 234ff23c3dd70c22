import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const ADVICE = [
  [/not included/, 'copy the text into the manual'],
  [/not carried out/, 'do that when the page is built, and remove the request'],
] as const

export default defineRule({
  id: 'unsafe-request',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc'],
  alsoOn: ['generated', 'link'],
  summary: 'A page runs no command, writes no file and includes nothing from outside its manual.',
  reason:
    'manwright never carries out such a request, and groff refuses to run or write unless it is told to, ' +
    'so whatever the request was to add is missing. Put the text in the page when it is built.',
  source: 'groff(1), safer mode; mandoc, "skipping insecure request"',
  examples: [
    {
      bad: 'Version\n.pso tea \\-\\-version',
      reports: {
        pso: '.pso would run a command, and is not carried out; do that when the page is built, and remove the request',
      },
    },
    {
      bad: '.open notes brewing.log',
      reports: {
        open: '.open would write a file, and is not carried out; do that when the page is built, and remove the request',
      },
    },
    { good: '.EX\n\\&.pso is shown here, not called\n.EE' },
  ],
  check: (page, report) => reportProblems(page, report, 'unsafe-request', ADVICE),
})
