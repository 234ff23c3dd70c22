import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const UNTIDY = manPage('Boil the water. Pour it.')
/** After this, the cache trusts a file's times. */
const SETTLING_MS = 2600

function project(files) {
  const cwd = folderWith({ 'man1/tea.1': UNTIDY, ...files })
  const home = folderWith()
  const folder = join(home, 'manwright/lint')
  const lint = (...args) => manwright(['lint', ...args], { cwd, env: { XDG_CACHE_HOME: home } })
  return {
    cwd,
    home,
    lint,
    cacheFiles: () => readdirSync(folder).map((name) => join(folder, name)),
    /** The names of the functions that a run of lint calls, from V8's coverage. */
    functionsRun(...args) {
      const NODE_V8_COVERAGE = folderWith()
      manwright(['lint', 'man1/tea.1', 'man1/link.1', ...args], {
        cwd,
        env: { XDG_CACHE_HOME: home, NODE_V8_COVERAGE },
      })
      const { result } = JSON.parse(readFileSync(join(NODE_V8_COVERAGE, readdirSync(NODE_V8_COVERAGE)[0])))
      const called = result.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges[0].count > 0)
      return called.map(({ functionName }) => functionName)
    },
    write: (name, content) => writeFileSync(join(cwd, name), content),
    /** Checks that a change is one that lint sees, and that the cache does not hide it. */
    expectSeen(change, ...args) {
      const before = lint()
      change()
      const fresh = lint('--no-cache', ...args)
      expect(fresh).not.toEqual(before)
      expect(lint(...args)).toEqual(fresh)
    },
  }
}

test.each(['pretty', 'gnu', 'json', 'sarif', 'github'])('%s output is the same from the cache', (format) => {
  const { lint, cacheFiles } = project()
  lint()
  expect(cacheFiles()).toHaveLength(1)
  expect(lint('--format', format)).toEqual(lint('--format', format, '--no-cache'))
})

test('a second run lints nothing', async () => {
  const { lint, functionsRun } = project({ 'man1/link.1': '.so man1/tea.1\n' })
  await setTimeout(SETTLING_MS)
  lint()
  expect(functionsRun()).not.toContain('lintPage')
  expect(functionsRun('--no-cache')).toContain('lintPage')
})

test('--no-cache writes nothing', () => {
  const { lint, home } = project()
  lint('--no-cache')
  expect(readdirSync(home)).toEqual([])
})

test('an edit is seen though it keeps the size and the time of a settled file', async () => {
  const { cwd, write, expectSeen } = project()
  const page = join(cwd, 'man1/tea.1')
  utimesSync(page, 1000, 1000)
  await setTimeout(SETTLING_MS)
  expectSeen(() => {
    write('man1/tea.1', UNTIDY.replace('. P', '.\nP'))
    utimesSync(page, 1000, 1000)
    expect(statSync(page).size).toBe(UNTIDY.length)
  })
})

test('a change of configuration is seen', () => {
  const { write, expectSeen } = project()
  expectSeen(() => write('manwright.config.json', '{"rules": {"sentence-per-line": "error"}}'))
})

test.each([['--preset=man-pages'], ['--rule=trailing-whitespace']])('%s has a cache of its own', (flag) => {
  project({ 'man1/pot.1': manPage('Warm it.\n.PP\nDry it.', 'pot') }).expectSeen(() => {}, flag)
})

test('the target of a link page is watched', () => {
  const { cwd, write, expectSeen } = project({ 'man7/link.7': '.so man1/pot.1\n' })
  expectSeen(() => write('man1/pot.1', manPage('Warm it.', 'pot')))
  expectSeen(() => rmSync(join(cwd, 'man1/pot.1')))
})

test('the pages that a page refers to are watched', () => {
  const { write, expectSeen } = project({ 'man2/cup.2': manPage('See\n.BR steep (2).', 'cup', '2'), 'man3/.keep': '' })
  expectSeen(() => write('man3/steep.3', manPage('Steep.', 'steep', '3')))
})

test("an edit of the project's own rule is seen", () => {
  const rule = (message) =>
    `export default { id: 'own', severity: 'error', summary: '', check: (_, report) => report({ start: 0, end: 1 }, '${message}') }`
  const { write, expectSeen } = project({
    'own.mjs': rule('Old'),
    'manwright.config.json': '{"ruleModules": ["own.mjs"]}',
  })
  expectSeen(() => write('own.mjs', rule('New')))
})

test.each([
  ['emptied', () => ''],
  ['cut short', (content) => content.slice(0, -20)],
  ['changed in one word', (content) => content.replace('warning', 'error')],
])('a cache that was %s changes no result', (_, damage) => {
  const { lint, cacheFiles } = project()
  const expected = lint()
  const [file] = cacheFiles()
  writeFileSync(file, damage(readFileSync(file, 'utf8')))
  expect(lint()).toEqual(expected)
})

test('a cache that cannot be written changes no result', () => {
  const { lint, home } = project()
  writeFileSync(join(home, 'manwright'), 'a file in the way')
  expect(lint()).toEqual(lint('--no-cache'))
})

test('generated pages are counted, also from the cache', () => {
  const { lint } = project({ 'man1/pot.1': `.\\" Generated by help2man; do not edit.\n${UNTIDY}` })
  for (const run of [lint(), lint()]) expect(run.stdout).toContain('\n1 generated page got only basic checks')
})

test('a change to the other pages that vouch for a word is seen', () => {
  const odd = manPage('Wait until the temperture of the water falls.')
  const { expectSeen, write } = project({ 'man1/tea.1': odd, 'man1/pot.1': odd, 'man1/cup.1': UNTIDY })
  expectSeen(() => write('man1/cup.1', odd))
  expectSeen(() => write('man1/cup.1', UNTIDY))
})
