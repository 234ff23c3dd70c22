import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'

const PAGE = '.\\" Keep me.\n.TH tea 1 2025-03-04 (unreleased)\n.SH NAME\ntea \\- brew\n'
const STAMP = ['stamp', '--release', '1.2']
const RENDER = ['render', '--to', 'man']
const manual = (more) => folderWith({ 'man/man1/tea.1': PAGE, 'man/man1/pot.1': PAGE, ...more })
const run = (cwd, command, out) => manwright([...command, '--out', out, 'man'], { cwd })

test.each([[STAMP], [RENDER], [['examples']], [['site']]])('%j says once that --out is no folder', (command) => {
  const cwd = manual({ notes: 'Buy tea.\n' })
  symlinkSync('gone', join(cwd, 'link'))
  for (const [out, cause] of [
    ['notes', 'it is a file, not a folder'],
    ['notes/new', 'notes is a file, not a folder'],
    ['link', 'it is a symbolic link that leads nowhere'],
  ]) {
    expect(run(cwd, command, out)).toMatchObject({ status: 2, stderr: `manwright: ${out}: cannot write: ${cause}\n` })
  }
})

describe.each([[STAMP], [RENDER]])('%j', (command) => {
  test.each([
    ['folder', '../man/man1', 'out/man1'],
    ['file', '../../man/man1/tea.1', 'out/man1/tea.1'],
  ])('overwrites no page through a link to a %s', (_, target, link) => {
    const cwd = manual()
    mkdirSync(join(cwd, link, '..'), { recursive: true })
    symlinkSync(target, join(cwd, link))
    const stderr = expect.stringContaining('it is the page man/man1/tea.1 itself')
    expect(run(cwd, command, 'out')).toMatchObject({ status: 2, stderr })
    expect(readFileSync(join(cwd, 'man/man1/tea.1'), 'utf8')).toBe(PAGE)
  })

  test('does not take its earlier output for pages', () => {
    const cwd = manual()
    const first = run(cwd, command, 'man/out')
    expect(first.status).toBe(0)
    expect(run(cwd, command, 'man/out')).toEqual(first)
    expect(readdirSync(join(cwd, 'man/out'))).toEqual(['man1'])
  })
})

test('stamp names the pages that it leaves out', () => {
  const cwd = manual({ 'man/man5/urn.5': PAGE })
  symlinkSync('gone.1', join(cwd, 'man/man1/cup.1'))
  const { stderr } = run(cwd, STAMP, 'man/man5')
  expect(stderr).toContain('for lying in man/man5: man/man5/urn.5')
  expect(stderr).toContain('links that lead nowhere: man/man1/cup.1')
})
