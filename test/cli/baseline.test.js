import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findingsOf, folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const OLD = 'Boil the water. Pour it.'
const NEW = 'Wait a while. Drink it.'
const USE = ['--baseline', 'known.json']

function project(files = {}) {
  const cwd = folderWith({ 'man/tea.1': manPage(OLD), 'man/pot.1': manPage(`${OLD} `, 'pot'), ...files })
  const record = (...args) => manwright(['lint', '--write-baseline', 'known.json', ...args], { cwd })
  expect(record()).toMatchObject({ status: 0, stdout: '' })
  return {
    cwd,
    record,
    edit: (body) => writeFileSync(join(cwd, 'man/tea.1'), manPage(body)),
    stored: () => JSON.parse(readFileSync(join(cwd, 'known.json'))),
  }
}

test('the file has a version, and the lines of each rule', () => {
  expect(project().stored()).toEqual({
    version: 1,
    pages: {
      'man/pot.1': { 'sentence-per-line': [OLD], 'trailing-whitespace': [OLD] },
      'man/tea.1': { 'sentence-per-line': [OLD] },
    },
  })
})

test('a known finding stays known when its line moves', () => {
  const { cwd, edit } = project()
  edit(`${NEW}\n${OLD}`)
  expect(findingsOf(cwd, ...USE)).toEqual(['man/tea.1:5 warning sentence-per-line'])
})

test('a copy of a known line is new', () => {
  const { cwd, edit } = project()
  edit(`${OLD}\n${OLD}`)
  expect(findingsOf(cwd, ...USE)).toEqual(['man/tea.1:6 warning sentence-per-line'])
})

test('a configured baseline holds from any folder, unless it is switched off', () => {
  const { cwd } = project({ 'manwright.config.json': '{"baseline": "known.json"}' })
  const result = manwright(['lint'], { cwd: join(cwd, 'man') })
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('3 in the baseline') })
  expect(findingsOf(cwd, '--no-baseline')).toHaveLength(3)
})

test('fix leaves known findings alone', () => {
  const { cwd, edit } = project()
  edit(`${NEW}\n${OLD}`)
  expect(manwright(['fix', ...USE], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('3 in the baseline'),
  })
  expect(readFileSync(join(cwd, 'man/tea.1'), 'utf8')).toBe(manPage(`Wait a while.\nDrink it.\n${OLD}`))
})

test('recording some pages or rules keeps the others, and drops pages that are gone', () => {
  const { cwd, edit, record, stored } = project()
  const before = stored()
  record('man/tea.1')
  record('--rule', 'trailing-whitespace')
  expect(stored()).toEqual(before)
  edit('Boil.')
  rmSync(join(cwd, 'man/pot.1'))
  record()
  expect(stored().pages).toEqual({})
})

test.each([
  ['{"version": 2, "pages": {}}', 'format version 2'],
  ['{"version": 1, "pages": {"tea.1": {"x": 3}}}', '"tea.1" must have a list of lines'],
  ['[]', 'this is not a baseline'],
  ['.TH tea 1', 'this is not valid JSON'],
])('%s is neither read nor overwritten', (content, message) => {
  const cwd = folderWith({ 'tea.1': manPage(OLD), 'known.json': content })
  for (const flag of ['--baseline', '--write-baseline']) {
    const result = manwright(['lint', flag, 'known.json'], { cwd })
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  }
  expect(readFileSync(join(cwd, 'known.json'), 'utf8')).toBe(content)
})
