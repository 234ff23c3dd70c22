import { defineRule, type Edit, type Page, type Report } from '../../src/lint/rule.js'
import { C_CONSTANTS } from '../shared/c-constants.js'
import { textAfter, textBefore } from '../shared/context.js'
import { endsFont, escapeAt, escapeBefore, isFontChange } from '../shared/escapes.js'
import { guardFor } from '../shared/font-macros.js'
import { anyOf, matchesFrom } from '../shared/matches.js'
import { faceAt, isQuoted, isRunningText, runAt } from '../shared/prose-fonts.js'
import { TermList } from '../shared/term-list.js'

const CONSTANT = /\b(?:NULL|(?:E|SIG)[A-Z0-9]{2,15})\b/y
const ERRNO = new TermList(() => [['errno', true]])
/** What makes the name part of an expression, a path, a reference, or the name of something else. */
const JOINS_BEFORE = /(?:[/<=|]|[=!]= )$/
const JOINS_AFTER = /^(?:[(=|]|\.h\b| [=!]=| file ?system)/

export default defineRule({
  id: 'identifier-font',
  severity: 'warning',
  summary: 'Errors and signals are bold, errno is italic, and NULL is roman.',
  reason:
    'Constants are bold and variables italic, so a reader can tell them at a glance; NULL is too common for that. ' +
    'The rule works from lists of names, and leaves expressions, quotations, code, tables and headings.',
  source: 'man-pages(7), "Formatting conventions (general)"',
  examples: [
    {
      bad: 'It returns\n.BR NULL ,\nor a cup.',
      reports: { NULL: 'Write NULL in roman, not in bold' },
      fixed: 'It returns\nNULL,\nor a cup.',
    },
    { bad: 'It fails with EBUSY.', reports: { EBUSY: 'Write EBUSY in bold, with .B' } },
    { bad: 'It sets\n.B errno\nfirst.', reports: { errno: 'Write errno in italic, with .I' } },
    { good: 'See\n.BR errno (3).' },
    { good: 'Retry while\n.IR "errno == EINTR" .' },
    { good: 'The ELF file is read.' },
  ],
  check(page, report) {
    const { prose } = page
    for (const { 0: name, index } of matchesFrom(prose.text, anyOf('NULL', 'E', 'SIG'), CONSTANT)) {
      checkName(page, report, name, index)
    }
    for (const { found, from } of ERRNO.findIn(prose)) if (found === 'errno') checkName(page, report, 'errno', from)
  },
})

function checkName(page: Page, report: Report, name: string, index: number): void {
  const { prose } = page
  const wanted = name === 'NULL' ? 'roman' : name === 'errno' ? 'italic' : 'bold'
  const face = faceAt(prose, index)
  if (face === wanted || (wanted === 'bold' && !C_CONSTANTS.has(name)) || !isRunningText(prose, index)) return
  const end = index + name.length
  const partOfMore = JOINS_BEFORE.test(textBefore(prose, index).slice(-3)) || JOINS_AFTER.test(textAfter(prose, end))
  if (partOfMore || isQuoted(prose, index) || (face !== 'roman' && runAt(prose, index) !== name)) return
  const span = prose.span(index, end)
  if (name !== 'NULL') report(span, `Write ${name} in ${wanted}, with .${wanted === 'bold' ? 'B' : 'I'}`)
  else if (face === 'bold' && prose.kindAt(index) === 'text' && !page.document.names.includes(name)) {
    report(span, 'Write NULL in roman, not in bold', { unsafe: asTextLine(page, index) })
  }
}

function asTextLine(page: Page, index: number): Edit[] | undefined {
  const { name, args, start } = page.prose.lineAt(index)
  const last = args.at(-1)
  const alone = name === 'B' ? args.length === 1 : name === 'BR' ? args.length <= 2 : name === 'RB' && args.length <= 3
  if (alone && last) {
    const text = args.map((argument) => argument.text).join('')
    return [{ start, end: last.end, text: guardFor(text) + text }]
  }
  const word = page.prose.span(index, index + 'NULL'.length)
  const before = escapeBefore(page, word.start)
  const after = escapeAt(page, word.end)
  const enclosed = isFontChange(before) && before.argument === 'B' && after && endsFont(after)
  return enclosed ? [{ start: before.start, end: after.end, text: 'NULL' }] : undefined
}
