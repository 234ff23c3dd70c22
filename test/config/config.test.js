import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { describe, expect, test } from 'vitest'
import { findingsOf, folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const UNTIDY = manPage('Boil the water. Pour it.')
const configured = (settings, files = { 'tea.1': UNTIDY }) =>
  folderWith({ 'manwright.config.json': JSON.stringify(settings), ...files })
const untidy = (...names) => Object.fromEntries(names.map((name) => [name, UNTIDY]))
const filesOf = (...args) => findingsOf(...args).map((finding) => finding.split(':')[0])
const fitsSchema = new Ajv().compile(JSON.parse(readFileSync('manwright.schema.json')))

describe('pages and ignores', () => {
  const files = untidy('a/tea.1', 'a/old/tea.1', 'b/tea.1', 'b/tea.1.in')

  test.each([
    [{ pages: ['b'] }, ['b/tea.1.in']],
    [{ pages: ['*/tea.1'] }, ['a/tea.1', 'b/tea.1']],
    [{ ignores: ['old', '*.in'] }, ['a/tea.1', 'b/tea.1']],
    [{ ignores: ['/a', 'b/*', '!*.in'] }, ['b/tea.1.in']],
  ])('%j', (settings, expected) => {
    expect(filesOf(configured(settings, files))).toEqual(expected)
  })

  test('they start at the configuration, not at the current folder', () => {
    expect(filesOf(join(configured({ pages: ['b/tea.1'] }, files), 'a'))).toEqual(['../b/tea.1'])
  })

  test.each([
    [{ pages: ['c'] }, 'c: cannot read: no such file or folder (from "pages" in manwright.config.json)'],
    [{ pages: [] }, 'no page found in the "pages" of manwright.config.json;'],
    [{ ignores: ['a', 'b'] }, 'no page found in this folder; "ignores" in manwright.config.json leaves out all'],
  ])('%j is named as the reason that no page is found', (settings, message) => {
    const result = manwright(['lint'], { cwd: configured(settings, files) })
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  })

  test('an ignored page is taken when it is named', () => {
    expect(filesOf(configured({ ignores: ['a'] }, files), 'a/tea.1')).toEqual(['a/tea.1'])
  })
})

test('the nearest configuration holds, unless --config names one', () => {
  const cwd = configured(
    { rules: { 'sentence-per-line': 'error' } },
    { ...untidy('tea.1', 'old/tea.1'), 'old/manwright.config.json': '{"rules": {"sentence-per-line": "off"}}' },
  )
  expect(findingsOf(cwd)).toEqual(['tea.1:5 error sentence-per-line'])
  expect(findingsOf(cwd, '--config', 'old/manwright.config.json', '.')).toEqual([])
})

test('an override changes only what it names', () => {
  const page = manPage('Boil the water before you pour it over the leaves in the pot.')
  const rules = { 'line-length': { severity: 'warning', options: { limit: 40 } } }
  const overrides = [{ files: ['b/'], rules: { 'line-length': 'error' } }]
  expect(findingsOf(configured({ rules, overrides }, { 'a/tea.1': page, 'b/tea.1': page }))).toEqual([
    'a/tea.1:5 warning line-length',
    'b/tea.1:5 error line-length',
  ])
})

test('--preset wins over the configuration', () => {
  const cwd = configured({ preset: 'man-pages' }, { 'tea.1': manPage('Boil.\n.PP\nPour.') })
  expect(findingsOf(cwd, '--rule', 'paragraph-macro')).toHaveLength(1)
  expect(findingsOf(cwd, '--rule', 'paragraph-macro', '--preset', 'man-pages@5.13')).toEqual([])
})

test.each([
  [{ terms: { teapot: ['tea pot'] } }, 'Warm the tea pot.', 'preferred-term', [0, 1]],
  [{ abbreviations: ['Wgt.'] }, 'Add the Wgt. Assam leaves.', 'sentence-per-line', [1, 0]],
  [{ descriptorKinds: ['new'] }, 'The new descriptor\n.I fd\nis open.', 'file-descriptor', [1, 0]],
  [{ words: ['recieve'] }, 'The cups recieve the tea.', 'spelling', [1, 0]],
])("the project's own words reach the rules: %j", (settings, body, rule, counts) => {
  const count = (each) =>
    findingsOf(configured(each, { 'tea.1': manPage(body) })).filter((found) => found.endsWith(rule)).length
  expect([count({}), count(settings)]).toEqual(counts)
})

describe('rule modules', () => {
  const own = `export default [{ id: 'no-water', severity: 'warning', summary: 'No water.', options: { word: 'water' },
    check({ text }, report, { word }) {
      if (text.includes(word)) report({ start: text.indexOf(word), end: text.indexOf(word) + 1 }, 'Not this')
    } }]`
  const withModule = (source, settings) =>
    configured({ ruleModules: ['./own.mjs'], ...settings }, { 'tea.1': manPage('Boil the water.'), 'own.mjs': source })

  test('they are run, configured and explained like any rule', () => {
    expect(findingsOf(withModule(own))).toEqual(['tea.1:5 warning no-water'])
    const cwd = withModule(own, { rules: { 'no-water': { severity: 'error', options: { word: 'brew' } } } })
    expect(findingsOf(cwd)).toEqual(['tea.1:3 error no-water'])
    expect(manwright(['rules', 'no-water'], { cwd }).stdout).toContain('No water.')
  })

  test.each([
    ['export const rule = {}', 'its default export must be a rule'],
    ['export default { id: "x", severity: "grave" }', 'x needs a "severity"'],
    [own.replace('no-water', 'lost-line'), 'there is a rule "lost-line" already'],
    ['throw new Error("out of tea")', 'out of tea'],
  ])('a bad one is named: %#', (source, cause) => {
    const { status, stderr } = manwright(['lint'], { cwd: withModule(source) })
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringContaining(`"./own.mjs" of "ruleModules": ${cause}`),
    })
  })
})

