import { defineRule } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { isQuoted, isRunningText } from '../shared/prose-fonts.js'

/** Words that show that the page is meant, not the function. */
const PAGE_BEFORE = /\b(?:[Ss]ee(?: also)?|(?:described|documented) in) $/
const PAGE_AFTER = /^ (?:man|manual)[ -]page/

export default defineRule({
  id: 'self-reference',
  severity: 'warning',
  summary: "A page's own function is written with (), not with a section number.",
  reason:
    'A section number sends readers to another page, and here it leads back to the same one. The rule is for ' +
    'sections 2 and 3, and leaves the same name in another section, quotations, and mentions of the page itself.',
  source: 'man-pages(7), "Formatting conventions for manual pages describing functions"; man-pages commit bf7bc8b89',
  examples: [
    {
      file: 'tea.3',
      bad: '.BR tea (3)\nbrews a pot.',
      reports: { 'tea (3)': 'This page describes tea; write tea() without the section' },
      fixed: '.BR tea ()\nbrews a pot.',
    },
    { file: 'tea.3', good: '.BR tea (2)\nis the system call below it.' },
    { file: 'tea.1', good: '.BR tea (1)\nbrews a pot.' },
  ],
  check(page, report) {
    const own = page.file?.section ?? page.document.title.section
    if (own !== '2' && own !== '3') return
    const names = new Set(page.document.names)
    // A companion page, such as a tutorial named after a function, lists it in NAME but is not its page.
    if (page.file && !names.has(page.file.name) && names.has(page.file.name.replace(/[_-][a-z]+$/, ''))) return
    for (const mention of page.references) {
      const { name, section, from, to } = mention
      if (section !== own || !names.has(name)) continue
      const { prose } = page
      const line = prose.lineAt(from)
      if (!isRunningText(prose, from) || line.state.section === 'SEE ALSO' || isQuoted(prose, from)) continue
      if (PAGE_BEFORE.test(textBefore(prose, from)) || PAGE_AFTER.test(textAfter(prose, to))) continue
      const unsafe = line.name === 'MR' ? undefined : prose.replace(to - 3, to, '()')
      report(mention, `This page describes ${name}; write ${name}() without the section`, { unsafe })
    }
  },
})
