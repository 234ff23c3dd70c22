/** Tells a page's encoding: by its first bytes, its `coding:` comment, its content, then its language folder. */
import { isUtf8 } from 'node:buffer'
import { resolve, sep } from 'node:path'
import { UserError } from '../common/errors.js'
import { isSectionFolder } from '../document/page-name.js'
import { iconv } from '../system/on-demand.js'
import { type Codec, latin1, legacy, sequenceLength, utf8, utf16 } from './codecs.js'

/** The encoding that each language's pages had before UTF-8, where that was not Latin-1. */
const LANGUAGES_BY_ENCODING: Readonly<Record<string, string>> = {
  'iso-8859-2': 'cs hr hu pl ro sk sl sr@latin',
  'iso-8859-3': 'eo',
  'iso-8859-5': 'mk sr',
  'iso-8859-7': 'el',
  'iso-8859-9': 'tr',
  'iso-8859-13': 'lt lv',
  'windows-1251': 'be bg',
  'koi8-r': 'ru',
  'koi8-u': 'uk',
  'euc-jp': 'ja',
  'euc-kr': 'ko',
  gbk: 'zh zh_CN zh_SG',
  big5: 'zh_TW',
  'big5-hkscs': 'zh_HK',
  tcvn: 'vi',
}

/** Emacs's names, which `coding:` comments use, where they differ from the usual ones. */
const EMACS_NAMES: Readonly<Record<string, string>> = {
  'mule-utf-8': 'utf-8',
  'utf-8-with-signature': 'utf-8',
  'us-ascii': 'utf-8',
  ascii: 'utf-8',
  'latin-0': 'iso-8859-15',
  'japanese-euc': 'euc-jp',
  'japanese-iso-8bit': 'euc-jp',
  'euc-japan': 'euc-jp',
  'korean-euc': 'euc-kr',
  'korean-iso-8bit': 'euc-kr',
  'euc-korea': 'euc-kr',
  'chinese-iso-8bit': 'gbk',
  'chinese-big5': 'big5',
  'cyrillic-koi8': 'koi8-r',
  koi8: 'koi8-r',
  'cyrillic-iso-8bit': 'iso-8859-5',
  'greek-iso-8bit': 'iso-8859-7',
}

function westernCodec(bytes: Buffer): Codec {
  return bytes.some((byte) => byte >= 0x80 && byte < 0xa0) ? legacy('windows-1252') : latin1
}

function codecNamed(given: string, bytes: Buffer): Codec | undefined {
  const plain = given.toLowerCase().replace(/-(?:dos|mac|unix)$/, '')
  const name = Object.hasOwn(EMACS_NAMES, plain) ? (EMACS_NAMES[plain] ?? plain) : plain.replace(/^iso-latin/, 'latin')
  // The name was readable as ASCII, so a claim of UTF-16 is left over from an earlier conversion.
  if (/^u(?:tf|cs)/.test(name)) return utf8
  if (/^(?:latin-?1|iso[-_]?8859-?1)$/.test(name)) return westernCodec(bytes)
  return iconv().encodingExists(name) ? legacy(name) : undefined
}

/** How far into a page a `coding:` comment is looked for. */
export const DECLARATION_BYTES = 512

function declaredEncoding(bytes: Buffer): string | undefined {
  const lines = bytes.toString('latin1', 0, DECLARATION_BYTES).split(/\r\n?|\n/, 2)
  const comment = lines.find((line) => /^[.']?\s*\\["#]/.test(line) && line.includes('coding:'))
  return comment && /(?:-\*-|;|["#])\s*coding:\s*(\w+(?:[-.]\w+)*)/.exec(comment)?.[1]
}

/** From `ja/man1/ls.1`, `ru_RU.KOI8-R/man1/ls.1` or `ja/ls.1`. */
function folderEncoding(path: string): string | undefined {
  const [parent = '', above = ''] = resolve(path).split(sep).reverse().slice(1)
  const locale = /^([a-z]{2})(_[A-Z]{2})?(?:\.([\w-]+))?(@\w+)?$/.exec(isSectionFolder(parent) ? above : parent)
  if (!locale) return undefined
  const [, language, country = '', charset, variant = ''] = locale
  if (charset) return charset
  const rows = Object.entries(LANGUAGES_BY_ENCODING)
  const listed = (name: string) => rows.find(([, languages]) => languages.split(' ').includes(name))?.[0]
  return listed(`${language}${country}`) ?? listed(`${language}${variant}`) ?? listed(`${language}`)
}

/** Multibyte UTF-8 characters for each byte that is invalid in UTF-8. */
function utf8Share(bytes: Buffer): number {
  let valid = 0
  let invalid = 0
  for (let index = 0; index < bytes.length; index++) {
    if ((bytes[index] ?? 0) < 0x80) continue
    const length = sequenceLength(bytes, index)
    if (length) {
      valid++
      index += length - 1
    } else invalid++
  }
  return valid / invalid
}

/** Western text has its accents one or two at a time; other scripts come in runs, or in Shift JIS after 0x82 or 0x83. */
function looksEastern(bytes: Buffer): boolean {
  const sample = bytes.toString('latin1', 0, 65536)
  const lengthOf = (pattern: RegExp) => sample.length - sample.replace(pattern, '').length
  return lengthOf(/[\x80-\xff]{4,}|(?:[\x82\x83].){2,}/g) * 2 > lengthOf(/[\x80-\xff]/g)
}

/** UTF-16 is known by its byte-order mark, or else by two ASCII characters at its start. */
export function wideCodec(bytes: Buffer): Codec | undefined {
  const [first, second, third, fourth] = bytes
  if (first === 0xff && second === 0xfe) return utf16('le', true)
  if (first === 0xfe && second === 0xff) return utf16('be', true)
  if (first && second === 0 && third && fourth === 0) return utf16('le', false)
  if (first === 0 && second && third === 0 && fourth) return utf16('be', false)
  return undefined
}

export function detectCodec(bytes: Buffer, path: string, location: string): Codec {
  const wide = wideCodec(bytes)
  if (wide && bytes.length % 2) throw new UserError(`${path}: cannot read: this UTF-16 file ends in half a character`)
  if (wide) return wide
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return utf8

  const declared = declaredEncoding(bytes)
  const declaredCodec = declared && codecNamed(declared, bytes)
  if (declaredCodec) return declaredCodec
  if (isUtf8(bytes)) return utf8
  if (declared) throw new UserError(`${path}: cannot read: its coding comment names "${declared}", an unknown encoding`)

  // Legacy text holds some valid UTF-8 by chance: much in East Asian encodings, next to none in Western ones.
  const share = utf8Share(bytes)
  const local = share < 1 && folderEncoding(location)
  const localCodec = local && codecNamed(local, bytes)
  if (localCodec) return localCodec
  if (share < 1 && looksEastern(bytes)) return { ...westernCodec(bytes), doubtful: true }
  return share >= 0.05 ? utf8 : westernCodec(bytes)
}
