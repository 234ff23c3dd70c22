/** Holds the library and the command to the same findings, for every key of the configuration. */
import { expect, onTestFinished, test, vi } from 'vitest'
import { settingsSchema } from '../../src/config/schema.js'
import { lint } from '../../src/core.js'
import { openProject } from '../../src/project/index.js'
import { folderWith } from '../support/cli.js'
import { CONVERTER, sourcePage } from '../support/converter.js'
import { repositoryWith } from '../support/git.js'
import { manPage } from '../support/pages.js'

const UNTIDY = 'Boil the water. Pour it.'
const PAGES = {
  'man1/tea.1': manPage(`${UNTIDY}\n.PP\nAdd the Wgt. Assam leaves to the tea pot.`),
  'man2/pour.2': manPage('The new descriptor\n.I fd\nis open. ', 'pour', '2'),
}
const OWN_RULE = `export default {
  id: 'own', severity: 'error', summary: '', check: (_, report) => report({ start: 0, end: 1 }, 'Own') }`

/**
 * For each key, a `value` and any `files` that it needs. It must change the findings, unless it is `idle`.
 * `core` says that `lint()` takes the key too, and `staged` that it bears only on what is staged.
 */
const CASES = {
  $schema: { value: './schema.json', idle: true },
  preset: { value: 'man-pages', core: true },
  pages: { value: ['man2'] },
  ignores: { value: ['*.2'] },
  fragments: { value: ['*.inc'], files: { 'man1/part.inc': 'Warm the the pot.\n' } },
  converters: {
    value: [{ files: ['*.adoc'], command: [process.execPath, CONVERTER] }],
    files: { 'man1/pot.1.adoc': sourcePage('Warm the the pot.', 'pot') },
  },
  rules: { value: { 'sentence-per-line': 'error' }, core: true },
  overrides: { value: [{ files: ['man1/*'], rules: { 'sentence-per-line': 'off' } }] },
  terms: { value: { teapot: ['tea pot'] }, core: true },
  abbreviations: { value: ['Wgt.'], core: true },
  descriptorKinds: { value: ['new'], beside: { preset: 'man-pages' }, core: true },
  words: { value: ['recieve'], files: { 'man1/cup.1': manPage('The cups recieve the tea.', 'cup') }, core: true },
  ruleModules: { value: ['own.mjs'], files: { 'own.mjs': OWN_RULE } },
  baseline: {
    value: 'known.json',
    files: { 'known.json': JSON.stringify({ version: 1, pages: { 'man1/tea.1': { 'sentence-per-line': [UNTIDY] } } }) },
  },
  hook: { value: { scope: 'files' }, staged: true },
  stamp: { value: { colophon: ['Tea.'] }, idle: true },
  site: { value: { title: 'Tea' }, idle: true },
}

const configOf = (settings) => ({ 'manwright.config.json': JSON.stringify(settings) })
const withoutEdits = (findings) => findings.map(({ edits, ...fields }) => fields)

test('every key has a case', () => {
  expect(Object.keys(CASES).sort()).toEqual(Object.keys(settingsSchema.entries).sort())
})

test.each(Object.entries(CASES))('%s', async (key, { value, beside = {}, files, idle = false, core, staged }) => {
  vi.stubEnv('XDG_CACHE_HOME', folderWith())
  onTestFinished(vi.unstubAllEnvs)
  const repo = repositoryWith(staged && PAGES)
  repo.write({ ...PAGES, ...files, ...configOf(beside) })
  if (staged) repo.stage({ 'man1/tea.1': `${PAGES['man1/tea.1']}Wait. Drink.\n` })
  const check = (project) => (staged ? project.checkStaged() : project.lintFiles())
  const without = await check(openProject(repo.folder))

  const settings = { ...beside, [key]: value }
  repo.write(configOf(settings))
  const project = openProject(repo.folder)
  const report = await check(project)
  const { stdout, stderr } = repo.manwright('lint', '--format', 'json', staged ? '--staged' : '--no-cache')
  expect({ stderr, failures: report.failures }).toEqual({ stderr: '', failures: [] })
  expect(withoutEdits(report.findings)).toEqual(JSON.parse(stdout))
  expect(JSON.stringify(report.findings) === JSON.stringify(without.findings)).toBe(idle)
  expect(await check(project), 'from the cache').toEqual(report)
  if (!core) expect(() => lint('', settings)).toThrow('has a meaning only in manwright.config.json')
  if (staged) return

  for (const path of report.files) {
    const expected = report.findings.filter(({ file }) => file === path)
    const text = repo.working(path)
    expect((await project.lintText(text, { path })).findings).toEqual(expected)
    if (core) expect(lint(text, { name: path, ...settings }).map((each) => ({ file: path, ...each }))).toEqual(expected)
  }
})
