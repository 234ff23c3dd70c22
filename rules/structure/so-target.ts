import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const ADVICE = [[/no such file/, "add that page, or give its path from the manual's root, as in man1/ls.1"]] as const

export default defineRule({
  id: 'so-target',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc'],
  alsoOn: ['link'],
  summary: 'The file that .so names exists.',
  reason:
    'Otherwise a link page shows nothing at all. The path counts from the root of the manual, and the file ' +
    'may be compressed, or be there only as a template or a source such as ls.1.md. A page on standard input has no manual to look in.',
  source: 'the man-pages check lint-man-so; mandoc, ".so request failed"',
  examples: [
    {
      whole: true,
      file: 'chai.1',
      manual: ['tea.1'],
      bad: '.so man1/coffee.1',
      reports: {
        'man1/coffee.1':
          "man1/coffee.1 is not included: no such file; add that page, or give its path from the manual's root, as in man1/ls.1",
      },
    },
    { whole: true, file: 'chai.1', manual: ['tea.1'], good: '.so man1/tea.1' },
  ],
  check: (page, report) => reportProblems(page, report, 'missing-include', ADVICE),
})
