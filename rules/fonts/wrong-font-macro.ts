import { defineRule } from '../../src/lint/rule.js'
import { standardCallsWhere } from '../shared/font-macros.js'

const NOTE = /^ \(.*\)$/
const OPENER = /^[([]$/
const CLOSER = /^[)\]][.,;:]?$/
const CALL_MARKS = /^\((?:[1-9][a-z]*)?\)[.,;:)]*$/

export default defineRule({
  id: 'wrong-font-macro',
  severity: 'warning',
  yieldsTo: ['xref-format', 'function-format'],
  summary: 'A font macro puts the font on the name, not on what stands around it.',
  reason:
    '.B for .BR sets a note or parentheses in bold, after a space; .BR for .RB makes the brackets bold and the ' +
    'name roman. The rule goes by the shape of the arguments, and leaves the SYNOPSIS.',
  source: 'The formatting fixes in the history of the man-pages',
  examples: [
    {
      bad: '.TP\n.B POT_LID " (since 2.1)"\nClose it.',
      reports: { B: 'Write .BR, so that "(since 2.1)" is roman' },
      fixed: '.TP\n.BR POT_LID " (since 2.1)"\nClose it.',
    },
    {
      bad: 'The count\n.IR ( cups )\ngrows.',
      reports: { IR: 'Write .RI, so that cups has the font, not its brackets' },
      fixed: 'The count\n.RI ( cups )\ngrows.',
    },
    { good: 'Type\n.B tea (green)\nto start.' },
  ],
  check(page, report) {
    const calls = standardCallsWhere(page, ['B', 'I', 'BR', 'IR'], ({ args }) => args.length === 2 || args.length === 3)
    for (const { name, nameSpan, args, state } of calls) {
      if (!state.filled || state.section === 'SYNOPSIS') continue
      const [first = '', second = '', third] = args.map(({ text }) => text)
      if (name.length === 1 && third === undefined && (NOTE.test(second) || CALL_MARKS.test(second))) {
        report(nameSpan, `Write .${name}R, so that "${second.trim()}" is roman`, { unsafe: `${name}R` })
      } else if (name.length === 2 && OPENER.test(first) && /^\w{2,}$/.test(second) && CLOSER.test(third ?? '')) {
        report(nameSpan, `Write .R${name[0]}, so that ${second} has the font, not its brackets`, {
          unsafe: `R${name[0]}`,
        })
      }
    }
  },
})
