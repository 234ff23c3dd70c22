import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { decodePage } from '../../src/input/decode.js'
import { includeReader } from '../../src/input/include.js'
import { isPage } from '../../src/input/sniff.js'
import { folderWith, manwright } from '../support/cli.js'

const PAGE = '.TH tea 1\n.SH NAME\ntea \\- brew a pot\n.SH DESCRIPTION\nWarm the pot. \n'
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

describe.each([
  ['xz', 'xz'],
  ['bzip2', 'bz2'],
  ['zstd', 'zst'],
])('%s', (format, suffix) => {
  const name = `tea.1.${suffix}`
  const packed = fixture(name)
  // One byte more than a page may have, all of it line ends.
  const huge = fixture(`huge.1.${suffix}`)

  test('is read, in one stream or several', () => {
    expect(decodePage(packed, name).text).toBe(PAGE)
    expect(decodePage(Buffer.concat([packed, packed]), name).text).toBe(PAGE + PAGE)
  })

  test.each([
    ['half of the file', packed.subarray(0, packed.length >> 1)],
    ['all but its last byte', packed.subarray(0, -1)],
    ['a changed byte', packed.map((byte, index) => (index === 45 ? byte ^ 1 : byte))],
  ])('%s is damaged, and the next page is still read', (_, bytes) => {
    expect(() => decodePage(bytes, name)).toThrow(`${name}: cannot read: its ${format} data is damaged`)
    expect(decodePage(packed, name).text).toBe(PAGE)
  })

  test('is held to the limit on size', () => {
    expect(() => decodePage(huge, name)).toThrow('limit of 16 MiB')
  })

  test('is told from other files by what it holds', () => {
    expect([isPage(name, () => packed), isPage(name, () => huge)]).toEqual([true, false])
  })

  test('is found by .so', () => {
    const folder = folderWith({ [`man1/${name}`]: packed })
    expect(includeReader(join(folder, 'man1/pot.1'))('man1/tea.1').text).toBe(PAGE)
  })

  test('is left alone by fix, which says so', () => {
    const cwd = folderWith({ [name]: packed })
    const stderr = expect.stringContaining(
      `${name}: left as it is: ${format} can be read but not written; unpack it with "${format} -d"`,
    )
    expect(manwright(['fix'], { cwd })).toMatchObject({ status: 2, stderr })
    expect(readFileSync(join(cwd, name))).toEqual(packed)
  })
})
