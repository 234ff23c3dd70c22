/** What only a program can do to a build: change or cancel it midway. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { buildSite } from '../../dist/index.mjs'
import { ifPossible } from '../../src/common/errors.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const PAGES = { 'tea.1': manPage('See pot(1), urn(1).'), 'pot.1': manPage('Holds.'), 'urn.1': manPage('Boils.') }

function builder() {
  const site = project(PAGES)
  vi.stubEnv('XDG_CACHE_HOME', site.env.XDG_CACHE_HOME)
  onTestFinished(() => vi.unstubAllEnvs())
  return { site, build: (options) => buildSite([site.folder], { out: site.out, ...options }) }
}

test('a page that is saved during a rebuild has the right links, and does not spoil the cache', async () => {
  const { site, build } = builder()
  const save = (text) => writeFileSync(join(site.folder, 'tea.1'), text)
  const links = () => site.read('man1/tea.1.html').match(/<a href="\w+\.1\.html">\w+/g)
  await build()
  await build({ title: 'Tea', onProgress: ({ stage }) => stage === 'writing' && save(manPage('See urn(1), pot(1).')) })
  expect(links()).toEqual(['<a href="urn.1.html">urn', '<a href="pot.1.html">pot'])
  save(PAGES['tea.1'])
  await build({ title: 'Tea' })
  expect(links()).toEqual(['<a href="pot.1.html">pot', '<a href="urn.1.html">urn'])
})

/** Living or dead. A thread may end while they are listed. */
function childProcesses() {
  const childrenOf = (thread) => ifPossible(() => readFileSync(`/proc/self/task/${thread}/children`, 'utf8')) ?? ''
  return readdirSync('/proc/self/task').map(childrenOf).join('')
}

/** `onProgress` cannot await, but the indexer is started by another thread. */
function blockUntilIndexerRuns() {
  const pause = new Int32Array(new SharedArrayBuffer(4))
  for (let tries = 0; tries < 3000 && !childProcesses(); tries++) Atomics.wait(pause, 0, 0, 10)
  expect(childProcesses()).not.toBe('')
}

test.runIf(existsSync('/proc/thread-self/children'))('a cancelled build leaves no process behind', async () => {
  const onProgress = ({ done }) => {
    if (done < 2) return
    blockUntilIndexerRuns()
    throw new Error('cancelled')
  }
  await expect(builder().build({ onProgress })).rejects.toThrow('cancelled')
  await vi.waitFor(() => expect(childProcesses()).toBe(''), { timeout: 60_000 })
})
