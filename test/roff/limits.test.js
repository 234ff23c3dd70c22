import { expect, test } from 'vitest'
import { hostilePages } from '../../scripts/hostile-pages.js'
import { parseRoff } from '../../src/parse.ts'
import { printSource } from '../../src/roff/source.ts'

test.each(hostilePages)('$name ends at the limit on $limit', ({ make, limit }) => {
  const text = make()
  const { problems, tree, document } = parseRoff(text)
  expect(problems.at(-1)).toMatchObject({ kind: 'limit', message: expect.stringContaining(limit) })
  expect(printSource(tree) === text).toBe(true)
  expect(document.type).toBe('document')
})

test('the text before a limit is kept', () => {
  const { document } = parseRoff('.SH NAME\ntea \\- brew\n.de X\n.X\n..\n.X\n')
  expect(document.description).toBe('brew')
})
