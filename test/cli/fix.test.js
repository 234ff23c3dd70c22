import { execFileSync } from 'node:child_process'
import { readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const UNTIDY = manPage('Boil the water. Pour the thé.')
const TIDY = manPage('Boil the water.\nPour the thé.')
const read = (...path) => readFileSync(join(...path))

describe.each([
  ['UTF-8', 'tea.1', Buffer.from],
  ['Latin-1', 'tea.1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16', 'tea.1', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CRLF', 'tea.1', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', 'tea.1', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['no last newline', 'tea.1', (text) => Buffer.from(text.trimEnd())],
  ['gzip', 'tea.1.gz', gzipSync, gunzipSync],
  ['spaces in its name', 'my man/green tea.1', Buffer.from],
  ['quotes, a newline and an accent in its name', '"thé"\n.1', Buffer.from],
])('a page with %s', (_, name, save, open = (bytes) => bytes) => {
  const only = ['--rule', 'sentence-per-line']

  test('is fixed in place', () => {
    const cwd = folderWith({ [name]: save(UNTIDY) })
    expect(manwright(['fix', ...only], { cwd }).status).toBe(0)
    expect(open(read(cwd, name))).toEqual(open(save(TIDY)))
  })

  test('gives a patch that git applies', () => {
    const cwd = folderWith({ [name]: save(UNTIDY) })
    const { status, stdout } = manwright(['fix', '--diff', ...only], { cwd, encoding: 'buffer' })
    expect(status).toBe(1)
    expect(read(cwd, name)).toEqual(save(UNTIDY))
    execFileSync('git', ['apply'], { cwd, input: stdout, stdio: 'pipe' })
    expect(open(read(cwd, name))).toEqual(open(save(TIDY)))
  })
})

test('a patch made in a subfolder of a checkout applies there, behind links too', () => {
  const top = folderWith({ 'man/source/tea.1': UNTIDY })
  const cwd = join(top, 'man')
  execFileSync('git', ['init', '-q', top])
  symlinkSync('source/tea.1', join(cwd, 'tea.1'))
  execFileSync('git', ['apply'], { cwd, input: manwright(['fix', '--diff'], { cwd }).stdout })
  expect(read(cwd, 'source/tea.1').toString()).toBe(TIDY)
})

test('a binary patch applies in a SHA-256 repository', () => {
  const cwd = folderWith({ 'tea.1.gz': gzipSync(UNTIDY) })
  execFileSync('git', ['init', '-q', '--object-format=sha256', cwd])
  execFileSync('git', ['apply'], { cwd, input: manwright(['fix', '--diff'], { cwd }).stdout })
  expect(gunzipSync(read(cwd, 'tea.1.gz')).toString()).toBe(TIDY)
})

test('a patch that rewrites thousands of lines applies', () => {
  const lines = (gap) =>
    manPage(Array.from({ length: 3000 }, (_, cup) => `Fill cup ${cup} up.${gap}Serve it.`).join('\n'))
  const cwd = folderWith({ 'tea.1': lines(' ') })
  execFileSync('git', ['apply'], { cwd, input: manwright(['fix', '--diff'], { cwd }).stdout })
  expect(read(cwd, 'tea.1').toString()).toBe(lines('\n'))
})

test('a clean page is not touched, and has no patch', () => {
  const cwd = folderWith({ 'tea.1': TIDY })
  const { ino, mtimeMs } = statSync(join(cwd, 'tea.1'))
  expect(manwright(['fix'], { cwd }).status).toBe(0)
  expect(statSync(join(cwd, 'tea.1'))).toMatchObject({ ino, mtimeMs })
  expect(manwright(['fix', '--diff'], { cwd })).toMatchObject({ status: 0, stdout: '' })
})

test('what only --unsafe mends is reported and left without it', () => {
  const cwd = folderWith({ 'tea.1': manPage('The descriptor\n.I fd\nis open.') })
  const args = ['fix', '--rule', 'file-descriptor']
  expect(manwright(args, { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('--unsafe" would mend 1'),
  })
  expect(manwright([...args, '--unsafe'], { cwd }).status).toBe(0)
  expect(read(cwd, 'tea.1').toString()).toBe(manPage('The file descriptor\n.I fd\nis open.'))
})

test('standard input comes out on standard output, with no findings among it', () => {
  const { stdout, stderr } = manwright(['fix', '-'], { cwd: folderWith(), input: `${UNTIDY}.Boil it\n` })
  expect(stdout).toBe(`${TIDY}.Boil it\n`)
  expect(stderr).toContain('[lost-line]')
})

test('a fix that claims to be safe and is not is dropped, and the user is told', () => {
  const cwd = folderWith({
    'tea.1': TIDY,
    'manwright.config.json': '{"ruleModules": ["./wrong.mjs"]}',
    'wrong.mjs': `export default { id: 'wrong', severity: 'warning', summary: 'No water.', check({ text }, report) {
      const start = text.indexOf('water')
      if (start >= 0) report({ start, end: start + 5 }, 'Use milk', { safe: 'milk' })
    } }`,
  })
  expect(manwright(['fix'], { cwd }).stderr).toContain('tea.1:5:10: the fix for wrong was not made')
  expect(read(cwd, 'tea.1').toString()).toBe(TIDY)
})

test('of the files that are named outright, only pages are rewritten', () => {
  const others = { 'run.sh': '#!/bin/sh\necho Boil it. Pour it.\n', 'a.css': '.tea { } /* Boil it. Pour it. */\n' }
  const cwd = folderWith({ ...others, 'tea.man': UNTIDY })
  const { status, stderr } = manwright(['fix', 'run.sh', 'a.css', 'tea.man'], { cwd })
  expect(status).toBe(2)
  for (const [name, text] of Object.entries(others)) {
    expect(stderr).toContain(`${name}: not fixed, since it is neither named nor written like a page`)
    expect(String(read(cwd, name))).toBe(text)
  }
  expect(String(read(cwd, 'tea.man'))).toBe(TIDY)
})

test('--diff says that there is nothing to mend only if it has seen every page', () => {
  const cwd = folderWith({ 'tea.1': TIDY, 'run.sh': '#!/bin/sh\necho Boil it. Pour it.\n' })
  expect(manwright(['fix', '--diff', 'tea.1'], { cwd }).stderr).toBe('Nothing to mend safely in 1 page.\n')
  const { status, stderr } = manwright(['fix', '--diff', 'tea.1', 'run.sh'], { cwd })
  expect([status, stderr.split('\n').slice(1)]).toEqual([2, ['The run is incomplete: see 1 failure above.', '']])
})

test('--diff does not speak for pages that --untrusted leaves unread', () => {
  const converters = [{ files: ['*.scd'], command: ['scdoc'] }]
  const cwd = folderWith({ 'tea.1.scd': 'tea(1)\n', 'manwright.config.json': JSON.stringify({ converters }) })
  expect(manwright(['fix', '--diff', '--untrusted'], { cwd }).stderr).toMatch(
    /unread: tea.1.scd\nNo page was checked.\n$/,
  )
})

test.each([[[]], [['--diff']]])('a generated page is not passed over in silence: %j', (flags) => {
  const cwd = folderWith({ 'tea.1': `.\\" Generated by help2man; do not edit.\n${UNTIDY}` })
  const { status, stderr } = manwright(['fix', ...flags], { cwd })
  expect(status).toBe(0)
  expect(stderr).toContain('1 generated page got only basic checks and no fix; see --include-generated.\n')
})
