import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { withoutEscapes } from '../shared/escapes.js'
import { compareText, misplaced } from '../shared/ordering.js'
import { findSection, linesOf } from '../shared/sections.js'

interface Entry {
  name: string
  line: SourceLine
}

const ERROR_NAME = /\bE[A-Z0-9][A-Z0-9_]+\b/
const STARTS_ANEW = new Set(['P', 'PP', 'LP', 'SS', 'Ss'])

/** The outermost tagged lists, each as the first error name of its items. */
function errorLists(page: Page, lines: readonly SourceLine[]): Entry[][] {
  let list: Entry[] = []
  const lists = [list]
  let depth = 0
  let listDepth: number | undefined
  let awaitsTag = false
  for (const line of lines) {
    if (line.name === 'RS' || line.name === 'Bl') depth++
    else if (line.name === 'RE' || line.name === 'El') depth--
    if (listDepth !== undefined && depth > listDepth) continue
    if (listDepth !== undefined && (depth < listDepth || STARTS_ANEW.has(line.name))) {
      listDepth = undefined
      list = []
      lists.push(list)
    } else if (line.name === 'TP') awaitsTag = true
    else if (line.name === 'It' || (awaitsTag && line.role === 'tag')) {
      awaitsTag = false
      const name = ERROR_NAME.exec(withoutEscapes(page, { start: line.start, end: line.contentEnd }))?.[0]
      // "0 or ENOENT" is no error's entry, and goes first.
      if (name && line.args[0]?.text !== '0') list.push({ name, line })
      listDepth = depth
    }
  }
  return lists
}

const errors = (text: string) => `Brews tea.\n.SH ERRORS\n${text}`
const BUSY = '.TP\n.B EBUSY\nThe pot is in use.'
const NO_SPACE = '.TP\n.B ENOSPC\nThe cup is full.'

export default defineRule({
  id: 'errors-order',
  severity: 'warning',
  languages: ['man', 'mdoc'],
  summary: 'The entries in ERRORS are in alphabetical order.',
  reason:
    'A reader comes with a name to look up. A name may repeat, a tag with several counts by its first, a paragraph ' +
    'or subsection starts a new list, and nested lists are left alone. There is no fix, since an entry may ' +
    'speak of the one above.',
  source: 'man-pages(7), "ERRORS"',
  examples: [
    {
      bad: errors(`${NO_SPACE}\n${BUSY}`),
      reports: { '.B ENOSPC': 'ENOSPC is out of alphabetical order; put it after EBUSY' },
    },
    { good: errors(`${BUSY}\n${BUSY}\n${NO_SPACE}`) },
    { good: errors(`${NO_SPACE}\n.P\nA shared pot adds:\n${BUSY}`) },
  ],
  check(page, report) {
    const section = findSection(page, 'ERRORS')
    for (const list of section ? errorLists(page, linesOf(page, section)) : []) {
      const [stray, ...others] = misplaced(list, (a, b) => compareText(a.name, b.name))
      if (!stray) continue
      const { item, side, neighbor } = stray
      const more = [...new Set(others.map((other) => other.item.name))].filter((name) => name !== item.name)
      const rest =
        more.length > 0 ? `, and move ${more.slice(0, 8).join(', ')}${more.length > 8 ? ' and more' : ''} too` : ''
      report(item.line, `${item.name} is out of alphabetical order; put it ${side} ${neighbor.name}${rest}`)
    }
  },
})
