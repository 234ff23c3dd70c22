import { defineRule, type Page, type Prose, type Report } from '../../src/lint/rule.js'
import { lineAfter } from '../shared/adjacent-lines.js'
import { faceAt, isQuoted, isRunningText, runAt } from '../shared/prose-fonts.js'

/** Without such words after it, a bare name may be a command, a type or a variable. */
const SAYS_FUNCTION = /^(?:function|(?:system )?call|returns|fails|shall)\b/

export default defineRule({
  id: 'function-format',
  severity: 'warning',
  yieldsTo: ['single-font-macro'],
  summary: "A page's own function is written in bold, with () in roman.",
  reason:
    'The parentheses tell a function from a variable or a command of the same name. The rule knows the functions ' +
    'from NAME, so callbacks, variables and macros without arguments are left alone.',
  source:
    'man-pages(7), "Formatting conventions for manual pages describing functions"; the man-pages script unformat_parens.sh',
  examples: [
    { file: 'tea.3', bad: 'Call tea() once.', reports: { tea: 'tea is not bold; write .BR tea ()' } },
    {
      file: 'tea.3',
      bad: 'Call\n.B tea()\nonce.',
      reports: { tea: 'tea has its parentheses in the wrong font; write .BR tea ()' },
    },
    { file: 'tea.3', bad: '.B tea\nreturns a cup.', reports: { tea: 'tea lacks its parentheses; write .BR tea ()' } },
    { file: 'tea.3', good: 'Call\n.BR tea ()\nonce; it calls\n.IR ready ()\nlater.' },
    { file: 'tea.3', good: 'The variable\n.I tea\nholds the blend.' },
  ],
  check(page, report) {
    if (!/^[23]$/.test(page.file?.section ?? page.document.title.section)) return
    const names = new Set(page.document.names)
    checkWithParentheses(page.prose, names, report)
    checkWithout(page, names, report)
  },
})

function checkWithParentheses(prose: Prose, names: ReadonlySet<string>, report: Report): void {
  const { text } = prose
  for (let to = text.indexOf('()'); to !== -1; to = text.indexOf('()', to + 2)) {
    const face = faceAt(prose, to - 1)
    if (face === 'bold' && faceAt(prose, to) === 'roman') continue
    let from = to
    while (/\w/.test(text.charAt(from - 1))) from--
    const name = text.slice(from, to)
    if (!names.has(name) || !isRunningText(prose, from) || isQuoted(prose, from)) continue
    const inExpression = face !== 'roman' && runAt(prose, from).length > name.length + 3
    const fault = face === 'bold' ? 'has its parentheses in the wrong font' : 'is not bold'
    if (!inExpression) report(prose.span(from, to), `${name} ${fault}; write .BR ${name} ()`)
  }
}

function checkWithout(page: Page, names: ReadonlySet<string>, report: Report): void {
  for (const line of page.calls('B')) {
    const name = line.args[0]
    if (!name || line.args.length > 1 || line.role !== 'body' || !line.state.filled || !names.has(name.text)) continue
    if (SAYS_FUNCTION.test(lineAfter(page, line)?.value ?? '')) {
      report(name, `${name.text} lacks its parentheses; write .BR ${name.text} ()`)
    }
  }
}
