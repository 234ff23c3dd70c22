import { expect, test } from 'vitest'
import { deadLinks } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const RELEASES = {
  'a/tea.1': manPage('Use cold water.'),
  'b/tea.1': manPage('Use warm water.'),
  'c/tea.1': manPage('Use hot water.'),
  'b/pot.5': manPage('Holds tea. Has a lid.', 'pot', '5'),
  'c/pot.5': manPage('Holds tea.\nHas a lid.', 'pot', '5').replace('2026', '2027'),
  'b/urn.8': manPage('Holds water.', 'urn', '8'),
  'c/cup.7': manPage('Holds less.', 'cup', '7'),
  'b/man3/leaf.3': manPage('A struct.', 'leaf', '3'),
  'c/man3type/leaf.3type': manPage('A union.', 'leaf', '3type'),
}
const ARGS = ['1=a', '2=b', '3=c'].flatMap((release) => ['--release', release])

function built() {
  const site = project(RELEASES)
  expect(site.build(...ARGS)).toMatchObject({ status: 0, stderr: '' })
  return site
}

test('the last release has the usual URLs, and each page leads to its other releases', () => {
  const site = built()
  expect(site.read('man1/tea.1.html')).toContain('hot water')
  expect(site.read('1/man1/tea.1.html')).toContain('cold water')
  expect(site.read('2/man1/tea.1.html')).toMatch(
    /"..\/..\/1\/man1\/tea.1.html">1<.*\n.*aria-current="true">2<.*\n.*"..\/..\/man1\/tea.1.html">3</,
  )
  expect(site.read('2/man8/urn.8.html')).toContain('<span>3</span>')
  expect(site.read('2/man3/leaf.3.html')).toContain('href="../../man3type/leaf.3type.html">3<')
  expect(deadLinks(site.out).dead).toEqual([])
})

test('a page shows what changed since the release before, also if it moved', () => {
  const site = built()
  expect(site.read('man1/tea.1.html')).toContain('<a href="tea.1.changes.html">What changed since 2</a>')
  expect(site.read('man1/tea.1.changes.html')).toMatch(/<del>warm<\/del> ?<ins>hot<\/ins>/)
  expect(site.read('2/man1/tea.1.changes.html')).toMatch(/<del>cold<\/del> ?<ins>warm<\/ins>/)
  expect(site.read('man3type/leaf.3type.changes.html')).toContain('<ins>union')
  expect(site.read('man5/pot.5.html')).toContain('No visible change since 2')
  expect(site.read('man7/cup.7.html')).toContain('New in 3')
})

test("the link to a page's source can name its release", () => {
  const site = project(RELEASES, { sourceUrl: 'https://example.org/v{release}/{path}' })
  site.build(...ARGS)
  expect(site.read('2/man3/leaf.3.html')).toContain('href="https://example.org/v2/man3/leaf.3"')
})

test('a release lists what was added, removed and changed, the same when rebuilt', () => {
  const site = built()
  expect(site.read('changes.html').match(/(?<=<h2 id="\w+">|<dt><a href=")[^<"]+/g)).toEqual([
    ...['1 page added', 'man7/cup.7.html'],
    ...['1 page removed', '2/man8/urn.8.html'],
    ...['2 pages changed', 'man3type/leaf.3type.changes.html', 'man1/tea.1.changes.html'],
  ])
  expect(site.build(...ARGS).stdout).toContain('nothing changed')
})
