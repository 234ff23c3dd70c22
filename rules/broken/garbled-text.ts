import { defineRule } from '../../src/lint/rule.js'
import { reportProblems } from '../shared/problems.js'

const converter = (source: string) => ({ roff: source.replaceAll('--', '\\(en') })

export default defineRule({
  id: 'garbled-text',
  severity: 'error',
  recommended: true,
  languages: ['markdown'],
  readsSource: true,
  alsoOn: ['generated'],
  summary: "What a reader must type comes through the project's converter as it is written.",
  reason:
    'Converters make a dash of two hyphens and an arrow of "->" or "<=", so an option cannot be copied or searched ' +
    'for. The rule runs on pages that have an entry in "converters". A dash between words is left alone.',
  source: 'The bug trackers of pandoc, Asciidoctor and util-linux',
  examples: [
    {
      file: 'tea.1.md',
      whole: true,
      converter,
      bad: 'Give it --help for a list.\n',
      reports: { '--': 'The converter turns "--help" into "–help"; write \\-\\-, or set it as code' },
      fixed: 'Give it \\-\\-help for a list.\n',
    },
    { file: 'tea.1.md', whole: true, converter, good: 'Pour it -- slowly -- into the cup.\n' },
  ],
  check: (page, report) => reportProblems(page, report, 'garbled-text', []),
})
