import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const dropsTags = (source: string) => ({ roff: source.replace(/(?<!\\)<.*?>|\\/g, '') })
const dropsEscapes = (source: string) => ({
  roff: source.replace(/\\(.)/g, (_, next) => (next === '\\' ? '\\e' : next)),
})

export default defineRule({
  id: 'lost-text',
  severity: 'error',
  recommended: true,
  languages: ['markdown'],
  readsSource: true,
  alsoOn: ['generated'],
  summary: "All the text of a source comes through the project's converter.",
  reason:
    'Converters take a placeholder in angle brackets for an HTML tag, a backslash for an escape, and the marks in a ' +
    'wildcard or an identifier for emphasis, and they let a line start with a dot. The text vanishes without a word. ' +
    'The rule runs on pages that have an entry in "converters". Comments, directives, link targets and branches ' +
    'that are not taken are left alone.',
  source: 'The bug trackers of go-md2man, pandoc and Asciidoctor, and of projects that use them or scdoc',
  examples: [
    {
      file: 'tea.1.md',
      whole: true,
      converter: dropsTags,
      bad: 'Pour it into <cup> at once.\n',
      reports: {
        '<cup>': 'The converter drops "<cup>", which it takes for an HTML tag; write \\<cup\\>, or set it as code',
      },
      fixed: 'Pour it into \\<cup\\> at once.\n',
    },
    {
      file: 'tea.1.scd',
      whole: true,
      converter: dropsEscapes,
      bad: 'Each order ends in \\n as usual.\n',
      reports: { '\\': 'The converter drops the "\\" of "\\n"; write \\\\' },
      fixed: 'Each order ends in \\\\n as usual.\n',
    },
    { file: 'tea.1.md', whole: true, converter: dropsTags, good: 'Pour it <!-- or not --> at once.\n' },
  ],
  check: (page, report) => reportProblems(page, report, 'lost-text', []),
})
