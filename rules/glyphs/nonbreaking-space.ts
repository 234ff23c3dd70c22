import { defineRule } from '../../src/lint/rule.js'
import { hasEscape } from '../shared/escapes.js'
import { matchesIn } from '../shared/matches.js'
import { faceAt, isQuoted, isRunningText } from '../shared/prose-fonts.js'

const BOUND_PAIR = /(?<![\w.=/-])(\d[\d.,]{0,12})( ?)([kKMGTPE]i?B|[kMG]?Hz|[mnµ]s|[kMG]bit\/s)\b|\b(System)( )(V)\b/g

export default defineRule({
  id: 'nonbreaking-space',
  severity: 'hint',
  summary: 'A number and its unit, and the words "System V", are joined by \\~.',
  reason:
    'A line that starts with "kB" or "V" makes the reader look back. An escaped space serves as well. Code, tables, ' +
    'quotations and literals in bold or italic are left alone.',
  source: 'man-pages commits ee8655b59 and efbfd7ecb',
  examples: [
    {
      bad: 'The log holds 64 kB.',
      reports: { '64 kB': 'Write 64\\~kB, so that the two stay on one line' },
      fixed: 'The log holds 64\\~kB.',
    },
    {
      bad: 'The log holds 2MiB, as on System V.',
      reports: {
        '2MiB': 'Write 2\\~MiB, so that the two stay on one line',
        'System V': 'Write System\\~V, so that the two stay on one line',
      },
      fixed: 'The log holds 2\\~MiB, as on System\\~V.',
    },
    { good: 'The log holds 64\\ kB.' },
    { good: 'Give the size as\n.BR 64kB .' },
  ],
  check(page, report) {
    const { prose } = page
    for (const match of matchesIn(prose.text, BOUND_PAIR)) {
      const [first = '', space = '', second = ''] = match[1] ? match.slice(1, 4) : match.slice(4)
      const { index } = match
      if (!isRunningText(prose, index) || faceAt(prose, index) !== 'roman' || isQuoted(prose, index)) continue
      const span = prose.span(index, index + match[0].length)
      const source = page.text.slice(span.start, span.end)
      if (hasEscape(page, span, ' ~0|^')) continue
      const joined = `${first}\\~${second}`
      const unsafe = source === first + space + second ? joined : undefined
      report(span, `Write ${joined}, so that the two stay on one line`, { unsafe })
    }
  },
})
