import { describe, expect, test } from 'vitest'
import { manwright } from '../support/cli.js'
import { repositoryWith } from '../support/git.js'
import { deadLinks } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const hrefs = (html) => Array.from(html.matchAll(/<a href="([^"#][^"]*)"/g), ([, url]) => url)
const textLinks = (html) =>
  hrefs(html.slice(html.indexOf('data-pagefind-body'), html.search(/<nav class="ref|<footer/)))

describe('the URL of a page', () => {
  test('follows the section folder and the language of its source, or else its name', () => {
    const sources = ['man3/size_t.3type', 'man3type/off_t.3type', 'de/man1/tea.1', 'pt_BR/tea.1', 'doc/tea.1.in']
    const site = project(Object.fromEntries(sources.map((file) => [file, manPage('Text.')])))
    expect(site.build().status).toBe(0)
    const urls = ['man3/size_t.3type', 'man3type/off_t.3type', 'de/man1/tea.1', 'pt_BR/man1/tea.1', 'man1/tea.1']
    expect(urls.filter((url) => !site.has(`${url}.html`))).toEqual([])
    expect(site.read('pt_BR/man1/tea.1.html')).toContain('<html lang="pt-BR">')
    expect(site.read('man1/tea.1.html')).toContain(
      '<a href="../de/man1/tea.1.html" lang="de" hreflang="de">Deutsch</a>',
    )
  })

  test('comes from the title line for a file that is not named like a page', () => {
    const site = project({ 'tea.man': manPage('Text.', 'TEA', '8'), notes: 'Text.\n' })
    const { status, stderr } = site.build('tea.man', 'notes')
    expect(site.has('man8/tea.8.html')).toBe(true)
    expect([status, stderr]).toEqual([2, expect.stringContaining('notes: cannot publish: neither its name')])
  })

  test('works in every link, whatever the name holds', () => {
    const names = ['[', 'Tea::Pot', 'c++', 'a#b?c', '100%', 'thé vert', 'javascript:x', '"<&>\'']
    const pages = names.map((name) => [`${name}.1`, manPage('See Tea::Pot(1) and c++(1).', name)])
    const site = project(Object.fromEntries(pages))
    expect(site.build('--base-url', 'https://example.org/manual').status).toBe(0)
    expect(hrefs(site.read('man1/index.html'))).toHaveLength(names.length)
    expect(deadLinks(site.out).dead).toEqual([])
  })
})

describe('a reference', () => {
  const pages = {
    'man1/ls.1': manPage('Text.', 'ls'),
    'man1/dir.1': '.so man1/ls.1\n',
    'man3type/size_t.3type': manPage('Text.', 'size_t', '3type'),
    'man1/tea.1': manPage('See LS(1), dir(1), size_t(3), ls(1posix) and\n.BR cp (1).'),
  }

  test('leads to the page that it means, or stays text', () => {
    const site = project(pages)
    site.build()
    expect(textLinks(site.read('man1/tea.1.html'))).toEqual(['ls.1.html', 'ls.1.html', '../man3type/size_t.3type.html'])
    expect(site.read('man1/ls.1.html')).toMatch(/Pages that refer to this page<\/h2><ul>\s*<li><a href="tea.1.html">/)
    expect(site.read('man1/tea.1.html')).not.toContain('Pages that refer')
  })

  test('goes to the outside manual if the site lacks the page', () => {
    const site = project(pages, { outsideManual: 'https://example.org/man{number}/{name}.{section}' })
    site.build()
    expect(textLinks(site.read('man1/tea.1.html')).slice(3)).toEqual([
      'https://example.org/man1/ls.1posix',
      'https://example.org/man1/cp.1',
    ])
  })

  test("prefers the reader's language", () => {
    const site = project({
      ...pages,
      'de/man1/ls.1': manPage('Text.', 'ls'),
      'de/man1/cp.1': manPage('ls(1), tea(1)', 'cp'),
    })
    site.build()
    expect(textLinks(site.read('de/man1/cp.1.html'))).toEqual(['ls.1.html', '../../man1/tea.1.html'])
  })

  test('may be a Markdown link to the file of a page', () => {
    const site = project({
      'ls.1': manPage('Text.', 'ls'),
      'tea.7.md': '# tea(7) -- brew\n\n## USE\n\n[a](ls.1.md), [b](b.png)\n',
    })
    site.build()
    expect(textLinks(site.read('man7/tea.7.html'))).toEqual(['../man1/ls.1.html'])
  })
})

describe('the date', () => {
  const undated = '.TH tea 1 (date) Teaware\n.SH NAME\ntea \\- brew a pot\n'
  const footer = (html) => /<footer><p>(.*?)<\/p>/.exec(html)[1]

  test('is left out, or comes from SOURCE_DATE_EPOCH', () => {
    const site = project({ 'tea.1': undated })
    site.build()
    expect(footer(site.read('man1/tea.1.html'))).toBe('Teaware · tea(1)')
    manwright(['site'], { cwd: site.folder, env: { ...site.env, SOURCE_DATE_EPOCH: '86400' } })
    expect(footer(site.read('man1/tea.1.html'))).toBe('Teaware · 1970-01-02 · tea(1)')
  })

  test('comes from the last commit', () => {
    const repository = repositoryWith()
    repository.record({ 'tea.1': undated }, { GIT_COMMITTER_DATE: '2021-03-04T12:00:00Z' })
    repository.manwright('site')
    expect(footer(repository.working('site/man1/tea.1.html'))).toBe('Teaware · 2021-03-04 · tea(1)')
  })
})

test('C examples are highlighted, and others are not', () => {
  const body = '.EX\n#include <a.h>\nint n = 0; /* see\n\\fIls\\fP */\n.EE\n.PP\n.EX\n$ for x in 1; do :; done;\n.EE'
  const site = project({ 'tea.3': manPage(body, 'tea', '3') })
  site.build()
  const [c, shell] = site.read('man3/tea.3.html').match(/<pre>.*?<\/pre>/gs)
  expect(c).toBe(
    '<pre><span class="directive">#include</span> <span class="string">&lt;a.h></span>\n' +
      '<span class="keyword">int</span> n = <span class="number">0</span>; <span class="comment">/* see\n</span>' +
      '<i><span class="comment">ls</span></i><span class="comment"> */</span></pre>',
  )
  expect(shell).not.toContain('<span')
})

test('one bad page does not stop the others', () => {
  const site = project({ 'man1/tea.1': manPage('Text.'), 'man1/bad.1.gz': Buffer.from([0x1f, 0x8b, 8, 0, 1, 2]) })
  expect(site.build()).toMatchObject({ status: 2, stderr: expect.stringContaining('man1/bad.1.gz') })
  expect(site.has('man1/tea.1.html')).toBe(true)
  expect(deadLinks(site.out).dead).toEqual([])
})

test('the check for dead links finds a missing file and a missing anchor', () => {
  const { out } = project({ 'site/a.html': '<a href="b.html"></a><a href="#x"></a><a id="y" href="a.html#y"></a>' })
  expect(deadLinks(out)).toEqual({ links: 3, dead: ['a.html: b.html', 'a.html: #x'] })
})
