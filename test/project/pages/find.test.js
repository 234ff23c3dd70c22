import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { findPages } from '../../../src/project/pages/find.js'
import { folderWith } from '../../support/cli.js'
import { manPage } from '../../support/pages.js'

const page = manPage('Boil.')
const pagesNamed = (...names) => Object.fromEntries(names.map((name) => [name, page]))
const found = async (...paths) => (await findPages(paths)).pages.map(({ relative }) => relative)

test('pages are found by name, in order', async () => {
  const names = ['-dash.1', 'a b.8', 'if.n', 'ld.so.8', 'man3/size_t.3type', 'syslog.3', 'tea.1.in', 'thé.1']
  const folder = folderWith({ ...pagesNamed(...names), 'x.1.gz': gzipSync(page), 'y.5.md': '# y\n' })
  expect(await found(folder)).toEqual([...names, 'x.1.gz', 'y.5.md'])
})

test('files that are only named like pages are passed over', async () => {
  const folder = folderWith({
    'libz.so.1': '\x7fELF\0\0',
    'syslog.1': 'Jan  5 10:00:00 host kernel: up\n',
    'syslog.2.gz': gzipSync('Jan  4 10:00:00 host kernel: up\n'),
    'python3.9': '#!/bin/sh\n',
    'notes-2.1.md': '# Release 2.1\n',
    '._tea.1': page,
    'tea.1.orig': page,
    'node_modules/x/x.1': page,
  })
  expect(await found(folder)).toEqual([])
})

test('a file that is named is taken as it is, and once', async () => {
  const folder = folderWith(pagesNamed('draft', 'tea.1'))
  expect(await found(join(folder, 'draft'), join(folder, 'tea.1'), folder)).toEqual(['draft', 'tea.1'])
})

test('a missing path is a failure, and the others are still found', async () => {
  const folder = folderWith(pagesNamed('tea.1'))
  const { pages, failures } = await findPages([join(folder, 'gone.1'), folder])
  expect(failures).toEqual([`${folder}/gone.1: cannot read: no such file or folder`])
  expect(pages).toHaveLength(1)
})

describe.each(['in a checkout', 'without git'])('%s', (where) => {
  function project() {
    const pages = pagesNamed('build/a.1', 'man/b.1', 'man/made.1', 'man/kept.8', 'man/lost.8')
    const folder = folderWith({ '.gitignore': 'build/\n*.8\n', 'man/.gitignore': 'made.1\n!kept.8\n', ...pages })
    if (where === 'in a checkout') execFileSync('git', ['init', '-q', folder])
    return folder
  }

  test('ignored files are passed over', async () => {
    expect(await found(project())).toEqual(['man/b.1', 'man/kept.8'])
  })

  test('an ignored folder is searched when it is named', async () => {
    expect(await found(join(project(), 'build'))).toEqual(['a.1'])
  })
})

test('symbolic links count only where they lead to a page', async () => {
  const folder = folderWith({ 'man1/tea.1': page, 'source.txt': page, 'notes.txt': 'private\n' })
  const links = {
    'alias.1': 'tea.1',
    'odd.1': '../source.txt',
    'other.1': '../notes.txt',
    'gone.1': 'none.1',
    up: '..',
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'man1', name))
  const { pages, dangling } = await findPages([folder])
  expect(pages.map(({ relative, linkTo }) => [relative, linkTo])).toEqual([
    ['man1/alias.1', join(folder, 'man1/tea.1')],
    ['man1/odd.1', join(folder, 'source.txt')],
    ['man1/tea.1', undefined],
  ])
  expect(dangling).toEqual([join(folder, 'man1/gone.1')])
})

test('among many named pages, a folder, a missing file and a repeated name are still told apart', async () => {
  const names = Array.from({ length: 30 }, (_, index) => `tea${index}.1`)
  const folder = folderWith(pagesNamed(...names, 'more.1/pot.1'))
  const operands = [...names, 'more.1', 'gone.1'].map((name) => join(folder, name))
  const { pages, failures } = await findPages([...operands, `${folder}/more.1/../tea0.1`])
  expect(pages.map(({ relative }) => relative)).toEqual([...names, 'pot.1'])
  expect(failures).toEqual([expect.stringContaining('gone.1')])
})

test('a page may be known by its title alone, but a template for pandoc is none', async () => {
  const folder = folderWith({
    'tea.ronn': 'tea(1) -- brew a pot\n====\n',
    'README.ronn': '# About\n',
    'pot.manfile.in': '.TH pot @FILES@\n',
    'default.man': '$if(tables)$\n.TH "$title$" "$section$"\n',
  })
  expect(await found(folder)).toEqual(['pot.manfile.in', 'tea.ronn'])
})

test('an empty file is a page where pages are kept', async () => {
  expect(await found(folderWith({ 'man/tea.1': '', 'man/build.log.1': '', 'tests/stderr.1': '' }))).toEqual([
    'man/tea.1',
  ])
})
