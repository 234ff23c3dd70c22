import { defineRule } from '../../src/lint/rule.js'
import { titleSpan } from '../shared/title-line.js'

const NAME = '.SH NAME\ntea \\- brew a pot'

export default defineRule({
  id: 'th-required',
  severity: 'error',
  recommended: true,
  summary: 'The first macro of a page is .TH.',
  reason:
    'It gives the header and footer, and sets up the margins for the other macros. Comments, requests, ' +
    "definitions and eqn's settings may come before it. Link pages and mdoc pages have none.",
  source: 'man-pages(7), "Title line"; mandoc, "missing manual title"',
  examples: [
    {
      whole: true,
      bad: NAME,
      reports: { '.SH NAME': 'The page has no title line; start it with .TH NAME SECTION DATE' },
    },
    { whole: true, bad: `.TH\n${NAME}`, reports: { '.TH': 'The title line is empty; write .TH NAME SECTION DATE' } },
    {
      whole: true,
      bad: `.PP\n.TH tea 1 2024-03-04\n${NAME}`,
      reports: { '.PP': '.PP comes before the title line; put .TH first' },
    },
    { whole: true, good: `.\\" Written at teatime.\n.ds Vr 1.0\n.TH tea 1 2024-03-04\n${NAME}` },
    { whole: true, good: `.EQ\ndelim $$\n.EN\n.TH tea 1 2024-03-04\n${NAME}` },
  ],
  check(page, report) {
    const [title] = page.calls('TH')
    if (!title) {
      // A condition, a macro or an included file may have made the call.
      if (page.document.title.name || page.calls('so').length > 0) return
      report(titleSpan(page), 'The page has no title line; start it with .TH NAME SECTION DATE')
      return
    }
    if (title.args.length === 0) report(title, 'The title line is empty; write .TH NAME SECTION DATE')
    const early = page.lines.find(
      ({ callee, role, name }) => callee === 'macro' && role !== 'definition' && name !== 'EQ' && name !== 'EN',
    )
    if (early && early.start < title.start) {
      report(early, `.${early.name} comes before the title line; put .TH first`, { severity: 'warning' })
    }
  },
})
