import { relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { baseSince } from '../../src/git/since.ts'
import { folderWith } from '../support/cli.js'
import { repositoryWith, shallowCloneOf } from '../support/git.js'
import { manPage } from '../support/pages.js'

const page = manPage('One.\nTwo.\nThree.')
const edited = page.replace('Two', 'Second')
const line = (number) => ({ first: number, last: number })

function branched() {
  const repo = repositoryWith({ 'tea.1': page, 'same.1': manPage('Same.', 'same') })
  repo.git('branch', 'topic')
  repo.record({ 'tea.1': page.replace('Three', 'Third') })
  repo.git('switch', 'topic')
  repo.record({ 'tea.1': edited })
  return repo
}

test('lines count from the merge base, committed or not', () => {
  const repo = branched()
  const base = baseSince('main', repo.folder)
  expect(base.contentOf(repo.path('tea.1')).toString()).toBe(page)
  expect(base.changedLines(repo.path('tea.1'), `${edited}Four.\n`)).toEqual([line(6), line(8)])
  expect(['tea.1', 'same.1', 'untracked.1'].map(repo.path).map(base.mayDiffer)).toEqual([true, false, true])
  expect(base.changedLines(repo.path('untracked.1'), page)).toEqual([{ first: 1, last: 7 }])
})

test('a renamed page keeps its history, and a deleted one is listed', async () => {
  const repo = branched()
  repo.git('mv', 'tea.1', 'thé vert.1')
  repo.git('rm', 'same.1')
  const base = baseSince('main', repo.folder)
  expect(base.changedLines(repo.path('thé vert.1'), edited)).toEqual([line(6)])
  const deletedIn = (folder) => base.deletedPages([folder], async () => false)
  expect(await deletedIn(repo.folder)).toEqual([relative('', repo.path('same.1'))])
  expect(await deletedIn(repo.path('elsewhere'))).toEqual([])
})

test('compression and line ends are no change', () => {
  const repo = repositoryWith({ 'tea.1.gz': gzipSync(page.replaceAll('\n', '\r\n')) })
  expect(baseSince('HEAD', repo.folder).changedLines(repo.path('tea.1.gz'), edited)).toEqual([line(6)])
})

test('before the first commit, every line is new since HEAD', () => {
  const repo = repositoryWith()
  expect(baseSince('HEAD', repo.folder).changedLines(repo.path('tea.1'), page)).toEqual([{ first: 1, last: 7 }])
})

describe('a shallow clone is told a command that works', () => {
  test.each(['origin/main', 'main', 'HEAD~1'])('for %s', (ref) => {
    const clone = shallowCloneOf(branched(), 'topic')
    let advice = ''
    try {
      baseSince(ref, clone.folder)
    } catch (error) {
      advice = error.message
    }
    expect(advice).toContain('shallow clone')
    clone.git(...advice.split('run: git ')[1].split(' '))
    expect(baseSince(ref, clone.folder).changedLines(clone.path('tea.1'), edited)).toEqual([line(6)])
  })
})

test('other mistakes are named', () => {
  const repo = branched()
  expect(() => baseSince('mian', repo.folder)).toThrow('--since mian: there is no such commit, branch or tag')
  expect(() => baseSince('--all', repo.folder)).toThrow('there is no such commit')
  expect(() => baseSince('main', folderWith())).toThrow('it is not in a git repository')
  expect(() => baseSince('main', repo.folder).contentOf(folderWith())).toThrow('outside the repository')
  repo.git('switch', '--orphan', 'apart')
  repo.record({ 'other.1': page })
  expect(() => baseSince('main', repo.folder)).toThrow('no history in common')
})
