import { gunzipSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { UserError } from '../../src/common/errors.js'
import { decodePage, MAX_PAGE_BYTES } from '../../src/input/decode.js'
import { manPage } from '../support/pages.js'

const WESTERN = manPage('Un thé, s’il vous plaît.')
const LATIN = manPage('Grüner Tee ist süß.')
const JAPANESE = manPage('お茶をいれる。')
const RUSSIAN = manPage('Заварить чай.')
const coded = (name, text) => `.\\" -*- coding: ${name} -*-\n${text}`
const inEncoding = (name, options) => (text) => iconv.encode(text, name, options)
const withEnds = (end) => (text) => Buffer.from(text.replaceAll('\n', end))

describe.each([
  ['UTF-8', 'tea.1', JAPANESE, Buffer.from],
  ['UTF-8 with a byte-order mark', 'tea.1', `\ufeff${LATIN}`, Buffer.from],
  ['UTF-16LE', 'tea.1', JAPANESE, inEncoding('utf-16le', { addBOM: true })],
  ['UTF-16BE', 'tea.1', JAPANESE, inEncoding('utf-16be', { addBOM: true })],
  ['UTF-16 without a mark', 'tea.1', LATIN, inEncoding('utf-16le')],
  ['Latin-1', 'tea.1', LATIN, inEncoding('latin1')],
  ['Windows-1252', 'tea.1', WESTERN, inEncoding('windows-1252')],
  ['a coding comment', 'tea.1', coded('koi8-r', RUSSIAN), inEncoding('koi8-r')],
  ["Emacs's name for an encoding", 'tea.1', coded('japanese-euc-unix', JAPANESE), inEncoding('euc-jp')],
  ['EUC-JP in ja/', 'ja/man1/tea.1', JAPANESE, inEncoding('euc-jp')],
  ['KOI8-R in ru/', 'man/ru/tea.1', RUSSIAN, inEncoding('koi8-r')],
  ['the encoding in a folder name', 'ru_RU.CP1251/man1/tea.1', RUSSIAN, inEncoding('cp1251')],
  ['UTF-8 in ja/', 'ja/man1/tea.1', JAPANESE, Buffer.from],
  ['CRLF', 'tea.1', LATIN, withEnds('\r\n')],
  ['CR', 'tea.1', LATIN, withEnds('\r')],
  ['mixed line ends', 'tea.1', LATIN.replace('\n', '\r\n'), Buffer.from],
  ['no last newline', 'tea.1', LATIN.trimEnd(), Buffer.from],
])('%s', (_, path, text, save) => {
  test('is read', () => {
    expect(decodePage(save(text), path).text).toBe(text)
  })

  test('is written back in the same form', () => {
    const edited = text.replace('a pot', 'a\npot')
    expect(decodePage(save(text), path).encode(edited)).toEqual(save(edited))
  })

  test('is read and written through gzip', () => {
    const edited = text.replace('a pot', 'a\npot')
    expect(gunzipSync(decodePage(gzipSync(save(text)), `${path}.gz`).encode(edited))).toEqual(save(edited))
  })
})

test.each([
  ['gbk', manPage('泡一壶茶。'), true],
  ['shift_jis', manPage('ポットです'), true],
  ['cp1251', RUSSIAN, true],
  ['latin1', LATIN, false],
  ['windows-1252', WESTERN, false],
])('%s with nothing to name it is doubted or not', (encoding, text, doubted) => {
  expect(decodePage(iconv.encode(text, encoding), 'tea.1').doubt?.includes('coding: comment') ?? false).toBe(doubted)
})

test('an invalid byte among UTF-8 is carried, not replaced', () => {
  const bytes = Buffer.concat([Buffer.from('süß '), Buffer.of(0xe9), Buffer.from('\n')])
  expect(decodePage(bytes, 'tea.1')).toMatchObject({ text: 'süß \udce9\n', encoding: 'utf-8' })
})

test('whatever the bytes, an edit changes no others', () => {
  const head = Buffer.from('.TH tea 1\n')
  const paths = fc.constantFrom('tea.1', 'ja/tea.1', 'ru/tea.1', 'zh_CN/tea.1', 'ko/tea.1')
  const property = fc.property(fc.uint8Array({ min: 1, maxLength: 60 }), paths, (body, path) => {
    const page = decodePage(Buffer.concat([head, body]), path)
    expect(page.encode(`x${page.text}`)).toEqual(Buffer.concat([Buffer.from('x'), head, body]))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('a page that would not come back as the same bytes is refused', () => {
  // Big5 has one code for a letter and its accent together, and no other for the accent.
  const page = decodePage(Buffer.from('.TH tea 1\n\x88\x64\n', 'latin1'), 'zh_TW/tea.1')
  expect(() => page.encode(`x${page.text}`)).toThrow('writing it in big5 would change other bytes')
})

test('text that the encoding cannot hold is refused', () => {
  const page = decodePage(iconv.encode(LATIN, 'latin1'), 'tea.1')
  expect(() => page.encode(`${LATIN}—`)).toThrow('tea.1: left as it is: the new text cannot be written in iso-8859-1')
})

test.each([
  ['xz', Buffer.from('\xfd7zXZ\0\0', 'latin1'), 'xz data is damaged'],
  ['xz with a rare check', Buffer.from('\xfd7zXZ\0\0\n', 'latin1'), 'SHA-256 check is not supported'],
  ['a binary', Buffer.alloc(100), 'a binary file'],
  ['UTF-32', iconv.encode(LATIN, 'utf-32le', { addBOM: true }), 'UTF-32'],
  ['cut gzip data', gzipSync(LATIN).subarray(0, 30), 'gzip data is damaged'],
  ['cut UTF-16', iconv.encode(LATIN, 'utf-16le').subarray(0, 21), 'half a character'],
  ['an unknown coding', iconv.encode(coded('oolong', LATIN), 'latin1'), '"oolong", an unknown encoding'],
  ['a page over the limit', Buffer.alloc(MAX_PAGE_BYTES + 1, 'a'), 'limit of 16 MiB'],
  ['gzip that unpacks past the limit', gzipSync(Buffer.alloc(MAX_PAGE_BYTES + 1, 'a')), 'limit of 16 MiB'],
])('%s gets a message with the cause', (_, bytes, cause) => {
  expect(() => decodePage(bytes, 'tea.1')).toThrow(UserError)
  expect(() => decodePage(bytes, 'tea.1')).toThrow(new RegExp(`^tea.1: cannot read: .*${cause}`))
})
