import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { manwright } from '../support/cli.js'
import { deadLinks } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const PAGES = { 'man/tea.1': manPage('Text.'), 'man/chai.1': '.so man1/tea.1\n' }

test('the configuration gives the title, links, style sheet, colophon, source link and folder', () => {
  const settings = {
    title: 'Tea & <ware>',
    links: [
      { text: 'Shop', url: 'https://example.org/' },
      { text: 'Start', url: 'man1/tea.1.html' },
    ],
    stylesheet: 'look.css',
    colophon: 'Report bugs at https://example.org/bugs.\n\nThank you.',
    sourceUrl: 'https://example.org/src/{path}',
    out: 'site',
  }
  const site = project({ ...PAGES, 'look.css': 'body { color: green }' }, settings)
  expect(manwright(['site', '.'], { cwd: join(site.folder, 'man') }).status).toBe(0)
  const html = site.read('man1/tea.1.html')
  expect(html).toContain('<title>tea(1) — brew a pot · Tea &amp; &lt;ware></title>')
  expect(html).toContain('<a href="../man1/tea.1.html">Start</a>')
  expect(html).toContain('https://example.org/bugs</a>.</p><p>Thank you.</p>')
  expect(html).toContain('<a href="https://example.org/src/man/tea.1">Page source</a>')
  expect(html).toMatch(/site\.css.*\n.*extra\.css/)
  expect(site.read('assets/extra.css')).toBe('body { color: green }')
  expect(site.has('man1/tea.1.txt')).toBe(false)
})

test('the configuration beside the pages holds when they are named from elsewhere', () => {
  const site = project({ ...PAGES, 'man/manwright.config.json': '{"site": {"title": "Teaware"}}' })
  for (const operand of ['man', 'man/tea.1']) {
    site.build(operand)
    expect(site.read('index.html')).toContain('<h1>Teaware</h1>')
  }
})

test('a base URL adds a sitemap, canonical links and a 404 page, and they go when it does', () => {
  const site = project(PAGES)
  site.build('--base-url', 'https://example.org/manual')
  expect(site.read('sitemap.xml').match(/(?<=<loc>)[^<]+/g)).toEqual(
    ['', 'man1/', 'man1/tea.1.html'].map((path) => `https://example.org/manual/${path}`),
  )
  for (const name of ['tea', 'chai']) {
    expect(site.read(`man1/${name}.1.html`)).toContain(
      'rel="canonical" href="https://example.org/manual/man1/tea.1.html"',
    )
  }
  expect(site.read('404.html')).toContain('href="/manual/assets/site.css"')
  expect(deadLinks(site.out).dead).toEqual([])
  site.build()
  expect([site.has('sitemap.xml'), site.has('404.html')]).toEqual([false, false])
})

test("the documentation's layout replaces the built-in one", () => {
  const [, layout] = /```js\n(.*?)```/s.exec(readFileSync('docs/site.md', 'utf8'))
  const site = project({ ...PAGES, 'layout.mjs': layout }, { layout: 'layout.mjs' })
  expect(site.build().status).toBe(0)
  for (const file of ['index.html', 'man1/tea.1.html']) expect(site.read(file)).toContain('<aside class="notice">')
  expect(deadLinks(site.out).dead).toEqual([])
})

test.each([
  ['export default () => { throw new Error("no milk") }', 'the layout failed on man1/tea.1.html: no milk'],
  ['export default () => "<html>"', 'the layout must return an html element'],
  ['export const layout = 1', "layout.mjs: a layout's default export must be a function"],
  ['export default (', 'layout.mjs: cannot load the layout'],
])('the layout %j is refused', (layout, message) => {
  const site = project({ ...PAGES, 'layout.mjs': layout }, { layout: 'layout.mjs' })
  expect(site.build()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})

test.each([
  [['--base-url', 'example.org'], {}, 'the base URL must look like'],
  [[], { outsideManual: 'https://example.org/{nmae}' }, 'but not {nmae}'],
  [[], { sourceUrl: 'https://example.org/' }, '"site.sourceUrl" must hold {path}'],
  [[], { stylesheet: 'gone.css' }, 'gone.css: cannot read'],
  [['-'], {}, 'not standard input'],
  [['--release', 'man'], {}, '--release takes NAME=DIR'],
  [['--release', '1=man', 'man'], {}, 'with --release'],
  [['--release', '../x=man', '--release', '2=man'], {}, "a release's name takes"],
  [['--release', 'man1=man', '--release', '2=man'], {}, 'cannot be named "man1"'],
  [['--release', '2=man', '--release', '2=man'], {}, 'two releases are named "2"'],
])('%j with %j is refused before anything is written', (args, settings, message) => {
  const site = project(PAGES, settings)
  expect(site.build(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  expect(existsSync(site.out)).toBe(false)
})
