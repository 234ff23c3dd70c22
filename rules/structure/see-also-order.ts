import { defineRule, type Edit, type Mention, type Page, type Span } from '../../src/lint/rule.js'
import { isFontChange } from '../shared/escapes.js'
import { compareText, misplaced } from '../shared/ordering.js'
import { seeAlsoList } from './see-also-list.js'

type Compare = (a: Mention, b: Mention) => number

function comparing(key: (name: string) => string): Compare {
  return (a, b) => compareText(a.section, b.section) || compareText(key(a.name), key(b.name))
}

const underscoreIgnored = comparing((name) => name.toLowerCase().replace(/^_+/, ''))
const underscoreFirst = comparing((name) => name.toLowerCase())

/** References can trade places only if they are marked up alike, and none is tied to a link or starts with a dot. */
function canTrade(page: Page, list: readonly Mention[]): boolean {
  const markup = (span: Span) => {
    const marks = page.text.slice(span.start, span.end).match(/[ \n"*`]/g) ?? []
    return `${page.lineAt(span.start).name} ${page.escapesIn(span).filter(isFontChange).length} ${marks.join('')}`
  }
  const isTied = ({ name, start, end }: Mention) =>
    name.startsWith('.') || page.text.slice(start, end + 1).includes(']')
  return new Set(list.map(markup)).size === 1 && !list.some(isTied)
}

/** Punctuation stays where it is; a comment after a reference goes along with it. */
function sortingEdits(page: Page, list: readonly Mention[], sorted: readonly Mention[]): Edit[] {
  const source = ({ start, end }: Span) => page.text.slice(start, end)
  const onOwnLines = new Set(list.map((mention) => page.lineAt(mention.start))).size === list.length
  const commentOf = (mention: Mention): Span => {
    const { start, content, contentEnd, end } = page.lineAt(mention.start)
    return { start: contentEnd === end ? end : start + content.trimEnd().length, end }
  }
  return sorted.flatMap((wanted, index) => {
    const place = list[index]
    if (!place || place === wanted) return []
    const edits = [{ start: place.start, end: place.end, text: source(wanted) }]
    if (onOwnLines && source(commentOf(place)) !== source(commentOf(wanted))) {
      edits.push({ ...commentOf(place), text: source(commentOf(wanted)) })
    }
    return edits
  })
}

const listing = (text: string) => `Brews tea.\n.SH SEE ALSO\n${text}`

export default defineRule({
  id: 'see-also-order',
  severity: 'warning',
  languages: ['man', 'mdoc', 'markdown'],
  summary: 'The references in SEE ALSO are sorted by section, then by name.',
  reason:
    'A long list is then easy to scan, and a new entry has one place. Case does not count, and a leading ' +
    'underscore may sort first or be ignored. Only the list that opens the section is checked.',
  source: 'man-pages(7), "SEE ALSO"',
  examples: [
    {
      bad: listing('.BR steep (3),\n.BR pour (1),\n.BR kettle (1)'),
      reports: {
        'steep (3)': 'steep(3) is out of order; put it after kettle(1), and sort the rest by section, then by name',
      },
      fixed: listing('.BR kettle (1),\n.BR pour (1),\n.BR steep (3)'),
    },
    { good: listing('.BR boil (3),\n.BR _pour (3),\n.BR STEEP (3),\n.BR cup (3type)') },
    { good: listing('.BR steep (3)\n.P\n.BR kettle (1)\nhas more on water.') },
  ],
  check(page, report) {
    const list = seeAlsoList(page).map((entry) => entry.mention)
    const isSorted = list.every((entry, index) => {
      const next = list[index + 1]
      return !next || underscoreFirst(entry, next) <= 0 || underscoreIgnored(entry, next) <= 0
    })
    if (isSorted) return
    const keepsFirst = misplaced(list, underscoreFirst).length < misplaced(list, underscoreIgnored).length
    const compare = keepsFirst ? underscoreFirst : underscoreIgnored
    const [stray, ...others] = misplaced(list, compare)
    if (!stray) return
    const cite = ({ name, section }: Mention) => `${name}(${section})`
    const rest = others.length > 0 ? ', and sort the rest by section, then by name' : ''
    const unsafe = canTrade(page, list) ? sortingEdits(page, list, [...list].sort(compare)) : undefined
    report(stray.item, `${cite(stray.item)} is out of order; put it ${stray.side} ${cite(stray.neighbor)}${rest}`, {
      unsafe,
    })
  },
})
