import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const PAGE = manPage('Boil.')
const UNTIDY = manPage('Boil the water. Pour it.')
const titled = (source) => PAGE.replace('2026-01-05', `2026-01-05 "${source}"`)

function initialised(files) {
  const cwd = folderWith(files)
  expect(manwright(['init'], { cwd }).status).toBe(0)
  return { cwd, settings: JSON.parse(readFileSync(join(cwd, 'manwright.config.json'))) }
}

test.each([
  [
    { 'doc/man/tea.1': PAGE, 'tests/bad.1': UNTIDY },
    { pages: ['doc'], ignores: [] },
  ],
  [
    { 'tea.1': PAGE, 'src/fixtures/bad.1': UNTIDY },
    { pages: ['.'], ignores: ['/src/fixtures/'] },
  ],
  [{ 'man1/tea.1': PAGE }, { pages: ['.'], ignores: [] }],
])("the pages are the project's own, and lint takes the file: %#", (files, expected) => {
  const { cwd, settings } = initialised(files)
  expect(settings).toMatchObject({ preset: 'recommended', ...expected })
  expect(manwright(['lint'], { cwd })).toMatchObject({ status: 0, stderr: 'Checked 1 page: no findings.\n' })
})

test.each([
  ['Linux man-pages 6.03', 'man-pages@6.03'],
  ['Linux" "Linux Programmer\'s Manual', 'man-pages@5.13'],
  ['Linux man-pages (unreleased)', 'man-pages'],
])('pages of "%s" get %s', (source, preset) => {
  expect(initialised({ 'man1/tea.1': titled(source) }).settings.preset).toBe(preset)
})

test('an installed schema is named', () => {
  const schema = './node_modules/manwright/manwright.schema.json'
  expect(initialised({ 'tea.1': PAGE, [schema]: '{}' }).settings.$schema).toBe(schema)
})

test('a configuration is never overwritten', () => {
  const cwd = folderWith({ 'tea.1': PAGE, 'manwright.config.json': '{}' })
  expect(manwright(['init'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('is here already') })
  expect(readFileSync(join(cwd, 'manwright.config.json'), 'utf8')).toBe('{}')
})

test('it says when it takes the place of a configuration above', () => {
  const cwd = join(folderWith({ 'man/tea.1': PAGE, 'manwright.config.json': '{}' }), 'man')
  expect(manwright(['init'], { cwd }).stderr).toContain('Below this folder, ../manwright.config.json no longer holds.')
})
