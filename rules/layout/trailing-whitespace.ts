import { defineRule, type Page, type SourceLine } from '../../src/lint/rule.js'
import { lineAfter } from '../shared/adjacent-lines.js'
import { isText } from '../shared/font-macros.js'
import { oncePer } from '../shared/once.js'

/** These requests take the rest of the line as a value, spaces and all. */
const TAKES_REST = /(?:^|[ \t{])[.'][ \t]{0,40}(?:do )?(?:[ad]s[1i]?|[fs]?char|tr|length)[ \t]/
/** In a table, these rows are markup only without the space. */
const ALMOST_TABLE_MARKUP = /(?:T[{}]|(?:^|\t)\\?[_=^]|^)$/

export default defineRule({
  id: 'trailing-whitespace',
  severity: 'warning',
  cosmetic: true,
  recommended: true,
  languages: ['man', 'mdoc', 'markdown'],
  readsSource: true,
  summary: 'A line ends without a space or a tab.',
  reason:
    'Nobody sees such whitespace, and it clutters patches when an editor strips it. The rule leaves what has a ' +
    'meaning: an escaped space, the end of a string definition, the tabs before empty table cells, and in Markdown ' +
    'hard breaks and code.',
  source: 'mandoc, "whitespace at end of input line"; man-pages commit 897e474ee',
  examples: [
    {
      bad: 'Warm the pot. \n.B Then  \npour.\t',
      reports: {
        'pot.« »': 'Remove the whitespace at the end of this line',
        'Then«  »': 'Remove the whitespace at the end of this line',
        'pour.«\t»': 'Remove the whitespace at the end of this line',
      },
      fixed: 'Warm the pot.\n.B Then\npour.',
    },
    {
      bad: '.\\" Check this.  \nPour.',
      reports: { 'this.«  »': 'Remove the whitespace at the end of this line' },
      fixed: '.\\" Check this.\nPour.',
    },
    { good: '.TS\nl.\nsencha \\\\ \nassam\n.TE' },
    { good: 'The prompt is tea>\\ ' },
    { good: '.ds Pr tea> \nThe prompt is \\*(Pr.' },
    { good: '.TS\nl l.\nsencha\tsteamed\nassam\t\n.TE' },
    {
      file: 'tea.1.md',
      bad: 'Warm the pot. \nPour.',
      reports: { 'pot.« »': 'Remove the whitespace at the end of this line' },
      fixed: 'Warm the pot.\nPour.',
    },
    { file: 'tea.1.md', good: 'Warm the pot.  \nPour.' },
  ],
  check(page, report) {
    let literal: Set<number> | undefined
    for (const line of page.lines) {
      const last = page.text.charCodeAt(line.end - 1)
      if ((last !== 32 && last !== 9) || line.start === line.end) continue
      // In an unknown language, whitespace may count anywhere but in running text.
      if (page.language === 'converted' && (!line.state.filled || line.state.table || line.role === 'skipped')) continue
      const start = page.language === 'markdown' ? blanksStart(line, ' \t') : removableStart(line)
      if (start === line.end) continue
      if (page.language === 'markdown') {
        literal ??= literalMarkdownLines(page)
        if (literal.has(line.line) || page.text[start - 1] === '\\') continue
      }
      const safety = page.language !== 'markdown' && showsWhenRemoved(page, line, start) ? 'unsafe' : 'safe'
      report({ start, end: line.end }, 'Remove the whitespace at the end of this line', { [safety]: '' })
    }
  },
})

function blanksStart({ value, start }: SourceLine, blanks: string): number {
  let length = value.length
  while (length > 0 && blanks.includes(value.charAt(length - 1))) length--
  return start + length
}

function removableStart(line: SourceLine): number {
  const commented = line.contentEnd < line.end
  const cells = line.role === 'table-row' && line.type !== 'call' && !commented
  const start = blanksStart(line, cells ? ' ' : ' \t')
  if (commented) return start
  if (line.type === 'call' && TAKES_REST.test(line.value)) return line.end
  let backslashes = 0
  while (line.value[start - line.start - backslashes - 1] === '\\') backslashes++
  // A definition or a table's row is read twice, so there a doubled backslash escapes too.
  const escaped = line.role === 'definition' || cells ? backslashes > 0 : backslashes % 2 === 1
  return escaped ? start + 1 : start
}

function showsWhenRemoved(page: Page, line: SourceLine, start: number): boolean {
  if (line.contentEnd < line.end) return false
  if (line.role === 'table-row') {
    return (
      line.type !== 'call' && (ALMOST_TABLE_MARKUP.test(line.value.trimEnd()) || rowsOfStretchedTables(page).has(line))
    )
  }
  if (line.role === 'tag' && line.args.at(-1)?.unclosed) return true
  if (!line.value.includes('\t', start - line.start) || !isText(line)) return false
  // A tab widens a tag, and moves the next word to a tab stop. Alone it is text, while an empty line parts paragraphs.
  return line.role === 'tag' || (line.state.filled && (start === line.start || isText(lineAfter(page, line))))
}

/** A stretched column takes the room that the last one gives up, which moves the cells between them. */
const rowsOfStretchedTables = oncePer(({ tables, lines }: Page) => {
  const stretches = new Map(
    tables.map(({ line, table }) => [line, table.columns.slice(0, -1).some((it) => it.expanded)]),
  )
  let stretched = false
  return new Set(
    lines.filter((line) => {
      stretched = stretches.get(line) ?? stretched
      return stretched && line.role === 'table-row'
    }),
  )
})

/** The numbers of the lines that end in a hard break or lie in code. */
function literalMarkdownLines({ mdast }: Page): Set<number> {
  const lines = new Set<number>()
  const pending = mdast ? [...mdast.children] : []
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of node.children) pending.push(child)
    if (!node.position || !['break', 'code', 'inlineCode'].includes(node.type)) continue
    const last = node.position.end.line - (node.type === 'code' ? 0 : 1)
    for (let line = node.position.start.line; line <= last; line++) lines.add(line)
  }
  return lines
}
