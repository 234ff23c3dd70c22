import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readlinkSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bin, folderWith, manwright } from '../support/cli.js'
import { checkoutAt, repositoryWith } from '../support/git.js'
import { atEveryStep, FAULTY, FIXED, hookedRepository, OLD } from '../support/hook.js'

const HOOK = '.git/hooks/pre-commit'
const LOGGING = '#!/bin/sh\necho ran >>.git/log\n'

function withHook(script, mode = 0o750) {
  const repo = repositoryWith({ 'tea.1': OLD })
  repo.write({ [HOOK]: script }, { mode })
  return repo
}

function expectHookToFix(repo, options) {
  repo.stage({ 'tea.1': FAULTY })
  expect(repo.tryGit(['commit', '-m', 'Change'], options).status).toBe(0)
  expect(repo.committed('tea.1')).toBe(FIXED)
}

/** The environment of a graphical client, whose PATH has git and no Node. */
function barePath() {
  const folder = folderWith()
  symlinkSync(execSync('command -v git').toString().trim(), join(folder, 'git'))
  return { env: { PATH: folder } }
}

/** Installs the hook from a copy of manwright in the repository's `node_modules`, as npm lays it out. */
function installLocally(repo) {
  const copy = repo.path('node_modules/manwright')
  cpSync(dirname(bin), join(copy, 'dist'), { recursive: true })
  repo.write({ 'node_modules/manwright/package.json': '{ "type": "module" }' })
  mkdirSync(repo.path('node_modules/.bin'))
  symlinkSync('../manwright/dist/manwright.js', repo.path('node_modules/.bin/manwright'))
  execSync('node_modules/.bin/manwright hook install', { cwd: repo.folder, stdio: 'pipe' })
}

test('uninstall leaves nothing, and both can be run twice', () => {
  const repo = hookedRepository()
  expect(repo.manwright('hook', 'install')).toMatchObject({ status: 0, stderr: `Renewed the hook at ${HOOK}.\n` })
  expect(readdirSync(repo.path('.git/hooks'))).toEqual(['pre-commit'])
  expect(repo.manwright('hook', 'uninstall').stderr).toBe(`Removed the hook at ${HOOK}.\n`)
  expect(readdirSync(repo.path('.git/hooks'))).toEqual([])
  expect(repo.manwright('hook', 'uninstall')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^There is no/),
  })
})

describe('an existing hook', () => {
  test('runs once a commit, and comes back with its mode', () => {
    const repo = withHook(LOGGING)
    repo.manwright('hook', 'install')
    repo.manwright('hook', 'install')
    expectHookToFix(repo)
    expect(repo.working('.git/log')).toBe('ran\n')
    repo.manwright('hook', 'uninstall')
    expect(readdirSync(repo.path('.git/hooks'))).toEqual(['pre-commit'])
    expect([repo.working(HOOK), statSync(repo.path(HOOK)).mode & 0o777]).toEqual([LOGGING, 0o750])
  })

  test('that fails stops the commit before anything is fixed', () => {
    const repo = withHook('#!/bin/sh\necho refused >&2\nexit 3\n')
    repo.manwright('hook', 'install')
    repo.stage({ 'tea.1': FAULTY })
    expect(repo.commit()).toMatchObject({ status: 1, stderr: 'refused\n' })
    expect([repo.committed('tea.1'), repo.staged('tea.1'), repo.working('tea.1')]).toEqual([OLD, FAULTY, FAULTY])
  })

  test('that was switched off stays off', () => {
    const repo = withHook('#!/bin/sh\nexit 3\n', 0o644)
    repo.manwright('hook', 'install')
    expectHookToFix(repo)
  })

  test('that goes by its own name still sees it', () => {
    const repo = withHook('#!/bin/sh\nbasename "$0" >.git/log\n')
    repo.manwright('hook', 'install')
    expectHookToFix(repo)
    expect(repo.working('.git/log')).toBe('pre-commit\n')
  })

  test('that is a symbolic link stays one, and its target is untouched', () => {
    const repo = repositoryWith({ 'tea.1': OLD })
    repo.write({ 'tools/check': LOGGING, '.git/hooks/other': '' }, { mode: 0o755 })
    symlinkSync('../../tools/check', repo.path(HOOK))
    repo.manwright('hook', 'install')
    expectHookToFix(repo)
    expect([repo.working('.git/log'), repo.working('tools/check')]).toEqual(['ran\n', LOGGING])
    repo.manwright('hook', 'uninstall')
    expect(readlinkSync(repo.path(HOOK))).toBe('../../tools/check')
  })

  test('that has replaced ours is overwritten by neither command', () => {
    const repo = withHook(LOGGING)
    repo.manwright('hook', 'install')
    repo.write({ [HOOK]: '#!/bin/sh\n' })
    expect(repo.manwright('hook', 'install')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/already kept/),
    })
    repo.manwright('hook', 'uninstall')
    expect([repo.working(HOOK), repo.working(`${HOOK}.before-manwright`)]).toEqual(['#!/bin/sh\n', LOGGING])
  })

  test('outlasts a kill at each step of installing', () => {
    const repo = withHook(LOGGING)
    const steps = atEveryStep('kill', (mishap) => {
      const { stderr } = manwright(['hook', 'install'], { cwd: repo.folder, ...mishap })
      if (stderr.includes('mishap')) expect(repo.working(HOOK)).toBe(LOGGING)
      expect(repo.manwright('hook', 'install').status).toBe(0)
      repo.manwright('hook', 'uninstall')
      expect([repo.working(HOOK), readdirSync(repo.path('.git/hooks'))]).toEqual([LOGGING, ['pre-commit']])
      return stderr
    })
    expect(steps).toContain('renameSync')
  })
})

