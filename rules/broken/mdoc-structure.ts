import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const PROLOGUE = '.Dd March 4, 2024\n.Dt TEA 1\n.Os'
const BODY = '.Sh NAME\n.Nm tea\n.Nd brew a pot\n.Sh DESCRIPTION'
const LIST = '.Bl -tag -width Ds\n.It Fl s\nAdd sugar.'

const ADVICE = [
  [/^No \./, 'add it where the block ends'],
  [/closes nothing|already/, 'remove this one'],
  [/outside any/, 'open one with .Bl'],
] as const

export default defineRule({
  id: 'mdoc-structure',
  severity: 'error',
  recommended: true,
  languages: ['mdoc'],
  alsoOn: ['generated'],
  summary: 'An mdoc page starts with .Dd, .Dt and .Os, and closes every list, display and enclosure that it opens.',
  reason:
    'Without its prologue a page has no header or footer. A block that stays open swallows what follows, ' +
    'and formatters differ in where they end it.',
  source: 'mdoc(7), "Manual structure" and "Macro syntax"',
  examples: [
    {
      whole: true,
      bad: `.Dd March 4, 2024\n.Os\n${BODY}\nBrews tea.`,
      reports: { '.Sh NAME': 'The page lacks .Dt; it must start with .Dd, .Dt and .Os' },
    },
    {
      whole: true,
      bad: `${PROLOGUE}\n${BODY}\n${LIST}`,
      reports: { Bl: 'No .El closes this .Bl; add it where the block ends' },
    },
    { whole: true, good: `${PROLOGUE}\n${BODY}\n${LIST}\n.El` },
  ],
  check: (page, report) => reportProblems(page, report, 'mdoc-structure', ADVICE),
})
