/** The installed hook, under each way to make a commit. */
import { execFile } from 'node:child_process'
import { chmodSync, readlinkSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../support/cli.js'
import { checkoutAt } from '../support/git.js'
import { BROKEN, FAULTY, FIXED, hookedRepository, OLD, pageWith } from '../support/hook.js'
import { manPage } from '../support/pages.js'

function expectFixedEverywhere(repo, name = 'tea.1', text = FIXED) {
  expect(repo.committed(name)).toBe(text)
  expect(repo.working(name)).toBe(text)
  expect(repo.tryGit(['diff-files', '--quiet']).status).toBe(0)
  expect(repo.status()).toBe('')
}

test('a plain commit gets the fixes of its own lines, and one line about them', () => {
  const repo = hookedRepository()
  repo.stage({ 'tea.1': FAULTY })
  expect(repo.commit()).toMatchObject({
    status: 0,
    stderr: 'manwright: mended 1 finding in tea.1 (sentence-per-line)\n',
  })
  expectFixedEverywhere(repo)
  expect(repo.git('stash', 'list')).toBe('')
})

test('a commit with nothing to mend is silent', () => {
  const repo = hookedRepository()
  repo.stage({ 'tea.1': FIXED })
  expect(repo.commit()).toMatchObject({ status: 0, stderr: '' })
})

test.each([['-a'], ['--only', 'tea.1'], ['--include', 'tea.1'], ['-a', '--amend']])('commit %s %s', (...args) => {
  const repo = hookedRepository()
  repo.write({ 'tea.1': FAULTY })
  expect(repo.commit(...args).status).toBe(0)
  expectFixedEverywhere(repo)
})

test('--only leaves what else is staged as it is', () => {
  const repo = hookedRepository({ 'tea.1': OLD, 'man1/tea.1': OLD })
  repo.stage({ 'man1/tea.1': FAULTY })
  repo.write({ 'tea.1': FAULTY })
  expect(repo.commit('--only', 'tea.1').status).toBe(0)
  expect([repo.committed('tea.1'), repo.staged('tea.1')]).toEqual([FIXED, FIXED])
  expect([repo.committed('man1/tea.1'), repo.staged('man1/tea.1')]).toEqual([OLD, FAULTY])
  expect(repo.status()).toBe('M  man1/tea.1\n')
})

test('an --only commit that is stopped keeps the version that was staged before', () => {
  const repo = hookedRepository()
  repo.stage({ 'tea.1': pageWith('Staged earlier.\n') })
  repo.write({ 'tea.1': `${FAULTY}.XYZZY\n` })
  expect(repo.commit('--only', 'tea.1').status).toBe(1)
  expect([repo.staged('tea.1'), repo.working('tea.1')]).toEqual([pageWith('Staged earlier.\n'), `${FIXED}.XYZZY\n`])
})

test.each(['sha1', 'sha256'])('the first commit, with %s ids', (format) => {
  const repo = hookedRepository(null, `--object-format=${format}`)
  repo.stage({ 'tea.1': manPage('Stir once. Serve hot.') })
  expect(repo.commit().status).toBe(0)
  expectFixedEverywhere(repo, 'tea.1', manPage('Stir once.\nServe hot.'))
})

test('a merge answers only for lines that neither side has', () => {
  const repo = hookedRepository()
  repo.git('switch', '-c', 'topic')
  repo.record({ 'tea.1': pageWith('Add milk. Or not.\n'), 'man1/tea.1': BROKEN })
  repo.git('switch', 'main')
  repo.record({ 'tea.1': pageWith('Add lemon. Or not.\n') })
  expect(repo.tryGit(['merge', 'topic']).status).toBe(1)
  expect(repo.manwright('lint', '--staged')).toMatchObject({ status: 2, stderr: expect.stringContaining('conflict') })

  const both = 'Add milk. Or not.\nAdd lemon. Or not.\n'
  repo.stage({ 'tea.1': pageWith(`${both}Not both. Ever.\n`) })
  expect(repo.commit().status).toBe(0)
  expectFixedEverywhere(repo, 'tea.1', pageWith(`${both}Not both.\nEver.\n`))
  expect(repo.committed('man1/tea.1')).toBe(BROKEN)
  expect(repo.git('log', '-1', '--format=%P').split(' ')).toHaveLength(2)
})

describe('a partly staged page', () => {
  function commitWith(working) {
    const repo = hookedRepository()
    repo.stage({ 'tea.1': FAULTY })
    repo.write({ 'tea.1': working })
    const { status, stderr } = repo.commit()
    expect([status, repo.committed('tea.1'), repo.staged('tea.1')]).toEqual([0, FIXED, FIXED])
    return { working: repo.working('tea.1'), stderr }
  }

  test('keeps unstaged edits byte for byte, faults and all', () => {
    const edit = (text) => text.replace('Pour water.\n', 'Pour. Slowly.  \r\nMore.\n').concat('No line end')
    expect(commitWith(edit(FAULTY)).working).toBe(edit(FIXED))
  })

  test.each([
    ['change the fixed line', FAULTY.replace('hot', 'cold')],
    ['put the line where the fix would show', pageWith('.nf\nStir once. Serve hot.\n.fi\n')],
    ['are no text', '\0'.repeat(100)],
  ])('is left as it is if the edits %s', (_, edited) => {
    const { working, stderr } = commitWith(edited)
    expect(working).toBe(edited)
    expect(stderr).toContain('tea.1: your unstaged edits collide with the fixes')
  })
})

test('a renamed page is not new', () => {
  const repo = hookedRepository({ 'old/tea.1': OLD })
  repo.git('mv', 'old/tea.1', 'tea.1')
  repo.stage({ 'tea.1': FAULTY })
  expect(repo.commit().status).toBe(0)
  expectFixedEverywhere(repo)
})

test('a deletion passes, and a page deleted after staging does not come back', () => {
  const repo = hookedRepository({ 'tea.1': OLD, 'man1/tea.1': BROKEN })
  repo.git('rm', 'man1/tea.1')
  repo.stage({ 'tea.1': FAULTY })
  rmSync(repo.path('tea.1'))
  expect(repo.commit().status).toBe(0)
  expect([repo.committed('tea.1'), repo.status()]).toEqual([FIXED, ' D tea.1\n'])
})

describe('symbolic links', () => {
  test('are committed as they are, while their page is fixed', () => {
    const repo = hookedRepository()
    symlinkSync('tea.1', repo.path('chai.1'))
    repo.write({ 'tea.1': FAULTY })
    repo.git('add', '.')
    expect(repo.commit().status).toBe(0)
    expectFixedEverywhere(repo)
    expect([repo.committed('chai.1'), readlinkSync(repo.path('chai.1'))]).toEqual(['tea.1', 'tea.1'])
  })

  test.each(['man1', 'man1/tea.1'])('are not written through, in place of %s', (name) => {
    const repo = hookedRepository({ 'man1/tea.1': OLD })
    const elsewhere = checkoutAt(folderWith({ 'man1/tea.1': FAULTY }))
    repo.stage({ 'man1/tea.1': FAULTY })
    rmSync(repo.path(name), { recursive: true })
    symlinkSync(elsewhere.path(name), repo.path(name))
    expect(repo.commit().status).toBe(0)
    expect([repo.committed('man1/tea.1'), elsewhere.working('man1/tea.1')]).toEqual([FIXED, FAULTY])
  })
})

describe('worktrees', () => {
  function withLinked() {
    const repo = hookedRepository({ 'man/tea.1': OLD })
    const folder = join(folderWith(), 'linked')
    repo.git('worktree', 'add', folder)
    return [repo, checkoutAt(folder)]
  }

  test('a linked one is fixed, and the main one is untouched', () => {
    const [main, linked] = withLinked()
    linked.write({ 'man/tea.1': FAULTY })
    expect(linked.commit('--only', 'man/tea.1').status).toBe(0)
    expectFixedEverywhere(linked, 'man/tea.1')
    expectFixedEverywhere(main, 'man/tea.1', OLD)
  })

  test('two commit at once', async () => {
    const checkouts = withLinked()
    const meeting = folderWith()
    // Neither hook goes on until both have started.
    const wait = `#!/bin/sh\n: >'${meeting}'/$$\nuntil [ $(ls '${meeting}' | wc -l) -eq 2 ]; do sleep 0.05; done\n`
    checkouts[0].write({ '.git/hooks/pre-commit.before-manwright': wait }, { mode: 0o755 })
    const own = (text, index) => text.replace('hot', `at ${index}`)
    for (const [index, checkout] of checkouts.entries()) checkout.stage({ 'man/tea.1': own(FAULTY, index) })
    const commit = ({ folder }) => promisify(execFile)('git', ['commit', '-m', 'Change'], { cwd: folder })
    await Promise.all(checkouts.map(commit))
    for (const [index, checkout] of checkouts.entries()) expectFixedEverywhere(checkout, 'man/tea.1', own(FIXED, index))
  })
})

test('from a subfolder, all pages are fixed, and are named from there', () => {
  const repo = hookedRepository({ 'man/tea.1': OLD, 'src/main.c': '' })
  repo.write({ 'man/tea.1': FAULTY })
  const { stderr } = checkoutAt(repo.path('src')).commit('--only', '../man')
  expect(stderr).toContain(' in ../man/tea.1 ')
  expectFixedEverywhere(repo, 'man/tea.1')
})

test.each(['green tea.1', '-tea.1', 'thé/茶.1', 'a"b\\c*[d].1', ':tea\n.1'])('a page named %j', (name) => {
  const repo = hookedRepository({ README: '' })
  repo.write({ [name]: OLD })
  repo.git('add', '.')
  repo.commit('--no-verify')
  repo.write({ [name]: FAULTY })
  expect(repo.commit('-a').status).toBe(0)
  expectFixedEverywhere(repo, name)
})

test('a page keeps its mode, and its entry keeps its flags', () => {
  const repo = hookedRepository({ 'tea.1': OLD, 'man1/tea.1': OLD })
  chmodSync(repo.path('tea.1'), 0o750)
  repo.stage({ 'tea.1': FAULTY, 'man1/tea.1': FAULTY })
  repo.git('update-index', '--skip-worktree', 'man1/tea.1')
  repo.git('update-index', '--assume-unchanged', 'tea.1')
  rmSync(repo.path('man1/tea.1'))
  expect(repo.commit().status).toBe(0)
  expectFixedEverywhere(repo)
  expect(repo.git('ls-files', '-v')).toBe('S man1/tea.1\nh tea.1\n')
  expect(repo.git('ls-tree', 'HEAD', 'tea.1')).toMatch(/^100755/)
  expect(statSync(repo.path('tea.1')).mode & 0o777).toBe(0o750)
})

test('a page that is only intended to be added is not checked', () => {
  const repo = hookedRepository()
  repo.write({ 'man1/tea.1': BROKEN })
  repo.git('add', '--intent-to-add', 'man1/tea.1')
  repo.stage({ 'tea.1': FAULTY })
  expect(repo.commit().status).toBe(0)
  expect(repo.status()).toBe(' A man1/tea.1\n')
})

test('no empty commit is made when the fixes undo the only change', () => {
  const repo = hookedRepository()
  repo.write({ 'tea.1': OLD.replace('leaves.', 'leaves. ') })
  expect(repo.commit('-a')).toMatchObject({ status: 1, stderr: expect.stringContaining('nothing is left to commit') })
  expect(repo.git('rev-list', '--count', 'HEAD')).toBe('1\n')
  expect(repo.status()).toBe('')
})
