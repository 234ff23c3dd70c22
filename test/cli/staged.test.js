/** What the hook and `--staged` look at, and what they say. */
import { copyFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'
import { checkoutAt, repositoryWith } from '../support/git.js'
import { BROKEN, configured, FAULTY, FIXED, hookedRepository, OLD, pageWith } from '../support/hook.js'

function stagedIn(files, staged = { 'tea.1': FAULTY }) {
  const repo = hookedRepository({ 'tea.1': OLD, ...files })
  repo.stage(staged)
  return repo
}

const placesIn = ({ stdout }) => JSON.parse(stdout).map(({ file, line }) => `${file}:${line}`)

describe('the hook', () => {
  test('stops the commit for what remains, and says what to do', () => {
    const repo = stagedIn({}, { 'tea.1': BROKEN })
    const { status, stderr } = repo.commit()
    expect([status, repo.committed('tea.1')]).toEqual([1, OLD])
    expect(stderr).toMatch(/^tea\.1:9:.*XYZZY.*commit stopped: 1 finding remains.*git add.*--no-verify\n$/s)
    expect(stderr).not.toContain('unstaged')
    repo.write({ 'tea.1': FIXED })
    expect(repo.commit().stderr).toContain('there are unstaged edits in tea.1')
  })

  test('can take whole files', () => {
    const repo = stagedIn(configured({ hook: { scope: 'files' } }))
    expect(repo.commit().status).toBe(0)
    expect(repo.committed('tea.1')).toBe(FIXED.replace('pot. Empty', 'pot.\nEmpty'))
  })

  test('can check without fixing', () => {
    const repo = stagedIn(configured({ hook: { fix: 'none' } }))
    expect(repo.commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('manwright fix --staged\n') })
    expect([repo.staged('tea.1'), repo.working('tea.1')]).toEqual([FAULTY, FAULTY])
    expect(repo.manwright('fix', '--staged').status).toBe(0)
    expect(repo.commit().status).toBe(0)
  })

  test('makes unsafe fixes only if told to', () => {
    const settings = { preset: 'man-pages', terms: { teapot: ['tea-pot'] } }
    const repo = stagedIn(configured(settings), { 'tea.1': pageWith('Rinse the tea-pot.\n') })
    expect(repo.commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('fix --staged --unsafe') })
    repo.write(configured({ ...settings, hook: { fix: 'unsafe' } }))
    expect(repo.commit().status).toBe(0)
    expect(repo.committed('tea.1')).toBe(pageWith('Rinse the teapot.\n'))
  })

  test.each([
    ['ignored pages', { ignores: ['old'] }],
    ['pages outside the configured folder', { pages: ['man'] }],
    ['pages outside the configured glob', { pages: ['man/*.1'] }],
  ])('passes over %s', (_, settings) => {
    const repo = stagedIn(configured(settings), { 'old/tea.1': BROKEN, 'man/tea.1': FAULTY })
    expect(repo.commit().status).toBe(0)
    expect(repo.committed('old/tea.1')).toBe(BROKEN)
    expect(repo.committed('man/tea.1')).toContain('once.\nServe')
  })

  test('passes over files that are only named like pages', () => {
    const repo = stagedIn({}, { 'syslog.1': 'Started. Stopped. \n', 'libtea.so.1': '\x7fELF\0\0' })
    expect(repo.commit()).toMatchObject({ status: 0, stderr: '' })
  })

  test('obeys the baseline', () => {
    const repo = repositoryWith({ 'tea.1': BROKEN })
    repo.manwright('lint', '--write-baseline', 'known.json')
    repo.manwright('hook', 'install')
    repo.stage({ ...configured({ baseline: 'known.json', hook: { scope: 'files' } }), 'tea.1': `${BROKEN}More.\n` })
    expect(repo.commit()).toMatchObject({ status: 0, stderr: '' })
  })

  test.each([
    ['a faulty configuration', configured({ hook: { fix: 'saef' } }), 'saef'],
    ['a page that cannot be read', { 'man1/pot.1': '%PDF-1.4' }, 'man1/pot.1: cannot read'],
  ])('stops the commit for %s', (_, files, message) => {
    const { status, stderr } = stagedIn({}, { 'tea.1': FIXED, ...files }).commit()
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
    expect(stderr).toContain('commit stopped')
  })

  test('works in a SHA-256 repository, as --since does', () => {
    const repo = repositoryWith(undefined, '--object-format=sha256')
    repo.manwright('hook', 'install')
    repo.stage({ 'tea.1': FAULTY })
    expect(repo.commit().status).toBe(0)
    expect(repo.committed('tea.1')).not.toBe(FAULTY)
    repo.write({ 'tea.1': OLD })
    expect(placesIn(repo.manwright('lint', '--since', 'HEAD', '--format', 'json'))).toEqual(['tea.1:5'])
  })

  test('leaves the index to the pre-commit framework', () => {
    const repo = stagedIn({})
    const { status } = manwright(['hook', 'run'], { cwd: repo.folder, env: { PRE_COMMIT: '1' } })
    expect([status, repo.staged('tea.1'), repo.working('tea.1')]).toEqual([1, FAULTY, FIXED])
  })

  describe('under lefthook', () => {
    /** Takes the unstaged edit of tea.1 away, as lefthook does. */
    function hideEdit(repo) {
      repo.write({ 'tea.1': `${repo.staged('tea.1')}More.\n` })
      repo.write({ '.git/info/lefthook-unstaged.patch': repo.git('diff', '--binary', '--unified=0') })
      repo.git('stash', 'store', '--message', 'lefthook auto backup', repo.git('stash', 'create').trim())
      repo.git('checkout', '--', 'tea.1')
    }

    test('only checks a page whose edits are held, says so, and fixes the others', () => {
      const repo = stagedIn({})
      repo.stage({ 'pot.1': FAULTY })
      hideEdit(repo)
      const { status, stderr } = repo.commit()
      expect(stderr).toContain('tea.1: not fixed, because lefthook holds its unstaged edits')
      expect(stderr).toContain('manwright fix --staged\n')
      expect([status, repo.staged('tea.1'), repo.working('tea.1')]).toEqual([1, FAULTY, FAULTY])
      expect(repo.staged('pot.1')).not.toBe(FAULTY)
    })

    test('pays no heed to a patch that an earlier commit left', () => {
      const repo = stagedIn({})
      hideEdit(repo)
      repo.git('reset')
      repo.record({ 'other.c': '' })
      repo.stage({ 'tea.1': FAULTY })
      expect([repo.commit().status, repo.committed('tea.1')]).toEqual([0, FIXED])
    })
  })

  test("can be run from a subfolder by a linked worktree's own hook", () => {
    const repo = repositoryWith({ 'man/tea.1': OLD })
    const linked = checkoutAt(folderWith())
    repo.git('worktree', 'add', linked.folder)
    linked.stage({ 'man/tea.1': FAULTY })
    const env = { GIT_DIR: linked.git('rev-parse', '--absolute-git-dir').trim() }
    expect(manwright(['hook', 'run'], { cwd: linked.path('man'), env }).status).toBe(0)
    expect([linked.staged('man/tea.1'), linked.working('man/tea.1')]).toEqual([FIXED, FIXED])
  })
})

