/** Codecs that lose nothing: a byte that is invalid in the encoding is carried as U+DC00 plus its value. */
import { isUtf8 } from 'node:buffer'
import { iconv } from '../system/on-demand.js'

export interface Codec {
  name: string
  /** The encoding is a guess, and the bytes speak against it. */
  doubtful?: boolean
  decode(bytes: Buffer): string
  encode(text: string): Buffer
}

const INVALID_BYTE = 0xdc00
export const INVALID_RUN = /([\udc80-\udcff]+)/u

/** The length of the valid multibyte UTF-8 sequence at an index, or 0. */
export function sequenceLength(bytes: Buffer, index: number): number {
  const lead = bytes[index] ?? 0
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  for (let next = 1; next < length; next++) if (((bytes[index + next] ?? 0) & 0xc0) !== 0x80) return 0
  const second = bytes[index + 1] ?? 0
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90)
  const noCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f)
  return overlong || noCharacter ? 0 : length
}

/** Decodes an encoding that agrees with ASCII. `read` gives the character at any other byte, and its length. */
function decodeBy(bytes: Buffer, read: (index: number) => readonly [string, number] | undefined): string {
  const units = Buffer.allocUnsafe(bytes.length * 2)
  let end = 0
  for (let index = 0; index < bytes.length; ) {
    const byte = bytes[index] ?? 0
    const found = byte < 0x80 ? undefined : read(index)
    if (found) {
      const [character] = found
      for (let unit = 0; unit < character.length; unit++) end = units.writeUInt16LE(character.charCodeAt(unit), end)
    } else end = units.writeUInt16LE(byte < 0x80 ? byte : INVALID_BYTE + byte, end)
    index += found ? found[1] : 1
  }
  return units.toString('utf16le', 0, end)
}

export const utf8: Codec = {
  name: 'utf-8',
  decode(bytes) {
    if (isUtf8(bytes)) return bytes.toString('utf8')
    return decodeBy(bytes, (index) => {
      const length = sequenceLength(bytes, index)
      return length ? [bytes.toString('utf8', index, index + length), length] : undefined
    })
  },
  encode(text) {
    // Latin-1 keeps the low byte of each unit, which for a carried byte is that byte.
    return Buffer.concat(text.split(INVALID_RUN).map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')))
  },
}

export const latin1: Codec = {
  name: 'iso-8859-1',
  decode: (bytes) => bytes.toString('latin1'),
  encode: (text) => Buffer.from(text, 'latin1'),
}

export function utf16(order: 'le' | 'be', marked: boolean): Codec {
  const ordered = (bytes: Buffer) => (order === 'be' ? Buffer.from(bytes).swap16() : bytes)
  return {
    name: `utf-16${order}`,
    decode: (bytes) => ordered(bytes).toString('utf16le', marked ? 2 : 0),
    encode: (text) => ordered(Buffer.from(marked ? `\ufeff${text}` : text, 'utf16le')),
  }
}

/** For one page: some encodings spell a character in two ways, so this remembers the way that the page chose. */
export function legacy(name: string): Codec {
  const characters = new Map<number, readonly [string, number] | null>()
  const spellings = new Map<string, string>()

  function characterAt(bytes: Buffer, index: number): readonly [string, number] | undefined {
    for (let length = 1; length <= 4 && index + length <= bytes.length; length++) {
      // Only GB 18030 has characters of four bytes, and only EUC-JP of three; trying more would be slow on noise.
      if (length === 3 && bytes[index] !== 0x8f && !name.includes('18030')) break
      const key = bytes.readUIntBE(index, length)
      let found = characters.get(key)
      if (found === undefined) {
        const spelling = bytes.subarray(index, index + length)
        const character = iconv().decode(spelling, name)
        found = character === '' || character.includes('\ufffd') ? null : [character, length]
        characters.set(key, found)
        if (found) spellings.set(character, spelling.toString('latin1'))
      }
      if (found) return found
    }
    return undefined
  }

  function spell(character: string): string {
    if (INVALID_RUN.test(character)) return character
    return spellings.get(character) ?? iconv().encode(character, name).toString('latin1')
  }

  return {
    name,
    decode: (bytes) => decodeBy(bytes, (index) => characterAt(bytes, index)),
    encode: (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, spell), 'latin1'),
  }
}
