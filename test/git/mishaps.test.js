/** Whatever goes wrong while the hook writes, no work is lost. */
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { atEveryStep, FAULTY, FIXED, hookedRepository, OLD, pageWith, withMishap } from '../support/hook.js'

const edited = (text) => text.replace('Add leaves', 'Add two spoons')
const COMMIT = ['commit', '-m', 'Change']

/** `man1/tea.1` has unstaged edits. */
function stageTwo(repo) {
  repo.stage({ 'tea.1': FAULTY, 'man1/tea.1': FAULTY })
  repo.write({ 'man1/tea.1': edited(FAULTY) })
}

function expectOldOrNew(repo) {
  expect([FAULTY, FIXED]).toContain(repo.working('tea.1'))
  expect([FAULTY, FIXED].map(edited)).toContain(repo.working('man1/tea.1'))
  expect([FAULTY, FIXED]).toContain(repo.staged('tea.1'))
  expect([FAULTY, FIXED]).toContain(repo.staged('man1/tea.1'))
  expect(existsSync(repo.path('.git/index.lock'))).toBe(false)
}

test.each([
  ['kill', []],
  ['kill', ['--only', 'tea.1']],
  ['fail', []],
  ['fail', ['--only', 'tea.1']],
])('after a %s at each step of a commit %j, all is old or new, and the next commit finishes', (kind, args) => {
  const repo = hookedRepository({ 'tea.1': OLD, 'man1/tea.1': OLD })
  const start = repo.git('rev-parse', 'HEAD').trim()
  const steps = atEveryStep(kind, (mishap) => {
    repo.git('reset', '--hard', start)
    stageTwo(repo)
    const { status, stderr } = repo.tryGit([...COMMIT, ...args], mishap)
    if (!stderr.includes('mishap')) return stderr
    expect([status, repo.committed('tea.1')]).toEqual([1, OLD])
    expectOldOrNew(repo)
    if (kind === 'fail') {
      expect(stderr).toMatch(/: the disk is full\n(?:.*\n)?manwright: commit stopped/)
      expect(readdirSync(repo.folder).sort()).toEqual(['.git', 'man1', 'tea.1'])
    }

    expect(repo.commit(...args).status).toBe(0)
    expect([repo.committed('tea.1'), repo.staged('tea.1'), repo.working('tea.1')]).toEqual([FIXED, FIXED, FIXED])
    expect(repo.working('man1/tea.1')).toBe(edited(args.length ? FAULTY : FIXED))
    return stderr
  })
  expect(steps).toEqual(expect.arrayContaining(['writeFileSync', 'renameSync', 'git hash-object', 'git apply']))
})

test('a locked index is reported and left alone', () => {
  const repo = hookedRepository()
  repo.stage({ 'tea.1': FAULTY })
  repo.write({ '.git/index.lock': 'of another process' })
  const { status, stderr } = repo.manwright('hook', 'run')
  expect([status, repo.staged('tea.1'), repo.working('.git/index.lock')]).toEqual([2, FAULTY, 'of another process'])
  expect(stderr).toMatch(/cannot stage the fixes: .*index\.lock/)
  rmSync(repo.path('.git/index.lock'))
  expect(repo.commit().status).toBe(0)
  expect([repo.committed('tea.1'), repo.status()]).toEqual([FIXED, ''])
})

test("an editor's save during the run is not overwritten", () => {
  const repo = hookedRepository()
  repo.stage({ 'tea.1': FAULTY })
  const { status, stderr } = repo.tryGit(COMMIT, withMishap({ before: 'chmodSync', command: 'echo Saved. >>tea.1' }))
  expect([status, repo.staged('tea.1'), repo.working('tea.1')]).toEqual([1, FAULTY, `${FAULTY}Saved.\n`])
  expect(stderr).toContain('tea.1: cannot write: it changed in the meantime')
})

test('what is staged during the run is not overwritten', () => {
  const repo = hookedRepository()
  repo.stage({ 'tea.1': FAULTY })
  repo.write({ newer: pageWith('Newer.\n') })
  const mishap = withMishap({ before: 'git apply', command: 'cp newer tea.1 && git add tea.1' })
  const { status, stderr } = repo.tryGit(COMMIT, mishap)
  expect([status, repo.staged('tea.1')]).toEqual([1, pageWith('Newer.\n')])
  expect(stderr).toContain('cannot stage the fixes: a page was staged again in the meantime')
})
