import { expect, test } from 'vitest'
import { lint, parse, render } from '../../../src/index.js'
import { markdownFixtures } from '../../support/markdown.js'

const toMan = (text, name = 'tea.1.md') => render(parse(text, { name }), { to: 'man' })

test.each(markdownFixtures)('$name becomes the roff beside it, which is clean', async ({ name, text, roffPath }) => {
  const roff = toMan(text, name)
  await expect(roff).toMatchFileSnapshot(roffPath)
  // A date that the Markdown lacks cannot be made up.
  expect(lint(roff, { name: name.slice(0, -3), rules: { 'title-date': 'off' } })).toEqual([])
})

test.each([
  ['a sentence a line', 'Boil it. Pour it, e.g. here.', ['Boil it.', 'Pour it, e.g. here.']],
  ['font macros', 'a **b c**, (*d*) `e`', ['a', '.BR "b c" ,', '.RI ( d )', '.B e']],
  ['escapes for three fonts', '**a**=*b*', ['\\f[B]a\\f[R]=\\f[I]b\\f[R]']],
  [
    'minus signs in options, hyphens in English',
    '--no-milk is well-known, -1',
    ['\\-\\-no\\-milk is well-known, \\-1'],
  ],
  ['references', 'git-log(1).', ['.BR git\\-log (1).']],
  ['leading controls', ".a **b** '", ['\\&.a', '.B b', '\\[aq]']],
  [
    'no call from an example',
    '```\n.sy ls\n\n\\*(x\n```',
    ['.in +4n', '.EX', '\\&.sy ls', '\\&', '\\[rs]*(x', '.EE', '.in'],
  ],
  ['no call from a URL', '[a](<x y&#10;.sy"\\\\>)', ['.UR x%20y%0A.sy\\[dq]\\[rs]', 'a', '.UE']],
  ['quotes in arguments', '**"a" b**', ['.B "\\[dq]a\\[dq] b"']],
  ['only ASCII', 'é — 茶', ['\\[u00E9] \\[em] \\[u8336]']],
])('%s', (_, markdown, lines) => {
  expect(toMan(`# NOTES\n${markdown}`).split('\n').slice(2, -1)).toEqual(lines)
})

test('wide characters count double when a table is fitted to the line', () => {
  const tableOf = (word) => toMan(`| a | b |\n|-|-|\n| c | ${`${word} `.repeat(15)}|`)
  expect(tableOf('tea')).not.toContain('T{')
  expect(tableOf('緑茶葉')).toContain('T{')
})

test('a link page stays one', () => {
  expect(toMan('.so man1/pot.1\n', 'tea.1')).toBe('.so man1/pot.1\n')
})
