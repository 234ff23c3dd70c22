import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeAtomically } from '../../src/input/write.js'
import { folderWith } from '../support/cli.js'

test('a file keeps its mode and stays behind its link', () => {
  const folder = folderWith({ 'tea.1': 'old' })
  const [file, link] = [join(folder, 'tea.1'), join(folder, 'link.1')]
  chmodSync(file, 0o750)
  symlinkSync('tea.1', link)
  expect(writeAtomically(link, 'new')).toBe(true)
  expect(readFileSync(file, 'utf8')).toBe('new')
  expect(statSync(file).mode & 0o777).toBe(0o750)
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
})

test.each(['a longer text', 'new'])('a page with hard links stays one file: %s', (text) => {
  const folder = folderWith({ 'tea.1': 'old text' })
  const [file, link] = [join(folder, 'tea.1'), join(folder, 'chai.1')]
  linkSync(file, link)
  writeAtomically(file, text, Buffer.from('old text'))
  expect(readFileSync(link, 'utf8')).toBe(text)
  expect(statSync(file).nlink).toBe(2)
  expect(readdirSync(folder).sort()).toEqual(['chai.1', 'tea.1'])
})

test('output that is written anew leaves a hard-linked copy alone', () => {
  const folder = folderWith({ 'tea.html': 'old' })
  linkSync(join(folder, 'tea.html'), join(folder, 'backup.html'))
  writeAtomically(join(folder, 'tea.html'), 'new')
  expect(readFileSync(join(folder, 'backup.html'), 'utf8')).toBe('old')
})

test('a file with the same content is not touched', () => {
  const file = join(folderWith({ 'tea.1': 'same' }), 'tea.1')
  const { ino, mtimeMs } = statSync(file)
  expect(writeAtomically(file, 'same')).toBe(false)
  expect(statSync(file)).toMatchObject({ ino, mtimeMs })
})

test('what was saved in the meantime stays, and no draft is left', () => {
  const folder = folderWith({ 'tea.1': 'saved since' })
  expect(() => writeAtomically(join(folder, 'tea.1'), 'new', Buffer.from('old'))).toThrow('changed in the meantime')
  expect(readFileSync(join(folder, 'tea.1'), 'utf8')).toBe('saved since')
  expect(readdirSync(folder)).toEqual(['tea.1'])
})

test('a folder in the way is named', () => {
  const folder = folderWith({ 'out/x': '' })
  expect(() => writeAtomically(join(folder, 'out'), '')).toThrow('out: cannot write: it is not a regular file')
})

test('a folder that takes no new one gives an error, and no endless loop', () => {
  const [start, removed] = [process.cwd(), mkdtempSync(join(tmpdir(), 'manwright-'))]
  process.chdir(removed)
  rmdirSync(removed)
  try {
    expect(() => writeAtomically('out/man1/tea.1', 'Tea')).toThrow('out/man1/tea.1: cannot write: no such file')
  } finally {
    process.chdir(start)
  }
})
