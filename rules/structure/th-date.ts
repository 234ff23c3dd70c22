import { defineRule } from '../../src/lint/rule.js'
import { isRealDay } from '../shared/calendar.js'
import { isPlaceholder, titleField } from '../shared/title-line.js'

const ISO_DATE = /^\d{4}-\d\d-\d\d$/

const NAME = '\n.SH NAME\ntea \\- brew a pot'

export default defineRule({
  id: 'th-date',
  severity: 'warning',
  languages: ['man', 'markdown'],
  summary: 'The date in the title line is a real day, written YYYY-MM-DD.',
  reason:
    'That form reads the same in every country, and tools can parse it. "(date)" and other placeholders ' +
    'that a build fills in are left alone.',
  source: 'man-pages(7), "Title line"; mandoc, "cannot parse date"',
  examples: [
    {
      whole: true,
      bad: `.TH tea 1 "March 2024"${NAME}`,
      reports: { '"March 2024"': 'The date "March 2024" is not in the standard form; write YYYY-MM-DD' },
    },
    {
      whole: true,
      bad: `.TH tea 1 2023-02-29${NAME}`,
      reports: { '2023-02-29': 'There is no day 2023-02-29; write the year, the month, then the day' },
    },
    { whole: true, good: `.TH tea 1 2024\\-02\\-29${NAME}` },
    { whole: true, good: `.TH tea 1 (date)${NAME}` },
  ],
  check(page, report) {
    const field = titleField(page, 'date')
    if (!field || field.value === '(date)' || isPlaceholder(field.value)) return
    const { value: date, where } = field
    if (!date) report(where, 'The title line has no date; give that of the last real change, as YYYY-MM-DD')
    else if (!ISO_DATE.test(date)) report(where, `The date "${date}" is not in the standard form; write YYYY-MM-DD`)
    else if (!isRealDay(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8))))
      report(where, `There is no day ${date}; write the year, the month, then the day`)
  },
})
