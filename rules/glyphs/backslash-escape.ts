import { defineRule } from '../../src/lint/rule.js'

export default defineRule({
  id: 'backslash-escape',
  severity: 'warning',
  cosmetic: true,
  languages: ['man', 'mdoc'],
  summary: 'A printed backslash is written \\[rs], or \\e before release 6.9.1 and in mdoc.',
  reason:
    'A doubled backslash loses one half each time that the text is copied, as it is in a macro argument, and the ' +
    'other half then starts an escape. In definitions of macros and strings that is its purpose.',
  source: 'man-pages commits d1a719857 and f8fac7b28; mandoc, "undefined escape"',
  examples: [
    {
      bad: 'Lines end with \\\\n.',
      reports: { '\\\\': 'Write \\[rs] for a backslash, not \\\\' },
      fixed: 'Lines end with \\[rs]n.',
    },
    {
      bad: 'Lines end with \\en.',
      reports: { '\\e': 'Write \\[rs] for a backslash, not \\e' },
      fixed: 'Lines end with \\[rs]n.',
    },
    {
      bad: 'Lines end with\n.BR \\\\\\\\n .',
      reports: { '\\\\': 'Write \\e for each printed backslash; here \\\\ may be read twice and start an escape' },
      release: '5.13',
    },
    { good: 'Lines end with \\en.', release: '5.13' },
    { good: '.de Cup\n.B \\\\$1\n..' },
  ],
  check(page, report) {
    const wanted = page.language === 'mdoc' ? '\\e' : page.style.backslash
    const found = wanted === '\\e' ? page.escapes('\\\\') : page.escapes('\\\\', '\\e')
    if (found.length === 0 || page.calls('ec', 'eo').length > 0) return
    let previousEnd = -1
    for (const backslash of found) {
      const { source, line, start, end, printed } = backslash
      if (!printed) continue
      const copied = source === '\\\\' && (line.type === 'call' || line.state.table)
      if (!copied) report(backslash, `Write ${wanted} for a backslash, not ${source}`, { safe: wanted })
      else if (start !== previousEnd) {
        report(backslash, `Write ${wanted} for each printed backslash; here \\\\ may be read twice and start an escape`)
      }
      previousEnd = end
    }
  },
})
