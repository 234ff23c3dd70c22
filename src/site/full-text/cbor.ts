/** The part of CBOR (RFC 8949) that Pagefind's files use. An index has millions of numbers, so they are written as they come. */

export type Cbor = number | string | Cbor[]

const POSITIVE = 0
const NEGATIVE = 1
const TEXT = 3
const ARRAY = 4
/** A smaller number fits in an item's first byte. This and the next two say that 1, 2 or 4 bytes follow. */
const ONE_BYTE = 24
const LONGEST_HEAD = 5

export class CborWriter {
  private buffer = Buffer.allocUnsafe(4096)
  private length = 0

  /** The next `count` items are its members. */
  array(count: number): void {
    this.head(ARRAY, count)
  }

  integer(value: number): void {
    if (value < 0) this.head(NEGATIVE, -1 - value)
    else this.head(POSITIVE, value)
  }

  value(value: Cbor): void {
    if (typeof value === 'number') this.integer(value)
    else if (typeof value === 'string') {
      const size = Buffer.byteLength(value)
      this.head(TEXT, size)
      this.reserve(size)
      this.length += this.buffer.write(value, this.length)
    } else {
      this.array(value.length)
      for (const member of value) this.value(member)
    }
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length)
  }

  private head(kind: number, value: number): void {
    if (this.length + LONGEST_HEAD > this.buffer.length) this.reserve(LONGEST_HEAD)
    const { buffer } = this
    const size = value < ONE_BYTE ? 0 : value < 0x100 ? 1 : value < 0x10000 ? 2 : 4
    buffer[this.length++] = (kind << 5) | (size === 0 ? value : ONE_BYTE + (size >> 1))
    for (let byte = size - 1; byte >= 0; byte--) buffer[this.length++] = value >>> (8 * byte)
  }

  private reserve(size: number): void {
    if (this.length + size > this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * (this.length + size))
  }
}

export function readCbor(bytes: Buffer): Cbor {
  let at = 0

  function next(): Cbor {
    const first = bytes[at++] ?? 0xff
    const kind = first >> 5
    let value = first & 0x1f
    if (value >= ONE_BYTE) {
      const end = at + (1 << (value - ONE_BYTE))
      for (value = 0; at < end; at++) value = value * 256 + (bytes[at] ?? 0)
    }
    if (kind === POSITIVE) return value
    if (kind === NEGATIVE) return -1 - value
    if (kind === TEXT) {
      at += value
      return bytes.toString('utf8', at - value, at)
    }
    if (kind !== ARRAY) throw new Error("Pagefind's index has an unknown form")
    const members: Cbor[] = []
    while (members.length < value) members.push(next())
    return members
  }

  return next()
}
