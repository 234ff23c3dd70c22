/** The hook and the command under the real pre-commit, lefthook, Yarn and Bun, which must be on the PATH. */
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { bin, folderWith } from '../support/cli.js'
import { checkoutAt, repositoryWith } from '../support/git.js'
import { FAULTY, FIXED, OLD } from '../support/hook.js'

const INSTALLING_MS = 900_000

/** Runs a program in the repository, and throws if it fails or does not end. */
const runner =
  ({ folder }, env) =>
  (program, ...args) =>
    execFileSync(program, args, {
      cwd: folder,
      env: { ...process.env, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: INSTALLING_MS,
    })

test(
  'pre-commit installs the hook from our last commit, and gets the fixes',
  () => {
    const rev = checkoutAt('.').git('rev-parse', 'HEAD').trim()
    const hooks = [{ id: 'manwright' }, { id: 'manwright-lint', stages: ['manual'] }]
    const config = { repos: [{ repo: resolve('.'), rev, hooks }] }
    const repo = repositoryWith({ 'tea.1': OLD, '.pre-commit-config.yaml': JSON.stringify(config) })
    const env = { PRE_COMMIT_HOME: folderWith() }
    runner(repo, env)('pre-commit', 'install', '--install-hooks')
    const commit = () => repo.tryGit(['commit', '--all', '-m', 'Change'], { env })
    repo.write({ 'tea.1': FAULTY })
    expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('mended 1 finding in tea.1') })
    expect([commit().status, repo.committed('tea.1')]).toEqual([0, FIXED])

    repo.write({ 'tea.1': FAULTY })
    const lintAll = () => runner(repo, env)('pre-commit', 'run', 'manwright-lint', '--all-files', '--hook-stage=manual')
    expect(lintAll).toThrow(expect.objectContaining({ stdout: expect.stringContaining('[sentence-per-line]') }))
    expect(repo.working('tea.1')).toBe(FAULTY)
  },
  INSTALLING_MS,
)

test('lefthook gets the fixes, and keeps unstaged edits', () => {
  const config = { 'pre-commit': { commands: { manwright: { run: `node '${bin}' hook run` } } } }
  const repo = repositoryWith({ 'tea.1': OLD, 'pot.1': OLD, 'lefthook.yml': JSON.stringify(config) })
  runner(repo)('lefthook', 'install')
  repo.stage({ 'tea.1': FAULTY, 'pot.1': FAULTY })
  repo.write({ 'tea.1': `${FAULTY}More.\n` })
  expect(repo.commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('tea.1: not fixed') })
  expect([repo.working('tea.1'), repo.staged('pot.1')]).toEqual([`${FAULTY}More.\n`, FIXED])

  // A run that fails to put the edits back leaves its patch behind.
  repo.write({ '.git/info/lefthook-unstaged.patch': repo.git('diff', '--unified=0') })
  repo.stage({ 'tea.1': FAULTY })
  expect([repo.commit().status, repo.committed('tea.1')]).toEqual([0, FIXED])
})

test(
  "with Yarn's Plug'n'Play, the hook fixes and a site has its search",
  () => {
    const packed = folderWith()
    execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', packed], { stdio: 'pipe' })
    const repo = repositoryWith({ 'man/tea.1': OLD, 'js/package.json': '{}', 'js/yarn.lock': '' })
    const env = {
      YARN_GLOBAL_FOLDER: folderWith(),
      YARN_NPM_REGISTRY_SERVER: execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim(),
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    }
    const yarn = (...args) => runner(repo, env)('yarn', '--cwd', 'js', ...args)
    yarn('add', '--dev', `manwright@file:${join(packed, readdirSync(packed)[0])}`)
    expect(existsSync(repo.path('js/.pnp.cjs'))).toBe(true)
    yarn('manwright', 'hook', 'install')
    repo.stage({ 'man/tea.1': FAULTY })
    expect(repo.tryGit(['commit', '-m', 'Change'], { env }).status).toBe(0)
    expect(repo.committed('man/tea.1')).toBe(FIXED)
    yarn('manwright', 'site', '../man')
    expect(repo.working('js/site/search/words/0.js')).toContain('tea')
  },
  INSTALLING_MS,
)

test('under Bun, site ends, and the hook needs no Node', () => {
  const repo = repositoryWith({ 'tea.1': OLD, 'pot.1.xz': readFileSync('test/input/fixtures/tea.1.xz') })
  const site = spawnSync('bun', [bin, 'site'], { cwd: repo.folder, encoding: 'utf8', timeout: 60_000 })
  expect(site).toMatchObject({ status: 0, stdout: expect.stringContaining('Published 2 pages') })

  const run = runner(repo)
  run('bun', bin, 'hook', 'install')
  repo.write({ 'node_modules/.bin/manwright': '#!/usr/bin/env node\n' }, { mode: 0o755 })
  const PATH = folderWith()
  symlinkSync(run('sh', '-c', 'command -v git').trim(), join(PATH, 'git'))
  repo.stage({ 'tea.1': FAULTY })
  expect(repo.tryGit(['commit', '-m', 'Change'], { env: { PATH } }).status).toBe(0)
  expect(repo.committed('tea.1')).toBe(FIXED)
})
