import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { SECTIONS } from '../../src/site/phrases/in-pages.js'
import { ENGLISH } from '../../src/site/phrases/voice.js'
import { deadLinks } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const PAGES = {
  'man/tea.1': manPage('Text.'),
  'man/tea-add.1': manPage('Text.', 'tea-add'),
  'man/chai.1': '.so man1/tea.1\n',
  'man/pot.5': manPage('Text.', 'pot', '5'),
  'man/de/tea.1': manPage('Text.'),
}
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg"/>'

function built(settings, files = {}, ...args) {
  const site = project({ ...PAGES, ...files }, settings)
  expect(site.build(...args)).toMatchObject({ status: 0, stderr: '' })
  expect(deadLinks(site.out).dead).toEqual([])
  return site
}

test('a logo stands in the header and the tab', () => {
  const site = built({ logo: 'art/my pot.SVG' }, { 'art/my pot.SVG': LOGO })
  expect(site.read('assets/logo.svg')).toBe(LOGO)
  expect(site.read('man1/tea.1.html')).toMatch(
    /rel="icon" href="..\/assets\/logo.svg".*<img src="..\/assets\/logo.svg"/s,
  )
})

test('only a page of the current release can be edited', () => {
  const site = built({ editUrl: 'https://example.org/edit/{path}' }, {}, '--release', '1=man', '--release', '2=man')
  expect(site.read('de/man1/tea.1.html')).toContain('<a href="https://example.org/edit/de/tea.1">Edit this page</a>')
  expect(site.read('1/man1/tea.1.html')).not.toContain('Edit this page')
})

