import { defineRule } from '../../src/lint/rule.js'
import { reportProblems, reportUnsupported } from '../shared/problems.js'

const ADVICE = [
  [/no table option/, 'write one that tbl(1) lists, such as box or tab(:)'],
  [/cannot stand here/, 'write l, c, r or n for each column'],
  [/^The table has/, 'add a column to the layout, or remove a separator from the row'],
  [/^The layout has/, 'leave the cell empty, or change the layout'],
  [/^No T}/, 'start a line with T} where the cell ends'],
  [/inside another/, 'end the first with .TE'],
] as const

export default defineRule({
  id: 'table-syntax',
  severity: 'error',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  summary: "A table's options, layout and rows are well formed.",
  reason:
    'tbl drops the cells that have no column, and gives up a whole table whose layout it cannot read. ' +
    'A row may have fewer cells than columns. A fault in an equation is reported here too, as a warning.',
  source: 'tbl(1), eqn(1); mandoc, "ignoring extra tbl data cells"',
  examples: [
    {
      bad: '.TS\ntab(:);\nl l.\ngreen:2 min:80 C\n.TE',
      reports: {
        '80 C':
          'The table has 2 columns, so "80 C" is dropped; add a column to the layout, or remove a separator from the row',
      },
    },
    {
      bad: '.TS\ntab(:);\nl l.\ngreen:T{\nSteep briefly.\n.TE',
      reports: { 'T{': 'No T} closes this text block; start a line with T} where the cell ends' },
    },
    { good: '.TS\ntab(:);\nl l.\ngreen:2 min\nwater\n.TE' },
  ],
  check(page, report) {
    reportProblems(page, report, 'table-syntax', ADVICE)
    for (const problem of page.problems) {
      if (problem.kind === 'equation-syntax') report(problem, problem.message, { severity: 'warning' })
    }
    reportUnsupported(page, report, 'table')
  },
})