describe('mistakes', () => {
  const messageFor = (cwd) => {
    const { status, stdout, stderr } = manwright(['lint', '--format', 'json'], { cwd })
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
    return stderr
  }
  const limit = (options) => ({ rules: { 'line-length': { options } } })

  test.each([
    [{ ignore: [] }, 'there is no key "ignore"; the nearest is "ignores"'],
    [{ hook: { scop: 'files' } }, 'there is no key "hook.scop"; the nearest is "scope"'],
    [{ exclude: [] }, 'there is no key "exclude"; the keys here are preset, pages, ignores,'],
    [{ title: 'Tea' }, 'there is no key "title"; it belongs in "site"'],
    [{ site: { pages: [] } }, 'there is no key "site.pages"; it belongs at the top level'],
    [
      { rules: { 'line-length': { limit: 9 } } },
      `there is no key "rules.line-length.limit"; the keys here are severity, options; a rule's own`,
    ],
    [{ rules: { 'line-length': ['error', {}] } }, '"rules.line-length" must be a severity, or an object with'],
    [{ pages: 'man' }, '"pages" must be a list, not "man"'],
    [{ overrides: [{}] }, '"overrides[0].files" is missing'],
    [{ rules: { 'lost-line': 'warn' } }, '"rules.lost-line" must be one of off, on, hint, warning, error, not "warn"'],
    [{ rules: { 'lost-line': 2 } }, '"rules.lost-line" must be one of off, on, hint, warning, error, not 2'],
    [{ rules: { 'lost-line': { level: 'off' } } }, 'there is no key "rules.lost-line.level"'],
    [{ rules: ['lost-line'] }, '"rules" must be an object'],
    [limit({ limt: 3 }), 'there is no key "rules.line-length.options.limt"; the nearest is "limit"'],
    [limit({ limit: '3' }), '"rules.line-length.options.limit" must be a number, not "3"'],
    [[], 'the configuration must be an object'],
  ])('%j is refused, by the schema too', (settings, message) => {
    expect(messageFor(configured(settings))).toContain(`manwright: manwright.config.json: ${message}`)
    expect(fitsSchema(settings)).toBe(false)
  })

  test.each([
    [{ preset: 'recomended' }, 'there is no preset "recomended" (in "preset"); the nearest is "recommended"'],
    [
      { overrides: [{ files: ['none'], rules: { 'lost-lines': 'off' } }] },
      'there is no rule "lost-lines" (in "overrides[0].rules"); the nearest is "lost-line"',
    ],
  ])('%j is refused once, not for each page', (settings, message) => {
    expect(messageFor(configured(settings, untidy('a.1', 'b.1')))).toBe(
      `manwright: manwright.config.json: ${message}\n`,
    )
  })

  test.each([
    ['{\n  "pages": [] // none\n  "rules": {}\n}', '3:3'],
    ['{\n  "pages": ["man",,]\n}', '2:19'],
    ['{} /* open', '1:4'],
    ['', '1:1'],
    ['{\n  "preset": recommended\n}', '2:13'],
  ])('a syntax error has a place: %j', (source, place) => {
    const cwd = folderWith({ 'tea.1': UNTIDY, 'manwright.config.json': source })
    expect(messageFor(cwd)).toContain(`manwright.config.json:${place}: this is not valid JSON`)
  })
})

test('comments and trailing commas are read', () => {
  const source = '// Ours.\n{\n  "pages": ["a.1", /* "b.1", */],\n  "$schema": "https://example.org/*x*/",\n}'
  expect(filesOf(folderWith({ ...untidy('a.1', 'b.1'), 'manwright.config.json': source }))).toEqual(['a.1'])
})

test("the manual's example is valid", () => {
  const example = /^\{$.*^\}$/ms.exec(readFileSync('pages/manwright-config.5', 'utf8'))[0].replaceAll('\\-', '-')
  const settings = JSON.parse(example)
  expect(fitsSchema(settings)).toBe(true)
  expect(filesOf(configured(settings, untidy('man/tea.1', 'man/imported/tea.1')))).toEqual(['man/tea.1'])
})
