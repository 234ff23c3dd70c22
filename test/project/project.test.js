/** The tests run in the checkout's folder, so a path that is not taken from the project's is missed. */
import { readFileSync, symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { lintPage } from '../../src/lint/lint.js'
import { openProject } from '../../src/project/index.js'
import { folderWith } from '../support/cli.js'
import { withEdits } from '../support/edits.js'
import { checkoutAt, repositoryWith } from '../support/git.js'
import { manPage } from '../support/pages.js'

vi.mock('../../src/lint/lint.js', { spy: true })

const UNTIDY = manPage('Boil it. Pour it.')
const TIDY = manPage('Boil it.\nPour it.')
const CLEAN = { findings: [], failures: [], warnings: [] }

const placesIn = ({ findings }) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`)

test.each(['\n', '\r\n'])('findings have their edits, also from the cache, with %j', async (lineEnd) => {
  vi.stubEnv('XDG_CACHE_HOME', folderWith())
  onTestFinished(vi.unstubAllEnvs)
  const [untidy, tidy] = [UNTIDY, TIDY].map((page) => page.replaceAll('\n', lineEnd))
  const project = openProject(folderWith({ 'man1/tea.1': untidy }))
  lintPage.mockClear()
  for (const report of [await project.lintFiles(), await project.lintFiles()]) {
    expect(placesIn(report)).toEqual(['man1/tea.1:5 sentence-per-line'])
    expect(withEdits(untidy, report.findings)).toBe(tidy)
  }
  expect(lintPage).toHaveBeenCalledTimes(1)
})

test('a page that cannot be read is a failure under the name that was given, and the others are done', async () => {
  const folder = folderWith({ 'tea.1': UNTIDY, 'pdf.1': '%PDF-1.4' })
  const report = await openProject(folder).lintFiles(['gone.1', '', 'pdf.1', join(folder, 'tea.1')])
  expect(report.failures).toEqual([
    'gone.1: cannot read: no such file or folder',
    ': cannot read: no such file or folder',
    'pdf.1: cannot read: it is a PDF file, not a page',
  ])
  expect(report.files).toEqual([join(folder, 'tea.1')])
})

test.each([
  [{ 'manwright.config.json': '{', 'tea.1': TIDY }, {}, /^manwright.config.json:1:2: /],
  [{ 'tea.1': TIDY }, { config: 'gone.json' }, /^gone.json: cannot read/],
  [{ 'tea.1': TIDY }, { baseline: 'gone.json' }, /^gone.json: there is no such baseline/],
  [{ 'tea.1': TIDY }, { only: ['lost-lines'] }, /the nearest is "lost-line"/],
  [{ 'notes.txt': '' }, {}, /^no page found/],
])('what would end the command rejects (%#)', async (files, options, message) => {
  await expect(openProject(folderWith(files), options).lintFiles()).rejects.toThrow(message)
})

test('a wrong call says what is wrong', async () => {
  const folder = folderWith({ 'tea.1': TIDY })
  expect(() => openProject(join(folder, 'gone'))).toThrow('gone: cannot open: no such file or folder')
  expect(() => openProject(join(folder, 'tea.1'))).toThrow('it is not a folder')
  expect(() => openProject(folder, { terms: {} })).toThrow('there is no option "terms"')
  await expect(openProject(folder).lintFiles('tea.1')).rejects.toThrow('a list of paths')
  await expect(openProject(folder).lintText(Buffer.from(TIDY))).rejects.toThrow('must be a string')
  await expect(openProject(folder).fixFiles([], { dryRun: true })).rejects.toThrow('there is no option "dryRun"')
  await expect(openProject(folder).lintText(TIDY, { name: 'tea.1.md' })).rejects.toThrow('the options are path, lines')
  await expect(openProject(folder).lintText(TIDY, 'tea.1.md')).rejects.toThrow('an object of options')
  await expect(openProject(folder).lintText(TIDY, { lines: [[1, 2]] })).rejects.toThrow('a list of {first, last}')
})

test('includes, ignored files and the language folder are found from the project', async () => {
  const folder = folderWith({
    'ru/.gitignore': 'built.1\n',
    'ru/man1/built.1': UNTIDY,
    'ru/man1/link.1': '.so man1/tea.1\n',
    'ru/man1/tea.1': Buffer.from(manPage('\xfe\xc1\xca\xce\xc9\xcb.'), 'latin1'),
  })
  const report = await openProject(join(folder, 'ru')).lintFiles(['man1'])
  expect(report).toMatchObject({ files: ['man1/link.1', 'man1/tea.1'], failures: [], warnings: [] })
  expect(placesIn(report).filter((place) => place.includes('link.1'))).toEqual([])
})

test('unsaved text is checked and fixed in place of its file, on the lines that are asked for', async () => {
  const folder = folderWith({ 'tea.1': TIDY })
  const project = openProject(folder)
  const text = `${UNTIDY}Wait. Drink.\n`.replaceAll('\n', '\r\n')
  const where = { path: 'tea.1', lines: [{ first: 6, last: 6 }] }
  expect(placesIn(await project.lintText(text, where))).toEqual(['tea.1:6 sentence-per-line'])
  const fixed = { ...CLEAN, fixed: 1, changed: ['tea.1'], text: text.replace('Wait. ', 'Wait.\r\n') }
  expect(await project.fixText(text, where)).toMatchObject(fixed)
  expect(readFileSync(join(folder, 'tea.1'), 'utf8')).toBe(TIDY)
  expect(placesIn(await project.lintText(UNTIDY))).toEqual(['<text>:5 sentence-per-line'])
})

test('an open project sees a page that is added to the manual', async () => {
  const { folder, write } = checkoutAt(folderWith({ 'man2/cup.2': '', 'man3/steep.3': '' }))
  const project = openProject(folder, { only: ['xref-target'] })
  const lint = () => project.lintText(manPage('See\n.BR steep (2).', 'cup', '2'), { path: 'man2/cup.2' })
  expect(placesIn(await lint())).toEqual(['man2/cup.2:6 xref-target'])
  write({ 'man2/steep.2': '' })
  expect(await lint()).toMatchObject(CLEAN)
})

test('a project that is opened again has the edited rule module', async () => {
  const { folder, write, path } = checkoutAt(folderWith({ 'manwright.config.json': '{"ruleModules": ["own.mjs"]}' }))
  for (const [time, message] of ['Old', 'New'].entries()) {
    const check = `(_, report) => report({ start: 0, end: 1 }, '${message}')`
    write({ 'own.mjs': `export default { id: 'own', severity: 'error', summary: '', check: ${check} }` })
    utimesSync(path('own.mjs'), time, time)
    expect((await openProject(folder).lintText(TIDY)).findings).toMatchObject([{ message }])
  }
})

test('fixFiles writes the lines changed since a commit, and no file that is not a page', async () => {
  const repo = repositoryWith({ 'doc/tea.1': UNTIDY })
  repo.write({ 'doc/tea.1': `${UNTIDY}Wait. Drink.\n`, 'doc/notes': 'One. Two.\n' })
  const report = await openProject(repo.path('doc')).fixFiles(['tea.1', 'notes'], { since: 'HEAD' })
  expect(report).toMatchObject({ fixed: 1, changed: ['tea.1'], failures: [expect.stringMatching(/^notes: not fixed/)] })
  expect(repo.working('doc/tea.1')).toBe(`${UNTIDY}Wait.\nDrink.\n`)
})

test('checkStaged writes only if asked, also through a link to a folder of the checkout', async () => {
  const repo = repositoryWith({ 'doc/README': '' })
  repo.stage({ 'man1/tea.1': UNTIDY })
  const link = join(folderWith(), 'link')
  symlinkSync(repo.path('doc'), link)
  const project = openProject(link)
  expect(placesIn(await project.checkStaged())).toEqual(['../man1/tea.1:5 sentence-per-line'])
  expect(repo.staged('man1/tea.1')).toBe(UNTIDY)
  expect(await project.checkStaged(['../man1'], { fix: true })).toMatchObject({ ...CLEAN, changed: ['../man1/tea.1'] })
  expect([repo.staged('man1/tea.1'), repo.working('man1/tea.1')]).toEqual([TIDY, TIDY])
})
