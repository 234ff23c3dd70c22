import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lastCommitDates } from '../../src/git/dates.ts'
import { folderWith } from '../support/cli.js'
import { repositoryWith, shallowCloneOf } from '../support/git.js'

function history() {
  const repo = repositoryWith()
  repo.record({ 'man/a.1': 'a', 'man/b é.1': 'b' }, { GIT_COMMITTER_DATE: '2020-02-03T12:00:00Z' })
  repo.record({ 'man/b é.1': 'bb' }, { GIT_COMMITTER_DATE: '2021-04-05T12:00:00Z' })
  return repo
}

test('each tracked file gets the day of its last commit, and a link that of its target', async () => {
  const repo = history()
  repo.git('config', 'log.showRoot', 'false')
  repo.write({ 'man/new.1': 'new' })
  symlinkSync('a.1', repo.path('man/link.1'))
  const paths = ['man/a.1', 'man/b é.1', 'man/new.1', 'man/link.1'].map(repo.path)
  const dates = await lastCommitDates(paths)
  expect(paths.map((path) => dates.get(path))).toEqual(['2020-02-03', '2021-04-05', undefined, '2020-02-03'])
})

test('the end of a shallow clone dates nothing', async () => {
  const clone = shallowCloneOf(history())
  clone.record({ 'man/c.1': 'c' }, { GIT_COMMITTER_DATE: '2022-06-07T12:00:00Z' })
  const dates = await lastCommitDates(['man/a.1', 'man/c.1'].map(clone.path))
  expect([...dates]).toEqual([[clone.path('man/c.1'), '2022-06-07']])
})

test('outside a repository there are no dates', async () => {
  expect((await lastCommitDates([join(folderWith({ 'a.1': 'a' }), 'a.1')])).size).toBe(0)
})
