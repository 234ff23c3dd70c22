import { expect, test } from 'vitest'
import { parseRoff } from '../../../src/parse.js'
import { draftOf } from '../../../src/site/draft.js'
import { manPage } from '../../support/pages.js'

const ADDRESS = { name: 'tea', section: '1', locale: '', folder: 'man1' }
const indexed = (body) => draftOf(parseRoff(manPage(body)).document, ADDRESS).indexed

test.each([
  ['a change of font does not part a word', '\\fIhot\\fPter\n.BR pot (5)', 'hotter pot(5). '],
  ['a line break does', 'one\n.br\ntwo', 'one two. '],
  ['so do the cells of a table', '.TS\nlb lb\nl l.\ncups\tspoons\n_\n1\t2\n.TE', 'cups. spoons. 1. 2. '],
  ['an example stands on one line', '.EX\n#include <tea.h>\n\n  int  brew;\n.EE', '#include <tea.h> int brew; '],
])('%s', (_, body, content) => {
  expect(indexed(body).content).toBe(`NAME. tea - brew a pot. DESCRIPTION. ${content}`)
})

test('headings and terms are marked, a term by its last name', () => {
  const { content, marks } = indexed('.SS Leaves\n.TP\n.BR \\-s ", " \\-\\-steep\nWait.')
  expect(marks.slice(2).map(({ tagName, id, start, end }) => [tagName, id, content.slice(start, end)])).toEqual([
    ['h3', 'Leaves', 'Leaves. '],
    ['dt', '--steep', '-s, --steep '],
  ])
})
