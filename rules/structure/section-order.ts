import { defineRule, type Heading, type Page, type Report } from '../../src/lint/rule.js'
import { misplaced } from '../shared/ordering.js'
import { sectionHeadings } from '../shared/sections.js'

export const MDOC_ORDER = (
  'NAME, LIBRARY, SYNOPSIS, DESCRIPTION, CONTEXT, IMPLEMENTATION NOTES, RETURN VALUES, ENVIRONMENT, FILES, ' +
  'EXIT STATUS, EXAMPLES, DIAGNOSTICS, ERRORS, SEE ALSO, STANDARDS, HISTORY, AUTHORS, CAVEATS, BUGS, ' +
  'SECURITY CONSIDERATIONS'
).split(', ')

const VERSIONS_FIRST = 'Brews tea.\n.SH VERSIONS\nSome pots differ.\n.SH ATTRIBUTES\nThread-safe.'

/** So it is on most pages: the headings are standard ones, as the list writes them, and in its order. */
function isInOrder(headings: readonly Heading[], order: readonly string[]): boolean {
  let rank = 0
  return headings.every(({ title }) => {
    rank = order.indexOf(title, rank)
    return rank !== -1
  })
}

export default defineRule({
  id: 'section-order',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'The standard sections come in the standard order.',
  reason:
    "Readers then know where to look. A page's own headings may stand anywhere. The order is that of the " +
    'chosen release; an mdoc page keeps the order of mdoc(7). Only the fewest sections that must move are reported.',
  source: 'man-pages(7), "Sections within a manual page"; mdoc(7), "Manual structure"',
  examples: [
    {
      bad: 'Brews tea.\n.SH BUGS\nIt drips.\n.SH OPTIONS\nNone.\n.SH FILES\nNone.',
      reports: { BUGS: 'BUGS is out of order; put it after FILES' },
    },
    {
      bad: VERSIONS_FIRST,
      reports: {
        VERSIONS:
          'VERSIONS is out of order; put it after ATTRIBUTES, or rename VERSIONS to HISTORY if it tells of the past',
      },
    },
    { release: '5.13', good: VERSIONS_FIRST },
    { good: 'Brews tea.\n.SH WATER QUALITY\nSoft is best.\n.SH OPTIONS\nNone.' },
  ],
  check: checkSectionOrder,
})

export function checkSectionOrder(page: Page, report: Report): void {
  const order = page.language === 'mdoc' ? MDOC_ORDER : page.style.sectionOrder
  if (isInOrder(sectionHeadings(page), order)) return
  // A repeated heading is the fault of another rule.
  const firsts = new Map<number, Heading>()
  for (const heading of sectionHeadings(page)) {
    const rank = order.indexOf(heading.title.toUpperCase())
    if (rank !== -1 && !firsts.has(rank)) firsts.set(rank, heading)
  }
  // Pages written for an earlier order keep their history under VERSIONS.
  const lacksHistory = order.includes('HISTORY') && !firsts.has(order.indexOf('HISTORY'))
  // Of two sections that could each move, mandoc blames the later one, and that takes a search from the end.
  const backward = page.language === 'mdoc'
  const sections = backward ? [...firsts].reverse() : [...firsts]
  for (const { item, neighbor } of misplaced(sections, (a, b) => (backward ? b[0] - a[0] : a[0] - b[0]))) {
    const side = item[0] < neighbor[0] ? 'before' : 'after'
    const versions = [item, neighbor].some(([rank]) => order[rank] === 'VERSIONS')
    const otherwise = versions && lacksHistory ? ', or rename VERSIONS to HISTORY if it tells of the past' : ''
    report(item[1], `${item[1].title} is out of order; put it ${side} ${neighbor[1].title}${otherwise}`)
  }
}