test('a hook in a later format is left to the release that wrote it', () => {
  const repo = withHook('#!/bin/sh\n# manwright hook, format 2\n')
  for (const action of ['install', 'uninstall']) expect(repo.manwright('hook', action).stderr).toContain('newer')
})

describe('core.hooksPath', () => {
  test('inside the repository is used, also from a subfolder', () => {
    const repo = repositoryWith({ 'tea.1': OLD, 'src/main.c': '' })
    repo.git('config', 'core.hooksPath', '.githooks')
    expect(checkoutAt(repo.path('src')).manwright('hook', 'install').stderr).toContain('../.githooks/pre-commit')
    expectHookToFix(repo)
  })

  test('outside it needs --force', () => {
    const [repo, shared] = [repositoryWith({ 'tea.1': OLD }), folderWith()]
    repo.git('config', 'core.hooksPath', shared)
    expect(repo.manwright('hook', 'install')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') })
    expect(readdirSync(shared)).toEqual([])
    expect(repo.manwright('hook', 'install', '--force').status).toBe(0)
    expectHookToFix(repo)
    expect(repo.manwright('hook', 'uninstall').status).toBe(2)
  })

  test('set for the user is shared, though it lies in this repository', () => {
    const repo = repositoryWith()
    repo.write({ gitconfig: `[core]\nhooksPath = ${repo.path('hooks')}\n` })
    const env = { GIT_CONFIG_GLOBAL: repo.path('gitconfig') }
    expect(manwright(['hook', 'install'], { cwd: repo.folder, env }).status).toBe(2)
    expect(existsSync(repo.path('hooks'))).toBe(false)
  })
})

test('the hook works with a bare PATH', () => {
  expectHookToFix(hookedRepository(), barePath())
})

test('a local install is found after the checkout has moved', () => {
  const repo = repositoryWith({ 'tea.1': OLD })
  installLocally(repo)
  const moved = checkoutAt(join(folderWith(), "it's moved"))
  execSync(`mv "${repo.folder}" "${moved.folder}"`)
  expectHookToFix(moved, barePath())
})

test('without manwright, other commits pass, and one with a page is told how to remove the hook', () => {
  const repo = withHook(LOGGING)
  installLocally(repo)
  rmSync(repo.path('node_modules'), { recursive: true })
  repo.stage({ 'main.c': '' })
  expect(repo.tryGit(['commit', '-m', 'Change'], barePath())).toMatchObject({ status: 0, stderr: '' })

  repo.stage({ 'tea.1': FAULTY })
  const { status, stderr } = repo.tryGit(['commit', '-m', 'Change'], barePath())
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot find manwright.*\n.*manwright hook install/)])
  execSync(/To remove the hook, run: (.*)/.exec(stderr)[1])
  expect(repo.working(HOOK)).toBe(LOGGING)
})

test.each([
  [['hook'], 'hook needs one of'],
  [['hook', 'instal'], '"install"'],
  [['hook', 'run', 'tea.1'], 'takes no operand'],
  [['hook', 'install'], 'not in a git repository'],
])('%j is a mistake', (args, message) => {
  expect(manwright(args, { cwd: folderWith() })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})