describe('the text of the front page', () => {
  const front = (text) => built({ frontPage: 'front.md' }, { 'front.md': text }).read('index.html')

  test('gives the heading, and links to pages', () => {
    const html = front(
      '\ufeff---\r\nlayout: x\r\n---\r\n# Teaware\r\n\r\nSee chai(1), [pots](man/pot.5#NAME).\r\n\r\n## Use\r\n',
    )
    expect(html).toMatch(/<h1>Teaware<\/h1>.*"man1\/tea.1.html">chai.*"man5\/pot.5.html#NAME">pots.*<h2 id="Use">/s)
    expect(html).not.toContain('layout')
  })

  test.each(['## tea(1) -- at a glance\n\nBoil.\n', '% tea(1) at a glance\n', '## At a glance\n\n```\n# boil\n```\n'])(
    'loses no heading of %j to a title',
    (text) => expect(front(text)).toMatch(/<h1>Manual pages<.*at a glance/is),
  )

  test('runs nothing, and loads nothing', () => {
    const html = front(
      '<script>go()</script>\n\n[a](javascript:go()) ![b](https://example.org/b.png) [c](//example.org/)\n',
    )
    const main = html.slice(html.indexOf('<main'))
    expect(main).toContain('&lt;script>go()')
    expect(main).not.toMatch(/<script|<img|href="(?:javascript|\/\/)/)
  })
})

test('groups are listed on the front page, on pages of their own, and beside each page', () => {
  const groups = [
    { title: 'Brewing & more', pages: ['tea-*', 'tea(1)', 'chai'] },
    { title: 'Files', pages: ['*.5'] },
  ]
  const site = built({ groups })
  const names = (html) => html.match(/(?<=<dt><a href="[^"]*"><b>)[^<]+/g)
  expect(names(site.read('index.html'))).toEqual(['tea-add', 'tea', 'chai', 'pot'])
  expect(names(site.read('group-brewing-more.html'))).toEqual(['tea-add', 'tea', 'chai'])
  const beside = /<nav class="groups".*?<\/nav>/s.exec(site.read('de/man1/tea.1.html'))[0]
  expect(beside).toMatch(/"true">Brewing &amp; more<.*"tea.1.html" aria-current="true">tea\(1\).*>Files</s)
  expect(beside).not.toContain('pot(5)')
})

test('a name in a group that is no page is reported', () => {
  const site = project(PAGES, { groups: [{ title: 'Tea', pages: ['tea', 'tae*'] }] })
  expect(site.build()).toMatchObject({ status: 0, stderr: expect.stringMatching(/site.groups.*: tae\*\n/) })
})

test('translations name one another, and themselves', () => {
  const site = built({ baseUrl: 'https://example.org/manual/' })
  const alternates = (file) => site.read(file).match(/(?<=rel="alternate" hreflang=").*(?=">)/g)
  const expected = (file) =>
    ['en', 'de', 'x-default'].map(
      (lang) => `${lang}" href="https://example.org/manual/${lang === 'de' ? 'de/' : ''}${file}`,
    )
  for (const file of ['man1/tea.1.html', 'de/man1/tea.1.html'])
    expect(alternates(file)).toEqual(expected('man1/tea.1.html'))
  expect(alternates('de/man1/index.html')).toEqual(expected('man1/'))
  expect(alternates('man5/pot.5.html')).toBeNull()
})

describe("a project's own words", () => {
  test('replace those of one language, with its plural forms, and for the scripts too', () => {
    const de = { pageSource: 'Quelle', man1: 'Befehle', copy: 'Kopieren', Teaware: 'Teegeschirr' }
    const pl = { pages: { one: '{count} strona', few: '{count} strony', other: '{count} stron' } }
    const more = ['de_AT/tea.1', 'pl/a.1', 'pl/b.1'].map((file) => [
      `man/${file}`,
      manPage('Text.', file.slice(-3, -2)),
    ])
    const files = { ...Object.fromEntries(more), 'de.json': `\ufeff${JSON.stringify(de)}` }
    const site = built({ title: 'Teaware', words: { de: 'de.json', pl } }, files)
    for (const file of ['de/man1/tea.1.html', 'de_AT/man1/tea.1.html']) {
      expect(site.read(file)).toMatch(/words\/de.js.*>Teegeschirr<.*>Befehle<.*>Quelle<.*>Back to top</s)
    }
    expect(site.read('man1/tea.1.html')).not.toMatch(/words\/|Teegeschirr|Befehle|Quelle/)
    expect(site.read('assets/words/de.js')).toContain('{"copy":"Kopieren"}')
    expect(site.read('pl/man1/index.html')).toContain('2 strony')

    writeFileSync(join(site.folder, 'de.json'), '{"pageSource": "Quelltext"}')
    site.build()
    expect(site.read('de/man1/tea.1.html')).toContain('Quelltext')
  })

  test('are all in the documentation', () => {
    const rows = Array.from(readFileSync('docs/site-words.md', 'utf8').matchAll(/^\| `(\w+)` \| (.*) \|$/gm), (row) =>
      row.slice(1),
    )
    const shown = (phrase) => (typeof phrase === 'string' ? phrase : Object.values(phrase).join('; '))
    const phrases = Object.entries({ ...ENGLISH, ...SECTIONS }).map(([key, phrase]) => [key, shown(phrase)])
    expect(Object.fromEntries(rows)).toEqual(Object.fromEntries(phrases))
  })
})

test.each([
  [{ logo: 'man/tea.1' }, 'man/tea.1: a logo must be an image'],
  [{ logo: 'gone.png' }, 'gone.png: cannot read'],
  [{ frontPage: 'gone.md' }, 'gone.md: cannot read'],
  [{ editUrl: 'https://example.org/' }, '"site.editUrl" must hold {path}'],
  [
    { words: { de: { serach: 'Suche' } } },
    '"site.words.de": "serach" is none of the site\'s words; the nearest is "search"',
  ],
  [{ words: { de: { readIn: 'In {version}' } } }, '"readIn" may hold {release}, but not {version}'],
  [{ words: { de: { pages: { one: 'Seite' } } } }, '"pages" must be text, or plural forms'],
  [{ words: { '../de': {} } }, 'takes languages such as de or pt_BR, not "../de"'],
  [{ words: { de: 'man/tea.1' } }, 'man/tea.1: cannot read'],
])('%j is refused before anything is written', (settings, message) => {
  const site = project(PAGES, settings)
  expect(site.build()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  expect(existsSync(site.out)).toBe(false)
})

test("a stranger's configuration cannot publish a file from outside the project", () => {
  const outside = project({ 'notes.md': 'Private.' })
  const site = project(PAGES, { frontPage: 'front.md' })
  symlinkSync(join(outside.folder, 'notes.md'), join(site.folder, 'front.md'))
  expect(site.build('--untrusted')).toMatchObject({ status: 2, stderr: expect.stringContaining('outside the project') })
  expect(site.build().status).toBe(0)
})
