import { expect, test } from 'vitest'
import { parse, render } from '../../src/index.js'
import { manPage } from '../support/pages.js'
import { shownWords } from '../support/words.js'

const GLUED = [
  '\\-q',
  '\\&q',
  '\\(emq',
  '\\ q',
  '\\e',
  '\\c',
  '\\fIq\\fP',
  '\\fI\\-q\\fP',
  '\\s-1q\\s0',
  '\\\\q',
  '\\.q',
]

test.each(GLUED)('.B%s loses what groff loses', async (glued) => {
  const page = manPage(`Before\n.B${glued} word\nafter.`)
  const document = parse(page)
  expect(document.problems.map(({ kind }) => kind)).toEqual(['glued-macro'])
  expect(await shownWords(render(document, { to: 'man' }))).toEqual(await shownWords(page))
})
