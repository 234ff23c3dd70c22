import { expect, test } from 'vitest'
import { lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

function viewOf(body) {
  let view
  const spy = { id: 'spy', severity: 'warning', summary: '', check: (page) => (view = page) }
  lint(manPage(body), { extraRules: [spy], only: ['spy'] })
  return { page: view, lines: view.lines.slice(4), source: ({ start, end }) => view.text.slice(start, end) }
}

test("a call's name has a span, also after blanks or a like control character", () => {
  const { lines, source } = viewOf(".  BR tea (1)\n''br\nText.")
  expect(lines.map((line) => source(line.nameSpan))).toEqual(['BR', "'br", ''])
  expect(lines[1].nameSpan.start).toBe(lines[1].start + 1)
})

test('escapes are found by how they start, but not in other escapes, comments or definitions', () => {
  const { page, source } = viewOf("\\\\fB \\f[I]a\\h'\\fR' \\(em \\\" \\fB\n.de X\n\\fB\n..\n.ds Y \\f(CW")
  expect(page.escapes('\\f', '\\(').map((it) => [source(it), it.kind, it.argument, it.printed])).toEqual([
    ['\\f[I]', 'f', 'I', true],
    ['\\(em', '(', 'em', true],
    ['\\f(CW', 'f', 'CW', false],
  ])
})

test('a line and an argument give their escapes and their text', () => {
  const { page, lines } = viewOf('.nf\n.BR \\-\\-tea "\\[em]a ""b"""\n.in +4n')
  const [, call, indent] = lines
  expect(page.escapesIn(call)).toHaveLength(3)
  expect(page.escapesIn(call.args[1]).map((it) => it.source)).toEqual(['\\[em]'])
  expect(page.textOf(call.args[0])).toBe('--tea')
  expect([page.lineText(call), page.lineText(indent)]).toEqual(['--tea—a "b"', ''])
})

test('a condition tells what it calls', () => {
  const { page, lines } = viewOf('.if t .nf\n.if n \\{.if t . fi\n.\\}\n.if n text\n.B .nf')
  expect(lines.map((line) => page.innerCall(line))).toEqual(['nf', 'fi', undefined, undefined, undefined])
})
