import { rmSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { bin, folderWith, manwright } from '../support/cli.js'
import { repositoryWith } from '../support/git.js'
import { manPage } from '../support/pages.js'

const OLD = manPage('Boil water. Steep three minutes.')
const REWRAPPED = manPage('Boil water.\nSteep three minutes.')
const REWORDED = manPage('Boil water.\nSteep four minutes.')
const CHANGE = 'DESCRIPTION\n    Boil water. Steep [-three-]{+four+} minutes.\n'

const diffIn = (files, ...args) => manwright(['diff', ...args], { cwd: folderWith(files) })

describe('two pages', () => {
  test('a re-wrap is no visible change', () => {
    const result = diffIn({ 'a.1': OLD, 'b.1': REWRAPPED }, 'a.1', 'b.1')
    expect(result).toEqual({ status: 0, stdout: 'no visible change\n', stderr: '' })
  })

  test('a rewording is shown, also from standard input', () => {
    const result = manwright(['diff', 'a.1', '-'], { cwd: folderWith({ 'a.1': OLD }), input: REWORDED })
    expect(result).toEqual({ status: 1, stdout: `=== a.1 → -\n\n${CHANGE}`, stderr: '' })
  })

  test('HTML is a whole document', () => {
    const { status, stdout } = diffIn({ 'a.1': OLD, 'b.1': REWORDED }, 'a.1', 'b.1', '--to', 'html')
    expect(status).toBe(1)
    expect(stdout).toMatch(/^<!doctype html>[\s\S]*<h3>DESCRIPTION<\/h3>.*<del>three<\/del><ins>four<\/ins>/)
  })

  test('no control character from a page or its name is printed', () => {
    const { stdout } = diffIn({ 'a.1': OLD, 'b\x07.1': manPage('\x1b[2J \\[u009B]x') }, 'a.1', 'b\x07.1')
    expect(stdout).toContain('[2J')
    expect(stdout).not.toMatch(/[\x07\x1b\x9b]/)
  })

  test.each([
    [['a.1'], 'needs two pages'],
    [['a.1', '.'], 'both be folders'],
    [['a.1', 'gone.1'], 'gone.1: cannot read'],
    [['HEAD~1', 'HEAD'], 'to compare with a commit, give --since REF'],
    [['-', '-'], 'standard input'],
    [['a.1', 'endless.1'], 'endless.1: cannot compare'],
    [['a.1', 'long.1'], 'limit of 150000 lines'],
  ])('%j is exit 2', (args, message) => {
    const result = diffIn(
      { 'a.1': OLD, 'long.1': '.\n'.repeat(150_001), 'endless.1': `${OLD}.de X\n.X\n..\n.X\n` },
      ...args,
    )
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
  })
})

describe('two folders', () => {
  test('pages are matched by place, however they are saved', () => {
    const before = { 'a/m/tea.1': OLD, 'a/same.1': OLD, 'a/gone.1': OLD, 'a/link.1': '.so m/tea.1\n' }
    const after = {
      'b/m/tea.1.gz': gzipSync(REWORDED),
      'b/same.1': REWRAPPED,
      'b/new.1': OLD,
      'b/link.1': '.so m/tea.1\n',
    }
    const { status, stdout } = diffIn({ ...before, ...after }, 'a', 'b')
    expect(status).toBe(1)
    expect(stdout.match(/^===.*/gm)).toEqual(['=== gone.1 (page removed)', '=== m/tea.1', '=== new.1 (new page)'])
    expect(stdout).toContain(CHANGE)
    expect(stdout).toMatch(/\n3 pages changed\n$/)
  })

  test('an unreadable page does not stop the others', () => {
    const damaged = gzipSync(OLD).subarray(0, 30)
    const result = diffIn({ 'a/bad.1': OLD, 'b/bad.1.gz': damaged, 'a/tea.1': OLD, 'b/tea.1': REWORDED }, 'a', 'b')
    expect(result).toEqual({ status: 2, stdout: `=== tea.1\n\n${CHANGE}`, stderr: expect.stringContaining('bad.1.gz') })
  })
})

describe('--since', () => {
  test('compares the working tree with the ref', () => {
    const repository = repositoryWith({ 'tea.1': OLD, 'pot.1': OLD })
    repository.write({ 'pot.1': REWRAPPED })
    expect(repository.manwright('diff', '--since', 'HEAD')).toMatchObject({ status: 0, stdout: 'no visible change\n' })
    repository.write({ 'tea.1': REWORDED })
    expect(repository.manwright('diff', '--since', 'HEAD')).toMatchObject({
      status: 1,
      stdout: `=== tea.1\n\n${CHANGE}`,
    })
    expect(repository.manwright('diff', '--since', 'HEAD', 'pot.1').status).toBe(0)
  })

  test.each([[[]], [['man']], [['man/tea.1']]])('tells of the last page being deleted, given %j', (paths) => {
    const repository = repositoryWith({ 'man/tea.1': OLD })
    rmSync(repository.path('man'), { recursive: true })
    const result = repository.manwright('diff', '--since', 'HEAD', ...paths)
    expect(result).toEqual({ status: 1, stdout: '=== man/tea.1 (page removed)\n', stderr: '' })
  })

  test('each side includes its own version of a file, though the page itself is unchanged', () => {
    const repository = repositoryWith({ 'tea.1': manPage('.so time.inc'), 'time.inc': 'Steep three minutes.\n' })
    repository.write({ 'time.inc': 'Steep four minutes.\n' })
    expect(repository.manwright('diff', '--since', 'HEAD').stdout).toContain('[-three-]{+four+}')
  })
})

test('as a diff driver it lets git go through changed, new, renamed and deleted pages', () => {
  const long = (page) => page + '.\\" A remark that lets git see the rename.\n'.repeat(20)
  const files = { '.gitattributes': '*.1 diff=man\n', 'a.1': OLD, 'b.1': long(OLD), 'c.1': manPage('Gone.', 'c') }
  const repository = repositoryWith(files)
  repository.git('config', 'diff.man.command', `"${process.execPath}" "${bin}" diff --`)
  repository.git('rm', 'b.1', 'c.1')
  repository.stage({ 'a.1': REWRAPPED, 'moved.1': long(REWORDED), 'new.1': '.TH new 1\n.SH NAME\nfresh\n' })
  const output = repository.git('diff', 'HEAD')
  for (const part of ['a.1: no visible change', `b.1 → moved.1\n\n${CHANGE}`, 'c.1 (page removed)', '{+fresh+}']) {
    expect(output).toContain(part)
  }
})
