import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { includeReader } from '../../src/input/include.js'
import { folderWith } from '../support/cli.js'

function manual() {
  const folder = folderWith({
    'outside.txt': 'outside',
    'man/.git/config': 'hidden',
    'man/man1/tea.1': '',
    'man/man1/near.1': 'near',
    'man/man7/far.7': 'far',
    'man/man7/packed.7.gz': gzipSync('packed'),
  })
  symlinkSync('../../outside.txt', join(folder, 'man/man1/escape.1'))
  return { folder, read: includeReader(join(folder, 'man/man1/tea.1')) }
}

test.each([
  ['man7/far.7', 'far'],
  ['near.1', 'near'],
  ['../man7/far.7', 'far'],
  ['man7/packed.7', 'packed'],
])('%s is found', (target, text) => {
  expect(manual().read(target)).toMatchObject({ text })
})

test.each([
  ['../../outside.txt', 'outside'],
  ['man1/escape.1', 'outside'],
  ['.git/config', 'outside'],
  ['man1/gone.1', 'missing'],
  ['man7', 'unreadable'],
])('%s is refused as %s', (target, failure) => {
  expect(manual().read(target)).toMatchObject({ failure })
})

test('an absolute path out of the manual is refused', () => {
  const { folder, read } = manual()
  expect(read(join(folder, 'outside.txt'))).toMatchObject({ failure: 'outside' })
})

test('pages kept in one folder find each other under their installed names', () => {
  const folder = folderWith({ 'pot.1': 'pot' })
  expect(includeReader(join(folder, 'tea.1'))('man1/pot.1')).toMatchObject({ text: 'pot' })
})
