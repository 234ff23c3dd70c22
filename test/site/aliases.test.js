import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { deadLinks } from '../support/links.js'
import { manPage } from '../support/pages.js'
import { project } from '../support/site.js'

const named = (names) => `.TH x 1\n.SH NAME\n${names} \\- brew a pot\n`

test('link pages, symbolic links, chains of them and other names all lead to the page', () => {
  const site = project({ 'man1/tea.1': named('tea, chai'), 'man8/a.8': '.so man1/b.1\n', 'man1/b.1': '.so tea.1\n' })
  symlinkSync('tea.1', join(site.folder, 'man1/cha.1'))
  symlinkSync('../man8/a.8', join(site.folder, 'man1/c.1'))
  expect(site.build()).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('1 page and 5 aliases') })
  for (const name of ['chai', 'b', 'cha', 'c']) expect(site.target(`man1/${name}.1.html`)).toBe('tea.1.html')
  expect(site.target('man8/a.8.html')).toBe('../man1/tea.1.html')
  expect(deadLinks(site.out).dead).toEqual([])
})

test('a link finds its page in another package', () => {
  const site = project({ 'one/man1/tea.1': named('tea'), 'two/man1/a.1': '.so man1/tea.1\n' })
  symlinkSync('tea.1.gz', join(site.folder, 'two/man1/b.1.gz'))
  expect(site.build('one', 'two').stderr).toBe('')
  expect([site.target('man1/a.1.html'), site.target('man1/b.1.html')]).toEqual(['tea.1.html', 'tea.1.html'])
})

test('dangling and circular aliases are reported and left out', () => {
  const links = { 'man1/a.1': '.so man1/gone.1\n', 'man1/b.1': '.so man1/c.1\n', 'man1/c.1': '.so man1/b.1\n' }
  const site = project({ 'man1/tea.1': named('tea'), ...links })
  symlinkSync('lost.1', join(site.folder, 'man1/d.1'))
  const { status, stderr } = site.build()
  expect(status).toBe(0)
  for (const name of 'abcd') {
    expect(stderr).toContain(`man1/${name}.1: this alias is left out`)
    expect(site.has(`man1/${name}.1.html`)).toBe(false)
  }
})

test('a link out of the manual publishes a page, but no other file', () => {
  const site = project({ 'man/man1/tea.1': named('tea'), 'store/pot.1': named('pot'), 'private.txt': 'secret' })
  symlinkSync('../../store/pot.1', join(site.folder, 'man/man1/pot.1'))
  symlinkSync('../../private.txt', join(site.folder, 'man/man1/leak.1'))
  expect(site.build('man').stdout).toContain('Published 2 pages')
  expect(site.read('man1/pot.1.html')).toContain('brew a pot')
  expect(JSON.stringify(site.snapshot())).not.toContain('secret')
})

test('a page of one include is published with the included text', () => {
  const site = project({ 'man1/tea.1': '.so man1/shared.roff\n', 'man1/shared.roff': manPage('From the include.') })
  expect(site.build().stderr).toBe('')
  expect(site.read('man1/tea.1.html')).toContain('From the include.')
})

test('of two pages that claim one URL, the first keeps it', () => {
  const site = project({ 'one/tea.1': manPage('First.'), 'two/tea.1': manPage('Second.') })
  expect(site.build().stderr).toContain('two/tea.1: this page is left out, since one/tea.1 also claims man1/tea.1.html')
  expect(site.read('man1/tea.1.html')).toContain('First.')
})

test("a name in NAME takes neither a file's URL nor another name's", () => {
  const site = project({ 'a.1': named('a, b, both'), 'b.1': named('b, both') })
  const { stderr } = site.build()
  expect(stderr).toContain('b(1) in a.1')
  expect(stderr).toContain('b.1: the alias both(1) is left out, since a.1 also claims man1/both.1.html')
  expect([site.target('man1/b.1.html'), site.target('man1/both.1.html')]).toEqual([undefined, 'a.1.html'])
})

test('a name in NAME cannot place a file elsewhere', () => {
  const site = project({ 'tea.1': named('tea, ../../escape, /etc/tea') })
  expect(site.build().stdout).toContain('Published 1 page at')
})
