import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const PAGE = manPage('Boil the water, warm the pot, and wait.')
const MARKDOWN = '# cup(7) -- hold tea\n\n## DESCRIPTION\n\nHold it.\n'

test.each([
  ['html', '.html', '<main>'],
  ['text', '.txt', '\nNAME\n'],
  ['markdown', '.md', '# NAME'],
  ['man', '', '.SH NAME'],
  ['json', '.json', '"type": "document"'],
])('--to %s --out mirrors the folder', (format, extension, mark) => {
  const cwd = folderWith({ 'man/man1/tea.1.gz': gzipSync(PAGE), 'man/cup.7.md': MARKDOWN })
  expect(manwright(['render', '--to', format, '--out', 'out', 'man'], { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  })
  const files = readdirSync(join(cwd, 'out'), { recursive: true }).sort()
  expect(files).toEqual([`cup.7${extension}`, 'man1', `man1/tea.1${extension}`])
  expect(readFileSync(join(cwd, 'out', files[2]), 'utf8')).toContain(mark)
})

test('--width and --fragment reach the renderers', () => {
  expect(manwright(['render', '--to', 'text', '--width', '30', '-'], { input: PAGE }).stdout).not.toMatch(/.{31}/)
  expect(manwright(['render', '--fragment', '-'], { input: PAGE }).stdout).toMatch(/^<section/)
})

test('--stdin-name chooses the language', () => {
  const { stdout } = manwright(['render', '--to', 'json', '--stdin-name', 'cup.7.md'], { input: MARKDOWN })
  expect(JSON.parse(stdout)).toMatchObject({ names: ['cup'], description: 'hold tea' })
})

test('a page is never overwritten by what is made of it', () => {
  const cwd = folderWith({ 'tea.1': `.\\" Keep me.\n${PAGE}` })
  const { status, stderr } = manwright(['render', '--to', 'man', '--out', '.', 'tea.1'], { cwd })
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('it is the page tea.1 itself') })
  expect(readFileSync(join(cwd, 'tea.1'), 'utf8')).toContain('Keep me.')
})

test('of two pages that claim one file, the first keeps it', () => {
  const cwd = folderWith({ 'en/tea.1': PAGE, 'de/tea.1': manPage('Wasser kochen.') })
  const { status, stderr } = manwright(['render', '--out', 'out', 'en', 'de'], { cwd })
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('just made from en/tea.1') })
  expect(readFileSync(join(cwd, 'out/tea.1.html'), 'utf8')).toContain('Boil the water')
})

test('text that is lost is reported with its place, and is no failure', () => {
  const { status, stderr } = manwright(['render', '-'], { input: manPage('.Boil it') })
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/^manwright: <stdin>:5:\d+: .*Boil/) })
})

test('a byte that cannot be read is reported with its place', () => {
  const input = Buffer.concat([Buffer.from(manPage('Un thé.')), Buffer.of(0xeb)])
  expect(manwright(['render', '-'], { input }).stderr).toBe(
    'manwright: <stdin>:6:1: the byte <EB> is not valid in utf-8\n',
  )
})

test.each(['render', 'lint', 'fix'])('%s names a limit that a page passes, and goes on', (command) => {
  const cwd = folderWith({ 'a.1': manPage('.de X\n.X\n..\n.X'), 'b.1': `${PAGE}.Boil it\n` })
  const { status, stdout, stderr } = manwright([command, '.'], { cwd })
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/a\.1:\d+:\d+: .*limit.*macro depth/) })
  expect(stdout + stderr).toContain('b.1:6:')
})

test('--out writes nothing for a page that stops short, and the other pages whole', () => {
  const pages = {
    'a.1': manPage('.de X\n.X\n..\n.X'),
    'b.1.ronn': `Tea.\n\n${'> '.repeat(50)}`,
    'c.1.markdown': 'Tea.',
  }
  const cwd = folderWith({ ...pages, 'out/a.1.html': 'Earlier.' })
  const stderr = expect.stringContaining('b.1.ronn: no file is written')
  expect(manwright(['render', '--out', 'out', '.'], { cwd })).toMatchObject({ status: 2, stderr })
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['a.1.html', 'c.1.html'])
  expect(readFileSync(join(cwd, 'out/a.1.html'), 'utf8')).toBe('Earlier.')
})

test('a ronn source without a section in its name stands for the page that is built from it', () => {
  const cwd = folderWith({ 'cup.ronn': MARKDOWN, 'cup.7': `.\\" generated with Ronn\n${PAGE}` })
  expect(manwright(['render', '--out', 'out', '.'], { cwd })).toMatchObject({ status: 0, stderr: '' })
  expect(readdirSync(join(cwd, 'out'))).toEqual(['cup.7.html'])
  expect(readFileSync(join(cwd, 'out/cup.7.html'), 'utf8')).toContain('Hold it.')
})
