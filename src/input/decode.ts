/** From a file's bytes to a page's text, and back. */
import { isUtf8 } from 'node:buffer'
import { UserError } from '../common/errors.js'
import { type LineEnd, withLineEnds, withLineFeeds } from '../common/line-ends.js'
import { zlib } from '../system/on-demand.js'
import { type Codec, utf8 } from './codecs.js'
import { compressionOf, unpack } from './compression.js'
import { DECLARATION_BYTES, detectCodec, wideCodec } from './encoding.js'

export const MAX_PAGE_BYTES = 16 * 1024 * 1024

const DOT = 46
const APOSTROPHE = 39

export interface DecodedPage {
  /** If all lines ended in CRLF or all in CR, they end in LF here; mixed ends and a UTF-8 byte-order mark stay. */
  text: string
  lineEnd: LineEnd
  encoding: string
  /** A message for the user, where the encoding may have been guessed wrongly. */
  doubt: string | undefined
  /** The file's bytes with this text instead: the same encoding, line ends and compression, or a UserError. */
  encode(text: string): Buffer
}

/** Files that people mistake for pages, by their first bytes. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'it is a zip archive, not a page'],
  ['%PDF-', 'it is a PDF file, not a page'],
  ['\xff\xfe\0\0', 'it is in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'it is in UTF-32; save it as UTF-8'],
]

export function isGzip(bytes: Buffer): boolean {
  return compressionOf(bytes) === 'gzip'
}

export function tooLarge(path: string): UserError {
  return new UserError(`${path}: cannot read: it is over the limit of 16 MiB for a page`)
}

function whyNotText(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 256)
  const known = SIGNATURES.find(([signature]) => head.startsWith(signature))
  if (known) return known[1]
  return head.split('\0').length > 16 && !wideCodec(bytes) ? 'it is a binary file, not a page' : undefined
}

/** The text of the usual page, which needs no closer look: UTF-8 that opens with a call, and names no encoding. */
function usualText(bytes: Buffer): string | undefined {
  if ((bytes[0] !== DOT && bytes[0] !== APOSTROPHE) || !isUtf8(bytes)) return undefined
  const text = bytes.toString()
  const head = text.slice(0, DECLARATION_BYTES)
  return head.includes('\0') || /coding:\s*\w/.test(head) ? undefined : text
}

function codecOf(bytes: Buffer, path: string, location: string): Codec {
  const refusal = whyNotText(bytes)
  if (refusal) throw new UserError(`${path}: cannot read: ${refusal}`)
  return detectCodec(bytes, path, location)
}

/** `path` is for messages, and `location` for the language folder; no file is read. */
export function decodePage(content: Uint8Array, path: string, location = path): DecodedPage {
  const saved = content instanceof Buffer ? content : Buffer.from(content.buffer, content.byteOffset, content.length)
  const compression = compressionOf(saved)
  const bytes = compression ? unpack(saved, compression, MAX_PAGE_BYTES, path) : saved
  if (!bytes || bytes.length > MAX_PAGE_BYTES) throw tooLarge(path)
  const usual = usualText(bytes)
  const codec = usual === undefined ? codecOf(bytes, path, location) : utf8
  const raw = usual ?? codec.decode(bytes)
  const { text, lineEnd } = withLineFeeds(raw)

  const encode = (newText: string): Buffer => {
    if (newText === text) return saved
    if (compression && compression !== 'gzip') {
      throw new UserError(
        `${path}: left as it is: ${compression} can be read but not written; unpack it with "${compression} -d" first`,
      )
    }
    const refuse = (cause: string) => new UserError(`${path}: left as it is: ${cause}; convert it to UTF-8 first`)
    if (!codec.encode(raw).equals(bytes)) throw refuse(`writing it in ${codec.name} would change other bytes`)
    const newRaw = withLineEnds(newText, lineEnd)
    const newBytes = codec.encode(newRaw)
    if (codec.decode(newBytes) !== newRaw) throw refuse(`the new text cannot be written in ${codec.name}`)
    return compression ? zlib().gzipSync(newBytes, { level: 9 }) : newBytes
  }
  const doubt = codec.doubtful
    ? `${path}: read as ${codec.name}, which looks wrong; convert it to UTF-8, or name its encoding in a coding: comment`
    : undefined
  return { text, lineEnd, encoding: codec.name, doubt, encode }
}
