import { unified } from 'unified'
import { expect, test } from 'vitest'
import * as library from '../../src/index.js'
import { manPage } from '../support/pages.js'

const { fix, lint, manLint, manParse, manStringify, parse, render } = library

test('the surface is what was promised', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'buildSite defineRule fix lint manLint manParse manRehype manRemark manStringify openProject parse presets remarkMan render',
  )
})

test.each([
  [() => lint('', { preset: 'man-page' }), 'man-pages'],
  [() => lint('', { rules: { 'lost-lines': 'off' } }), 'lost-line'],
  [() => fix('', { rules: { 'lost-line': 'loud' } }), 'must be one of'],
  [() => lint('', { ruleModules: ['own.js'] }), 'only in manwright.config.json'],
  [() => parse(Buffer.from('')), 'must be a string'],
  [() => render('.TH tea 1'), 'Expected a document'],
  [() => render(parse(''), { to: 'pdf' }), '"pdf"'],
  [() => render(parse(''), { to: 'text', width: 0 }), '"width"'],
])('a wrong call says what is wrong (%#)', (call, message) => {
  expect(call).toThrow(message)
})

test('.so is read only through the reader that is given', () => {
  const page = manPage('.so more.1')
  const readInclude = (path) => ({ path, text: 'Included.\n' })
  expect(render(parse(page, { readInclude }), { to: 'text' })).toContain('Included.')
  expect(render(parse(page), { to: 'text' })).not.toContain('Included.')
})

test('a limit is told once, and nothing is fixed', async () => {
  const value = `Boil water. Pour.\n\n${'>'.repeat(100)} deep\n`
  const name = 'tea.1.md'
  expect(parse(value, { name }).problems).toMatchObject([{ kind: 'limit', line: 3 }])
  expect(fix(value, { name }).text).toBe(value)
  const file = await unified().use(manParse).use(manLint).use(manStringify).process({ path: name, value })
  expect(file.messages.filter(({ fatal }) => fatal)).toMatchObject([{ ruleId: 'incomplete', line: 3 }])
})

test('severities become the three kinds of vfile message', async () => {
  const rules = { 'trailing-whitespace': 'hint' }
  const processor = unified().use(manParse).use(manLint, { rules, hints: true }).use(manStringify)
  const { messages } = await processor.process(manPage('.oops\nBoil water. Pour. '))
  expect(messages.map(({ ruleId, fatal, source }) => [ruleId, fatal, source])).toEqual([
    ['lost-line', true, 'manwright'],
    ['sentence-per-line', false, 'manwright'],
    ['trailing-whitespace', undefined, 'manwright'],
  ])
})

test('a page is printed anew only if its tree was changed', async () => {
  const page = `.\\" Licence.\n${manPage('\\fBHot\\fP')}`
  const retitle = () => (tree) => {
    tree.title.name = 'pot'
  }
  expect(String(await unified().use(manParse).use(manStringify).process(page))).toBe(page)
  expect(String(await unified().use(manParse).use(retitle).use(manStringify).process(page))).toMatch(
    /^\.TH pot 1 .*\n\.B Hot\n$/s,
  )
})
