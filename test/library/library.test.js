import { unified } from 'unified'
import { expect, test } from 'vitest'
import * as core from '../../src/core.js'
import * as library from '../../src/index.js'
import { withEdits } from '../support/edits.js'
import { manPage } from '../support/pages.js'

const { fix, lint, manLint, manParse, manStringify, parse, render } = library

test('the surface is what was promised', () => {
  const namesIn = (module) => Object.keys(module).sort().join(' ')
  expect(namesIn(core)).toBe('builtinRules defineRule fix lint parse presets render testRule')
  const { buildSite, openProject, manLint, manParse, manRehype, manRemark, manStringify, remarkMan } = library
  const more = { buildSite, openProject, manLint, manParse, manRehype, manRemark, manStringify, remarkMan }
  expect({ ...library }).toStrictEqual({ ...core, ...more })
})

test('every preset that is listed exists', () => {
  expect(core.presets).toEqual(expect.arrayContaining(['recommended', 'man-pages', 'man-pages@5.13']))
  for (const preset of core.presets) expect(lint(manPage('Boil it. Pour it.'), { preset })).not.toEqual([])
})

test("a project's own terms are checked under any preset", () => {
  const findings = lint(manPage('Warm the tea pot.'), { terms: { teapot: ['tea pot'] } })
  expect(findings).toMatchObject([{ rule: 'preferred-term', line: 5, column: 10 }])
})

test.each(['\n', '\r\n', '\r'])('edits apply to the text as it was given, with %j', (lineEnd) => {
  const [page, tidy] = ['Boil it. Pour it. ', 'Boil it.\nPour it.'].map((body) =>
    manPage(body).replaceAll('\n', lineEnd),
  )
  const findings = lint(page)
  expect(findings.map(({ rule, line }) => `${line} ${rule}`)).toEqual(['5 sentence-per-line', '5 trailing-whitespace'])
  expect(withEdits(page, findings)).toBe(tidy)
  expect(fix(page)).toEqual({ text: tidy, fixed: 2, findings: [] })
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
