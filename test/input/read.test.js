import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readBytes, readStart } from '../../src/input/read.js'
import { folderWith } from '../support/cli.js'

test('bytes that were read stay as they are when more files are read, of any size', () => {
  const contents = [0, 5, 256 * 1024 - 1, 256 * 1024, 700_000, 9].map((size, index) => String(index).repeat(size))
  const folder = folderWith(Object.fromEntries(contents.map((content, index) => [`${index}.1`, content])))
  const start = readStart(join(folder, '1.1'), 3)
  const all = contents.map((_, index) => readBytes(join(folder, `${index}.1`)))
  expect(all.map((bytes, index) => bytes.toString() === contents[index])).not.toContain(false)
  expect(start.toString()).toBe('111')
})
