import { defineRule, excerpt } from '../../src/lint/rule.js'

const TITLE = '.TH tea 1 2024-03-04 "Tea 1.0"'
const NAME = '\n.SH NAME\ntea \\- brew a pot'

export default defineRule({
  id: 'th-manual-argument',
  severity: 'warning',
  appliesTo: (style) => style.house && !style.manualArgument,
  summary: 'The title line leaves the name of the manual to the formatter.',
  reason:
    'Formatters know a name for each numbered section, so a fifth argument only makes headers differ. ' +
    'Other sections have no such name and may give one. This holds only under the man-pages presets.',
  source: 'man-pages(7), "Title line"; man-pages commit 45186a5da',
  examples: [
    {
      whole: true,
      bad: `${TITLE} "Kitchen Manual"${NAME}`,
      reports: {
        '"Kitchen Manual"': 'The section already names the manual; remove the fifth argument, "Kitchen Manual"',
      },
    },
    { whole: true, good: `${TITLE}${NAME}` },
    { whole: true, file: 'tea.n', good: `.TH tea n 2024-03-04 "Tea 1.0" "Kitchen Manual"${NAME}` },
  ],
  check(page, report) {
    const manual = page.calls('TH')[0]?.args[4]
    if (manual && /^[1-9](?:const|head|type)?$/.test(page.document.title.section)) {
      report(manual, `The section already names the manual; remove the fifth argument, "${excerpt(manual.text)}"`)
    }
  },
})
