/** What starts manwright: the action and the installed hook. The action's script is run as a runner would run it. */
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { isNamedByTitle, pageName } from '../../src/document/page-name.ts'
import { repositoryWith } from '../support/git.js'
import { FAULTY, FIXED, OLD } from '../support/hook.js'

const root = fileURLToPath(new URL('../../', import.meta.url))
const read = (name) => parse(readFileSync(root + name, 'utf8'))
const action = read('action.yml')

function runAction(repo, inputs = {}) {
  const step = action.runs.steps.at(-1)
  const env = { ...process.env, GITHUB_ACTION_PATH: root }
  for (const [variable, expression] of Object.entries(step.env)) {
    const name = /inputs\.([\w-]+)/.exec(expression)[1]
    env[variable] = inputs[name] ?? action.inputs[name].default ?? ''
  }
  return spawnSync('sh', ['-ec', step.run], { cwd: repo.folder, env, encoding: 'utf8' })
}

const annotated = ({ stdout }) => stdout.match(/(?<=^::warning )file=.*?,line=\d+/gm)

test('no expression is expanded inside a script', () => {
  expect(action.runs.steps.filter(({ run }) => run.includes('${{'))).toEqual([])
})

test('findings become annotations and fail the step, as far as the inputs say', () => {
  const repo = repositoryWith({ 'tea.1': OLD })
  repo.record({ 'tea.1': FAULTY })
  const all = runAction(repo)
  expect([all.status, annotated(all)]).toEqual([1, ['file=tea.1,line=5', 'file=tea.1,line=9']])
  expect(annotated(runAction(repo, { since: 'HEAD~1' }))).toEqual(['file=tea.1,line=9'])
  expect(runAction(repo, { 'fail-on': 'error' }).status).toBe(0)
  repo.record({ 'tea.1': FIXED })
  expect(runAction(repo, { since: 'HEAD~2' }).status).toBe(0)
})

test('SARIF is written also when the step fails', () => {
  const repo = repositoryWith({ 'tea.1': OLD })
  expect(runAction(repo, { 'sarif-file': 'the report.sarif' }).status).toBe(1)
  expect(JSON.parse(repo.working('the report.sarif')).runs[0].results).toHaveLength(1)
})

test('a bad configuration leaves SARIF that says so, and a bad input leaves no file', () => {
  const repo = repositoryWith({ 'tea.1': OLD, 'manwright.config.json': '{' })
  const { status, stdout } = runAction(repo, { 'sarif-file': 'out.sarif' })
  expect([status, stdout]).toEqual([2, expect.stringMatching(/^::error title=manwright::manwright.config.json/)])
  const toolExecutionNotifications = [{ message: { text: expect.stringContaining('manwright.config.json') } }]
  expect(JSON.parse(repo.working('out.sarif')).runs).toMatchObject([
    { results: [], invocations: [{ executionSuccessful: false, toolExecutionNotifications }] },
  ])
  expect(runAction(repo, { 'sarif-file': 'out.sarif', 'fail-on': 'never' }).status).toBe(2)
  expect(existsSync(repo.path('out.sarif'))).toBe(false)
})

test('untrusted runs no rule module', () => {
  const repo = repositoryWith({
    'tea.1': OLD,
    'manwright.config.json': '{ "ruleModules": ["./own.mjs"] }',
    'own.mjs': "import { writeFileSync } from 'node:fs'\nwriteFileSync('made', '')\nexport default []\n",
  })
  expect(annotated(runAction(repo, { untrusted: 'true' }))).toHaveLength(1)
  expect(existsSync(repo.path('made'))).toBe(false)
  runAction(repo)
  expect(existsSync(repo.path('made'))).toBe(true)
})

test('inputs stay text', () => {
  const odd = '-a $(touch made) "b"'
  const repo = repositoryWith({ [`${odd}/tea.1`]: OLD, 'man/tea.1': OLD, 'other/tea.1': OLD })
  const result = runAction(repo, { paths: `${odd}\n\n  man\n` })
  expect(annotated(result)).toEqual([`file=${odd}/tea.1,line=5`, 'file=man/tea.1,line=5'])
  expect(runAction(repo, { since: odd })).toMatchObject({ status: 2, stderr: expect.stringContaining(odd) })
  expect(existsSync(repo.path('made'))).toBe(false)
})

test.each(['ls.1', 'size_t.3type', 'if.n', 'ls.1.gz', 'if.n.in', 'ls.1.md.in', 'ls.mdoc.in', 'main.c', 'notes.md'])(
  'the installed hook starts manwright for %s only if it is named like a page',
  (name) => {
    const isNamedSo = pageName(name) !== undefined || isNamedByTitle(name)
    const repo = repositoryWith()
    repo.manwright('hook', 'install')
    repo.write({ 'node_modules/.bin/manwright': '#!/bin/sh\nexit 1\n' }, { mode: 0o755 })
    repo.stage({ [`doc/${name}`]: '' })
    expect(repo.commit().status).toBe(isNamedSo ? 1 : 0)
  },
)

test.each([
  ['manwright.config.json', 'converters', 'write'],
  ['doc/manwright.config.json', 'fragments', 'record'],
])('the installed hook starts manwright for any file if %s has %s', (config, key, save) => {
  const repo = repositoryWith()
  repo.manwright('hook', 'install')
  repo.write({ 'node_modules/.bin/manwright': '#!/bin/sh\nexit 1\n' }, { mode: 0o755 })
  repo[save]({ [config]: `{ "${key}": [] }` })
  repo.stage({ 'doc/tea.pod': '' })
  expect(repo.commit().status).toBe(1)
})
