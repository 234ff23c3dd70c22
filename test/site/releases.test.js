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
  expect(site.read('2/man1/tea.1.changes.html')).toContain('<a href="../changes.html">What changed from 1 to 2</a>')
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
    ...['2 pages changed', 'man1/tea.1.changes.html', 'man3type/leaf.3type.changes.html'],
  ])
  expect(site.build(...ARGS).stdout).toContain('nothing changed')
})

test('in each section the largest changes come first, also from the cache', () => {
  const sizes = { ale: 'Ale.', pot: 'A pot with a lid.', tea: 'Some tea.' }
  const pages = Object.entries(sizes).flatMap(([name, more]) => [
    [`a/${name}.1`, manPage('Old.', name)],
    [`b/${name}.1`, manPage(`Old.\n.P\n${more}`, name)],
  ])
  const site = project(Object.fromEntries(pages))
  for (let builds = 0; builds < 2; builds++) {
    site.build('--release', '1=a', '--release', '2=b')
    expect(
      site
        .read('changes.html')
        .match(/(?<=<h3 id=")[^"]+|(?<=<b>)\w+|(?<=<ins>)[^<]+/g)
        .join(' '),
    ).toBe('changed-man1 pot +5 tea +2 ale +1')
  }
})

test('an old release says so, and leaves search engines to the newest', () => {
  const site = project(RELEASES)
  site.build(...ARGS, '--base-url', 'https://example.org/')
  const canonical = (file) => /rel="canonical" href="https:..example.org\/([^"]*)"/.exec(site.read(file))[1]
  const files = ['1/man1/tea.1.html', '2/man3/leaf.3.html', '2/man8/urn.8.html', '2/index.html', '2/man1/index.html']
  expect(files.map(canonical)).toEqual([
    'man1/tea.1.html',
    'man3type/leaf.3type.html',
    '2/man8/urn.8.html',
    '',
    'man1/',
  ])
  expect(site.read(files[0])).toContain('from 1, an older release. <a href="../../man1/tea.1.html">Read it in 3</a>')
  expect(site.read(files[2])).toContain('This page is not in 3.')
  expect(site.read('man1/tea.1.html')).not.toContain('older release')
  expect(site.read('sitemap.xml').match(/(?<=org\/)\d[^<]+\.html/g)).toEqual(['2/man8/urn.8.html'])
})

test('the URL of a page that has moved or been renamed leads to it, and that of a removed one says where it is', () => {
  const named = (names, body = 'Text.', about = 'brew') =>
    `.TH x 1\n.SH NAME\n${names} \\- ${about}\n.SH DESCRIPTION\n${body}\n`
  const site = project({
    'a/man3/leaf.3': named('leaf', 'Text.', 'a leaf'),
    'b/man3type/leaf.3type': named('leaf', 'Text.', 'a leaf'),
    'a/chai.1': named('chai, masala', 'Text.', 'spice'),
    'b/masala.1': named('masala', 'Text.', 'spice it'),
    'a/urn.1': named('urn, samovar', 'See tea(1).', 'hold water'),
    'a/tea.1': named('tea, cha'),
    'a/de/tea.1': named('tea'),
    'b/tea.1': named('tea'),
    'b/urn.5': named('urn', 'Text.', 'a file'),
  })
  site.build('--release', '1=a', '--release', '2=b')
  expect(['man3/leaf.3.html', 'man1/chai.1.html', 'de/man1/tea.1.html'].map(site.target)).toEqual([
    '../man3type/leaf.3type.html',
    'masala.1.html',
    '../../man1/tea.1.html',
  ])
  const links = (file) =>
    site
      .read(file)
      .match(/<main.*/s)[0]
      .match(/(?<=href=")[^"]+/g)
  for (const file of ['man1/urn.1.html', 'man1/samovar.1.html']) {
    expect(site.read(file)).toContain('This page is not in 2.')
    expect(links(file)).toEqual(['../1/man1/urn.1.html', '../man5/urn.5.html', 'tea.1.html'])
  }
  expect(links('man1/cha.1.html')).toEqual(['../1/man1/tea.1.html', 'tea.1.html'])
  expect(site.read('changes.html')).toContain('spice → <a href="man1/masala.1.html">')
  expect(deadLinks(site.out).dead).toEqual([])
})

test('a page whose text lives on under a new name leads there, and one that was split leads to its parts', () => {
  const steps = (what, first, count) =>
    Array.from({ length: count }, (_, n) => `Step ${first + n} of ${what} takes as long as it takes.`).join('\n')
  const page = (name, body) => manPage(`${body}\nEnd.`, name).replace('brew a pot', name)
  const site = project({
    'a/boil.1': page('boil', steps('boiling', 0, 8)),
    'b/heat.1': page('heat', steps('boiling', 1, 8)),
    'a/serve.1': page('serve', steps('serving', 0, 9)),
    'b/pour.1': page('pour', steps('serving', 0, 3)),
    'b/stir.1': page('stir', steps('serving', 3, 4)),
  })
  site.build('--release', '1=a', '--release', '2=b')
  expect(site.target('man1/boil.1.html')).toBe('heat.1.html')
  expect(site.read('man1/serve.1.html').match(/(?<=<b>)\w+/g)).toEqual(['stir', 'pour'])
})
