import { expect, test } from 'vitest'
import { isMarkdownName, pageName, withoutFormat } from '../../src/document/page-name.js'

test.each([
  ['tea.1', false, 'tea.1'],
  ['tea.1.xz', false, 'tea.1'],
  ['tea.1.in.bz2', false, 'tea.1.in'],
  ['tea.1.markdown', true, 'tea.1'],
  ['tea.1.RONN', true, 'tea.1'],
  ['tea.1.ronn.in', true, 'tea.1.in'],
  ['tea.1.md.zst', true, 'tea.1'],
  ['tea.1.markdown.in.gz', true, 'tea.1.in'],
])('%s is tea(1)', (file, isMarkdown, bare) => {
  expect(pageName(`man/${file}`)).toEqual({ name: 'tea', section: '1' })
  expect([isMarkdownName(file), withoutFormat(file)]).toEqual([isMarkdown, bare])
})

test.each(['tea.ronn', 'tea.1.tar.xz', 'tea.1.gz.md', 'tea.1xz.zip'])('%s is no page', (file) => {
  expect(pageName(file)).toBeUndefined()
})