describe('--staged', () => {
  test('lint reports the staged lines, not the working copy, and writes nothing', () => {
    const repo = stagedIn({})
    repo.write({ 'tea.1': FIXED })
    const result = repo.manwright('lint', '--staged', '--format', 'json')
    expect([result.status, placesIn(result), repo.staged('tea.1')]).toEqual([1, ['tea.1:9'], FAULTY])
  })

  test('paths narrow it, and a named file is a page', () => {
    const repo = stagedIn(
      { 'man/tea.1': OLD, 'tea.roff': OLD },
      { 'tea.1': FAULTY, 'man/tea.1': FAULTY, 'tea.roff': FAULTY },
    )
    const lint = (...paths) => repo.manwright('lint', '--staged', '--format', 'json', ...paths)
    expect(placesIn(lint())).toEqual(['man/tea.1:9', 'tea.1:9'])
    expect(placesIn(lint('man', 'tea.roff'))).toEqual(['man/tea.1:9', 'tea.roff:9'])
    expect(lint('nam')).toMatchObject({ status: 2, stderr: expect.stringContaining('nam: cannot read') })
  })

  test('nothing staged is no failure', () => {
    const result = hookedRepository().manwright('lint', '--staged', '--format', 'json')
    expect([result.status, placesIn(result)]).toEqual([0, []])
  })

  test('fix --diff prints a patch for the index, and writes nothing', () => {
    const repo = stagedIn({})
    const { status, stdout } = repo.manwright('fix', '--staged', '--diff')
    expect([status, repo.staged('tea.1'), repo.working('tea.1')]).toEqual([1, FAULTY, FAULTY])
    repo.tryGit(['apply', '--cached'], { input: stdout })
    expect(repo.staged('tea.1')).toBe(FIXED)
  })

  test('fix writes the index that GIT_INDEX_FILE names, and no other', () => {
    const repo = stagedIn({})
    copyFileSync(repo.path('.git/index'), repo.path('.git/other'))
    const env = { GIT_INDEX_FILE: '.git/other' }
    expect(manwright(['fix', '--staged'], { cwd: repo.folder, env }).status).toBe(0)
    expect([repo.tryGit(['show', ':tea.1'], { env }).stdout, repo.staged('tea.1')]).toEqual([FIXED, FAULTY])
  })

  test.each([
    [['--since', 'main'], 'do not go together'],
    [['-'], 'standard input'],
    [['--rule', 'no-such-rule'], 'no-such-rule'],
  ])('does not go with %j', (args, message) => {
    const result = repositoryWith().manwright('lint', '--staged', ...args)
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  })
})

test('fix --staged leaves a named file that is no page', () => {
  const script = '#!/bin/sh\necho Boil it. Pour it.\n'
  const repo = stagedIn({}, { 'run.sh': script })
  const result = manwright(['fix', '--staged', 'run.sh'], { cwd: repo.folder })
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('run.sh: not fixed') })
  expect(repo.commit().status).toBe(0)
  expect(repo.committed('run.sh')).toBe(script)
})
