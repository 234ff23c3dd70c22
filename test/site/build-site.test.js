/** What only a program can do to a build: change it midway. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { buildSite } from '../../dist/index.mjs'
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
