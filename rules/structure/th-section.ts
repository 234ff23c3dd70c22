import { defineRule } from '../../src/lint/rule.js'
import { isPlaceholder, titleField } from '../shared/title-line.js'

const NAME = '\n.SH NAME\ntea \\- brew a pot'

export default defineRule({
  id: 'th-section',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  summary: "The section in the title line is the one in the file's name.",
  reason:
    'man finds a page by its file name, and the reader cites it by its header. Case does not count, ' +
    'and a placeholder that a build fills in is left alone.',
  source: 'man-pages(7), "Title line"',
  examples: [
    {
      whole: true,
      bad: `.TH tea 8 2024-03-04${NAME}`,
      reports: { '8': 'The title line gives section 8, but the file is in 1; write 1, or rename the file' },
    },
    {
      whole: true,
      file: 'tea.3type',
      bad: `.TH tea 3 2024-03-04${NAME}`,
      reports: { '3': 'The title line gives section 3, but the file is in 3type; write 3type, or rename the file' },
    },
    { whole: true, file: 'tea.1.gz', good: `.TH tea 1 2024-03-04${NAME}` },
    { whole: true, file: 'tea.1.in', good: `.TH tea @SECTION@ 2024-03-04${NAME}` },
  ],
  check(page, report) {
    const wanted = page.file?.section
    const field = titleField(page, 'section')
    if (!wanted || !field || field.value.toLowerCase() === wanted.toLowerCase() || isPlaceholder(field.value)) return
    const given = field.value ? `section ${field.value}` : 'no section'
    report(
      field.where,
      `The title line gives ${given}, but the file is in ${wanted}; write ${wanted}, or rename the file`,
    )
  },
})
