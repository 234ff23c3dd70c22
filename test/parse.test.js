import { describe, expect, test } from 'vitest'
import { parseRoff } from '../src/parse.ts'
import { parserFixtures } from './support/fixtures.js'
import { marked, outline } from './support/outline.js'
import { manPage } from './support/pages.js'

test.each(parserFixtures)('$name', async ({ path, text }) => {
  const { document, problems } = parseRoff(text)
  expect(problems).toEqual([])
  await expect(outline(document)).toMatchFileSnapshot(path.replace(/\.1$/, '.txt'))
})

const mdocPage = (body) => `.Dd May 1, 2026\n.Dt TEA 1\n.Os\n.Sh DESCRIPTION\n${body}\n`
const problemsOf = (text, options) =>
  parseRoff(text, options).problems.map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`)

describe('a fault is reported with its place', () => {
  test.each([
    ['.kettlerc is read', 'unknown-macro kettlerc'],
    ['a \\q b', 'unknown-escape \\q'],
    ['a \\(zz b', 'unknown-glyph \\(zz'],
    ['a \\[uD800] b', 'unknown-glyph \\[uD800]'],
    ['a \\*(zz b', 'unknown-string \\*(zz'],
    ['say "hot\\n"', 'unknown-register \\n"'],
    ['\\fitea', 'unknown-font \\fi'],
    ['.IP a 4 lost', 'macro-arguments lost'],
    ['.TP\n.SH NEXT', 'macro-arguments .TP'],
    ['.de X\nnever closed', 'macro-arguments .de X'],
    ['.if t \\{\nnever closed', 'macro-arguments .if t \\{'],
    ['.sy touch x', 'unsafe-request sy'],
    ['.if n .open f x', 'unsafe-request open'],
    ['.mso pic.tmac', 'unsupported pic.tmac'],
    ['.PS\nbox\n.PE', 'unsupported PS'],
    ['.nm 1', 'unsupported nm'],
    ['.TS\nboxed;\nl.\na\n.TE', 'table-syntax boxed'],
    ['.TS\nl.\na\tlost\n.TE', 'table-syntax lost'],
    ['.TS\nl.\nT{\na\n.TE', 'table-syntax T{'],
    ['.TS\nl l\nhot\tcup\n.TE', 'table-syntax h'],
    ['.EQ\nx', 'equation-syntax .EQ'],
  ])('%j', (body, problem) => expect(problemsOf(manPage(body))).toEqual([problem]))

  test.each([
    ['.Bl -tag\n.It a', 'mdoc-structure Bl'],
    ['.Ed', 'mdoc-structure Ed'],
    ['.It a', 'mdoc-structure It'],
    ['.Oo a\n.Sh NEXT', 'mdoc-structure Oo'],
    ['.Dt TEA 1', 'mdoc-structure Dt'],
    ['.St -nonesuch', 'macro-arguments -nonesuch'],
    ['.Bd -literal -file x\n.Ed', 'unsafe-request -file'],
  ])('mdoc %j', (body, problem) => expect(problemsOf(mdocPage(body))).toEqual([problem]))

  test('each of two like faults on a line has its own place', () => {
    const { problems } = parseRoff('\\q and \\q')
    expect(problems.map(({ start }) => start)).toEqual([0, 7])
  })
})

describe('.so', () => {
  const files = { 'part.inc': 'from the \\fBpart\\fP\n', 'self.inc': '.so self.inc\n' }
  const readInclude = (path) =>
    path in files ? { path, text: files[path] } : { failure: path[0] === '/' ? 'outside' : 'missing', cause: 'no' }

  test('a link page names its target', () => {
    const { document, problems } = parseRoff('.\\" a link\n.so part.inc\n', { readInclude })
    expect([document.aliasOf, document.children, problems]).toEqual(['part.inc', [], []])
  })

  test('sets the file in its place', () => {
    const { children } = parseRoff(manPage('text\n.so part.inc'), { readInclude }).document
    expect(marked(children[1].children[0].children)).toBe('text from the <b part>')
  })

  test.each([
    ['gone.inc', 'missing-include gone.inc'],
    ['/elsewhere', 'unsafe-request /elsewhere'],
    ['self.inc', 'limit .so self.inc'],
  ])('%s', (target, problem) => expect(problemsOf(manPage(`.so ${target}`), { readInclude })).toEqual([problem]))
})

test('each line is marked with what it turned out to be', () => {
  const source = [
    ['.de X', 'body'],
    ['inside', 'definition'],
    ['..', 'definition'],
    ['.SH', 'heading'],
    ['TITLE', 'heading'],
    ['.TP', 'body'],
    ['.B tag', 'tag'],
    ['.if t \\{', 'body'],
    ['print only', 'skipped'],
    ['.\\}', 'skipped'],
    ['.TS', 'body'],
    ['l.', 'table-layout'],
    ['T{', 'table-row'],
    ['block', 'body'],
    ['T}', 'table-row'],
    ['.TE', 'body'],
    ['.EX', 'body'],
    ['code', 'body'],
  ]
  const lines = parseRoff(source.map(([text]) => text).join('\n')).tree.children
  expect(lines.map(({ value, role }) => [value, role])).toEqual(source)
  expect(lines.at(-1).state).toMatchObject({ filled: false, example: true, item: true, section: 'TITLE', indent: 14 })
})

test.each([
  ['.SH NAME\ntea, pot \\- brew it', ['tea', 'pot'], 'brew it'],
  ['.SH NAME\ntea,\n.br\npot\n\\-\nbrew \\- or not', ['tea', 'pot'], 'brew - or not'],
  ['.SH BEZEICHNUNG\ntee \\(en brühen', ['tee'], 'brühen'],
  ['.SH NAME\ntea \\- one\n.br\npot \\- two', ['tea', 'pot'], 'one'],
  ['.Sh NAME\n.Nm tea ,\n.Nm pot\n.Nd brew it', ['tea', 'pot'], 'brew it'],
  ['.SH DESCRIPTION\nSome running text - no entry.', [], ''],
])('the NAME entry of %j', (text, names, description) => {
  expect(parseRoff(text).document).toMatchObject({ names, description })
})
