import { defineRule, type Edit, type SourceLine } from '../../src/lint/rule.js'

const COMMENT = '\'\\" t'
/** The letters name preprocessors, and an editor's settings may follow. man does not take a dot for the apostrophe. */
const PREPROCESSORS = /^([.'])\\" ?([egprtv]{1,6})(?=\s*$|\s+-\*-)/

const lettersOf = (line: SourceLine) => (line.type === 'comment' && PREPROCESSORS.exec(line.value)?.[2]) || ''
const namesTbl = (line: SourceLine) => lettersOf(line).includes('t')

/** Takes the `t` out of a line, or the line out of the page if it says nothing else. */
function withoutTbl(line: SourceLine): Edit {
  const { start, end, value } = line
  if (value.trimEnd().endsWith(' t') || value.trimEnd().endsWith('"t')) {
    return { start, end: end + line.newline.length, text: '' }
  }
  const at = start + value.indexOf('t')
  return { start: at, end: at + 1, text: '' }
}

function withTbl(first: SourceLine): Edit {
  const { start } = first
  const match = PREPROCESSORS.exec(first.value)
  if (!match) return { start, end: start, text: `${COMMENT}\n` }
  const letters = lettersOf(first)
  return { start, end: start + match[0].length, text: `'\\" ${namesTbl(first) ? letters : `${letters}t`}` }
}

const OPENING = '.TH tea 1 2024-03-04\n.SH NAME\ntea \\- brew a pot'
const TABLE = '.SH DESCRIPTION\n.TS\nl.\ngreen\n.TE'

export default defineRule({
  id: 'tbl-comment',
  severity: 'warning',
  recommended: true,
  languages: ['man', 'mdoc'],
  appliesTo: (style) => style.tableComment,
  summary: `The first line is ${COMMENT} if the page has a table.`,
  reason:
    'Some versions of man run tbl only for a page that asks for it in this way, and they look nowhere ' +
    'but on the first line. Letters for other preprocessors may stand beside the t. Package checks run man in that way. The man-pages ' +
    'also want no such line elsewhere, or where there is no table.',
  source: 'man(1), preprocessors; groff 1.23, "tbl preprocessor failed"; the man-pages check lint-man-tbl',
  examples: [
    {
      whole: true,
      bad: `${OPENING}\n${TABLE}`,
      reports: { '.TS': 'The page has a table but does not ask for tbl; make \'\\" t its first line' },
      fixed: `${COMMENT}\n${OPENING}\n${TABLE}`,
    },
    {
      whole: true,
      bad: `${COMMENT}\n${OPENING}`,
      reports: { '\'\\" t': 'The page asks for tbl but has no table; remove the request' },
      fixed: OPENING,
    },
    { whole: true, good: `'\\" et\n${OPENING}\n${TABLE}` },
  ],
  check(page, report) {
    const [first, second] = page.lines
    const table = page.tables.find(({ line }) => line.name !== 'Bl')?.line ?? page.calls('TS')[0]
    // A file without a title is a part that some page includes.
    if (!first || (!page.style.house && (!table || page.calls('TH', 'Dd').length === 0))) return
    const strays = page.lines.filter((line) => line !== first && line.value[0] === "'" && namesTbl(line))

    if (table && !(first.value.startsWith('\'\\" ') && namesTbl(first))) {
      const stray = strays.shift()
      const edits = stray ? [withTbl(first), withoutTbl(stray)] : [withTbl(first)]
      // A coding comment counts only on the first two lines.
      const safe = !lettersOf(first) && second?.value.includes('coding:') ? undefined : edits
      if (stray) report(stray, `${COMMENT} counts only on the first line; move it there`, { safe })
      else report(table, `The page has a table but does not ask for tbl; make ${COMMENT} its first line`, { safe })
    } else if (!table && namesTbl(first) && page.calls('so').length === 0) {
      report(first, 'The page asks for tbl but has no table; remove the request', { safe: [withoutTbl(first)] })
    }
    if (!page.style.house) return
    for (const stray of strays) {
      report(stray, `${COMMENT} counts only on the first line; remove it here`, { safe: [withoutTbl(stray)] })
    }
  },
})
