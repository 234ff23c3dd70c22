import { defineRule, type Page, type Report } from '../../src/lint/rule.js'
import { isRealDay } from '../shared/calendar.js'
import { findSection } from '../shared/sections.js'
import { isPlaceholder, titleField } from '../shared/title-line.js'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const MDOC_DATE = /^(\p{L}{3,}) (\d\d?), (\d{4})$/u
const MDOC_FORM = 'write it in three words, as in .Dd March 4, 2024'

const NAME = '\n.SH NAME\ntea \\- brew a pot'
const dated = (date: string) => `.Dd${date}\n.Dt TEA 1\n.Os\n.Sh NAME\n.Nm tea\n.Nd brew a pot`

export default defineRule({
  id: 'title-date',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  yieldsTo: ['th-date'],
  summary: 'A page gives its date, and an mdoc page gives it as "Month day, year".',
  reason:
    'Readers judge by it whether a page is current. For an mdoc date that is not three words, groff 1.22 shows ' +
    'the day of reading instead. Placeholders that a build fills in and $Mdocdate$ are left alone, and so is ' +
    'Markdown, whose converter may add the date.',
  source: 'mandoc, "missing date" and "cannot parse date"; groff_mdoc(7), "Title macros"',
  examples: [
    {
      whole: true,
      bad: `.TH tea 1${NAME}`,
      reports: { '.TH tea 1': 'The title line has no date; give it as the third argument of .TH, as in 2024-03-04' },
    },
    {
      whole: true,
      bad: dated(' 2024-03-04'),
      reports: {
        '2024-03-04':
          'groff 1.22 shows today\'s date for "2024-03-04"; write it in three words, as in .Dd March 4, 2024',
      },
      fixed: dated(' March 4, 2024'),
    },
    {
      whole: true,
      bad: dated(' February 30, 2024'),
      reports: { 'February 30, 2024': 'There is no day February 30, 2024; correct it' },
    },
    { whole: true, good: `.TH tea 1 "Spring 2024"${NAME}` },
    { whole: true, file: 'tea.1.in', good: dated(' @DATE@') },
    { whole: true, good: dated(' $Mdocdate$') },
  ],
  check(page, report) {
    if (page.language === 'mdoc') return checkMdoc(page, report)
    const field = titleField(page, 'date')
    if (field?.value !== '') return
    const [, section, date] = page.calls('TH')[0]?.args ?? []
    // A string may be set by the build, and a last placeholder may stand for several arguments.
    if (date ? date.text.trim() !== '' : !section || isPlaceholder(section.text)) return
    report(field.where, 'The title line has no date; give it as the third argument of .TH, as in 2024-03-04')
  },
})

function checkMdoc(page: Page, report: Report): void {
  const [line] = page.calls('Dd')
  if (!line) return
  const { args } = line
  const date = args.map(({ text }) => text).join(' ')
  const where = { start: args[0]?.start ?? line.start, end: args.at(-1)?.end ?? line.contentEnd }
  if (isPlaceholder(date) || page.escapesIn(line).length > 0) return

  const [, name = '', day, year] = MDOC_DATE.exec(date) ?? []
  const month = MONTHS.findIndex((it) => name !== '' && it.toLowerCase().startsWith(name.toLowerCase())) + 1
  if (date === '') report(where, `.Dd has no date; ${MDOC_FORM}`)
  else if (month > 0 && !isRealDay(Number(year), month, Number(day)))
    report(where, `There is no day ${date}; correct it`)
  else if (args.length !== 3) {
    const unsafe = month > 0 ? date : fromIsoDate(date)
    report(where, `groff 1.22 shows today's date for "${date}"; ${MDOC_FORM}`, { unsafe })
  } else if (month === 0 && findSection(page, 'NAME'))
    report(where, `mandoc cannot read the date "${date}"; ${MDOC_FORM}`)
}

function fromIsoDate(date: string): string | undefined {
  const [year = 0, month = 0, day = 0] = /^\d{4}-\d\d-\d\d$/.test(date) ? date.split('-').map(Number) : []
  return isRealDay(year, month, day) ? `${MONTHS[month - 1]} ${day}, ${year}` : undefined
}
