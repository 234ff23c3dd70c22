import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const PAGES = {
  'man1/tea.1': manPage('See pot(5) and cup(7).\n.so man1/steps.roff'),
  'man1/steps.roff': 'Warm the pot.\n',
  'man5/pot.5': manPage('Holds tea.', 'pot', '5'),
  'man8/urn.8': manPage('Holds water.', 'urn', '8'),
}

function built(files = PAGES) {
  const site = project(files)
  expect(site.build().status).toBe(0)
  return site
}

/** Builds again, and gives the files that were replaced or added. */
function rebuild(site, ...args) {
  const stamp = (file) => `${statSync(join(site.out, file)).ino} ${statSync(join(site.out, file)).mtimeMs}`
  const before = new Map(filesIn(site.out).map((file) => [file, stamp(file)]))
  expect(site.build(...args).status).toBe(0)
  return filesIn(site.out).filter((file) => before.get(file) !== stamp(file))
}

test('the same pages give the same bytes in another folder', () => {
  expect(built().snapshot()).toEqual(built().snapshot())
})

test.each([[[]], [['--no-cache']]])('nothing is written if nothing changed, with %j', (args) => {
  expect(rebuild(built(), ...args)).toEqual([])
})

test('an edit writes only that page and the search index', () => {
  const site = built()
  appendFileSync(join(site.folder, 'man8/urn.8'), 'And more.\n')
  const written = rebuild(site).filter((file) => !/^search|^\./.test(file))
  expect(written).toEqual(['man8/urn.8.html', 'man8/urn.8.txt'])
})

test.each([
  ['a new page that is referred to', { 'cup.7': manPage('See urn(8).', 'cup', '7') }],
  ['a removed page', { 'man5/pot.5': undefined }],
  ['a page that became an alias', { 'man5/pot.5': '.so man8/urn.8\n' }],
  ['an edited include', { 'man1/steps.roff': 'Rinse the urn(8).\n' }],
  ['a new configuration', { 'manwright.config.json': '{"site": {"title": "Teaware", "sourceUrl": "/src/{path}"}}' }],
])('after %s, a rebuild gives what a first build would', (_, changes) => {
  const site = built()
  for (const [file, content] of Object.entries(changes)) {
    if (content) writeFileSync(join(site.folder, file), content)
    else rmSync(join(site.folder, file))
  }
  rebuild(site)
  const files = Object.entries({ ...PAGES, ...changes }).filter(([, content]) => content)
  const fresh = built(Object.fromEntries(files))
  expect(site.snapshot()).toEqual(fresh.snapshot())
  expect(readdirSync(site.out)).toEqual(readdirSync(fresh.out))
})

test('lost and damaged files, and a damaged cache, are made good', () => {
  const site = built()
  const whole = site.snapshot()
  rmSync(join(site.out, 'search/words'), { recursive: true })
  writeFileSync(join(site.out, 'man5/pot.5.html'), 'damaged')
  rebuild(site)
  expect(site.snapshot()).toEqual(whole)
  const cache = join(site.env.XDG_CACHE_HOME, filesIn(site.env.XDG_CACHE_HOME)[0])
  writeFileSync(cache, readFileSync(cache, 'utf8').replaceAll('brew a pot', 'damaged'))
  expect(rebuild(site)).toEqual([])
})

test("other people's files are neither removed nor replaced", () => {
  const site = project({ ...PAGES, 'site/CNAME': 'mine', 'site/man8/notes.html': 'mine', 'site/index.html': 'mine' })
  expect(site.build()).toMatchObject({ status: 2, stderr: expect.stringContaining('site/index.html: not replaced') })
  writeFileSync(join(site.out, 'man8/urn.8.txt'), 'mine')
  rmSync(join(site.folder, 'man8/urn.8'))
  site.build()
  for (const file of ['CNAME', 'man8/notes.html', 'index.html', 'man8/urn.8.txt']) expect(site.read(file)).toBe('mine')
  expect(site.has('man8/urn.8.html')).toBe(false)
})

test('the list of files cannot name one outside the site', () => {
  const site = built()
  const [hash] = /^\S+(?= "man8\/urn.8.txt")/m.exec(site.read('.manwright-site'))
  appendFileSync(join(site.out, '.manwright-site'), `${hash} "../man8/urn.8"\n`)
  rebuild(site)
  expect(existsSync(join(site.folder, 'man8/urn.8'))).toBe(true)
})

test('a mistyped path leaves the site as it is', () => {
  const site = built()
  const whole = site.snapshot()
  expect(site.build('mna1')).toMatchObject({ status: 2, stderr: expect.stringContaining('mna1: cannot read') })
  expect(site.build('man1', 'mna5').status).toBe(2)
  expect(Object.keys(site.snapshot())).toEqual(expect.arrayContaining(['man5/pot.5.html', 'man8/urn.8.html']))
  site.build()
  expect(site.snapshot()).toEqual(whole)
})

test('a site from a newer manwright is left alone', () => {
  const site = project({ ...PAGES, 'site/.manwright-site': 'manwright site 2\n' })
  expect(site.build()).toMatchObject({ status: 2, stderr: expect.stringContaining('a newer manwright') })
  expect(filesIn(site.out)).toEqual(['.manwright-site'])
})
