import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const converter = (source: string) => ({
  roff: source,
  messages: source.includes('include::') ? 'ERROR: <stdin>: line 1: include file not found' : '',
})

export default defineRule({
  id: 'converter-message',
  severity: 'warning',
  recommended: true,
  languages: ['markdown'],
  readsSource: true,
  alsoOn: ['generated'],
  summary: "The project's converter has no complaint about a line.",
  reason:
    'A converter that misses an included file or meets bad markup often says so and still succeeds, and the page ' +
    'lacks the text or shows the complaint. Messages that name no line of the source are left out.',
  source: 'manwright',
  examples: [
    {
      file: 'tea.1.adoc',
      whole: true,
      converter,
      bad: 'include::kettle.adoc[]\n',
      reports: { 'include::kettle.adoc[]': 'The converter says: include file not found' },
    },
    { file: 'tea.1.adoc', whole: true, converter, good: 'Pour.\n' },
  ],
  check(page, report) {
    reportProblems(page, (where, message) => report(where, message, { cause: message }), 'converter-message', [])
  },
})
