import { defineRule, type Page } from '../../src/lint/rule.js'
import { findSection, sectionHeadings } from '../shared/sections.js'
import { titleSpan } from '../shared/title-line.js'
import { standardHeading } from './heading-names.js'

const OPENING = '.TH tea 7 2024-03-04\n.SH NAME\ntea \\- a hot drink'
const SEE_ALSO = '.SH SEE ALSO\n.BR kettle (1)'

/** A variant of the heading counts, and so does one that covers two subjects. */
function hasSection(page: Page, standard: string): boolean {
  if (findSection(page, standard)) return true
  const subjects = sectionHeadings(page).flatMap(({ title }) => title.toUpperCase().split(' AND '))
  return subjects.some((subject) => standardHeading(subject, page.style) === standard)
}

export default defineRule({
  id: 'section-required',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'A page has NAME and DESCRIPTION, and most have SYNOPSIS and SEE ALSO.',
  reason:
    'whatis and apropos index a page by NAME, and readers look for the others. A missing SYNOPSIS or SEE ALSO ' +
    'is a hint. Introductions and sections 4 to 7 need no SYNOPSIS, and "SYNOPSIS AND DESCRIPTION" counts as both. ' +
    'Translated pages are left alone.',
  source: 'man-pages(7), "Sections within a manual page"',
  examples: [
    {
      whole: true,
      file: 'tea.7',
      bad: `${OPENING}\n${SEE_ALSO}`,
      reports: { '.TH tea 7 2024-03-04': 'The page has no DESCRIPTION section; add one' },
    },
    { whole: true, file: 'tea.7', good: `${OPENING}\n.SH DESCRIPTION\nLeaves in water.\n${SEE_ALSO}` },
  ],
  check(page, report, _, hintsCount) {
    // The sections may stand in the included file.
    if (page.calls('so').length > 0) return
    const lacking = (...wanted: string[]) => wanted.filter((title) => !hasSection(page, title))
    const describe = (missing: string[]) =>
      `The page has no ${missing.join(' or ')} section; add ${missing.length > 1 ? 'them' : 'one'}`

    const required = lacking('NAME', 'DESCRIPTION')
    const isTranslated = required.length > 1 && page.document.description !== ''
    if (isTranslated) return
    if (required.length > 0) return report(titleSpan(page), describe(required))
    if (!hintsCount) return
    const { name, section } = page.file ?? page.document.title
    const isOverview = name.toLowerCase() === 'intro' || /^[4-7]/.test(section)
    const usual = isOverview ? lacking('SEE ALSO') : lacking('SYNOPSIS', 'SEE ALSO')
    if (usual.length > 0) report(titleSpan(page), describe(usual), { severity: 'hint' })
  },
})
