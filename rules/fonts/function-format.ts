import { defineRule, type Page } from '../../src/lint/rule.js'
import { faceAt, isQuoted, isRunningText, runAt } from '../shared/prose-fonts.js'

export default defineRule({
  id: 'function-format',
  severity: 'warning',
  yieldsTo: ['single-font-macro'],
  summary: "A page's own function is written in bold, with () in roman.",
  reason:
    'The parentheses tell a function from a variable or a command of the same name. The rule knows the functions ' +
    'from NAME, so callbacks, variables and macros without arguments are left alone.',
  source:
    'man-pages(7), "Formatting conventions for manual pages describing functions"; the man-pages script unformat_parens.sh',
  examples: [
    { file: 'tea.3', bad: 'Call tea() once.' },
    { file: 'tea.3', bad: 'Call\n.B tea()\nonce.' },
    { file: 'tea.3', good: 'Call\n.BR tea ()\nonce; it calls\n.IR ready ()\nlater.' },
    { file: 'tea.3', good: 'The variable\n.I tea\nholds the blend.' },
  ],
  check(page, report) {
    if (!/^[23]$/.test(page.file?.section ?? page.document.title.section)) return
    const names = page.document.names.filter((name) => /^\w+$/.test(name))
    if (names.length === 0) return
    const { prose } = page
    const own = new Set(names)
    const pattern = names.length > 200 ? /\b\w+/g : new RegExp(`\\b(?:${names.join('|')})\\b`, 'g')
    for (const { 0: name, index } of prose.text.matchAll(pattern)) {
      const end = index + name.length
      const fault = own.has(name) && isRunningText(prose, index) && faultOf(page, name, index, end)
      if (fault) report(prose.span(index, end), `${name} ${fault}; write .BR ${name} ()`)
    }
  },
})

function faultOf(page: Page, name: string, from: number, to: number): string | undefined {
  const { prose } = page
  const face = faceAt(prose, from)
  const line = prose.lineAt(from)
  if (!prose.text.startsWith('()', to)) {
    const bare = face === 'bold' && line.role === 'body' && !/^ ?\(/.test(prose.text.slice(to, to + 2))
    return bare && runAt(prose, from) === name && isCalledAFunction(page, to) ? 'lacks its parentheses' : undefined
  }
  if (face === 'bold') return faceAt(prose, to) === 'roman' ? undefined : 'has its parentheses in the wrong font'
  const expression = face !== 'roman' && runAt(prose, from).length > name.length + 3
  return expression || isQuoted(prose, from) ? undefined : 'is not bold'
}

const isCalledAFunction = ({ prose }: Page, to: number) =>
  /^ (?:function|(?:system )?call|returns|fails|shall)\b/.test(prose.text.slice(to, to + 14))
