import { defineRule, type Edit, type Page } from '../../src/lint/rule.js'
import { type Entry, seeAlsoList } from './see-also-list.js'

/** Edits that put `mark` in place of the punctuation after a reference; undefined where its markup is unusual. */
function punctuate(page: Page, { mention, after }: Entry, mark: string): Edit[] | undefined {
  const line = page.lineAt(mention.start)
  if (line.name === 'Xr' || line.name === 'MR') {
    const [, section, ...rest] = line.args
    if (!section || rest.some((argument) => !/^[,.;]$/.test(argument.text))) return undefined
    return [{ start: section.end, end: (rest.at(-1) ?? section).end, text: mark && ` ${mark}` }]
  }
  const old = after.trimEnd()
  if (!old)
    return page.text[mention.end - 1] === ')' ? [{ start: mention.end, end: mention.end, text: mark }] : undefined
  const { end } = page.prose.span(mention.to, mention.to + old.length)
  const isPlain = /^[ ,.;]+$/.test(page.text.slice(mention.end, end))
  return isPlain
    ? [{ start: mention.end, end, text: mark }]
    : page.prose.replace(mention.to, mention.to + old.length, mark)
}

const listing = (text: string) => `Brews tea.\n.SH SEE ALSO\n${text}`

export default defineRule({
  id: 'see-also-punctuation',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'Commas part the references in SEE ALSO, and nothing follows the last.',
  reason:
    'The section is a list, not a sentence. Citations and prose after the list are left alone, ' +
    'and so are requests and comments between its entries.',
  source: 'man-pages(7), "SEE ALSO"',
  examples: [
    {
      bad: listing('.BR kettle (1)\n.BR pour (1)'),
      reports: { 'kettle (1)': 'Write a comma after kettle(1)' },
      fixed: listing('.BR kettle (1),\n.BR pour (1)'),
    },
    {
      bad: listing('.BR kettle (1),\n.BR pour (1).'),
      reports: { 'pour (1)': 'The list ends with "." after pour(1); remove it' },
      fixed: listing('.BR kettle (1),\n.BR pour (1)'),
    },
    { good: listing('.BR kettle (1),\n.BR pour (1),\nand the leaflet in the box.') },
  ],
  check(page, report) {
    const list = seeAlsoList(page)
    for (const entry of list) {
      const mark = entry.after.trim()
      const isLast = entry === list.at(-1)
      if (mark === (isLast ? '' : ',')) continue
      const { mention } = entry
      const cited = `${mention.name}(${mention.section})`
      if (!isLast) {
        if (!/^[.;]?$/.test(mark)) continue
        const message = `Write a comma after ${cited}${mark && `, in place of the "${mark}"`}`
        report(mention, message, { unsafe: punctuate(page, entry, ',') })
      } else if (/^[,.;]$/.test(mark)) {
        report(mention, `The list ends with "${mark}" after ${cited}; remove it`, {
          unsafe: punctuate(page, entry, ''),
        })
      }
    }
  },
})
