/** The words of a page's prose, found in one pass that all the wording rules share. */
import type { Prose } from '../../src/lint/rule.js'

/**
 * For letters, digits and the underscore, the code with ASCII case left out; else 0. Past ASCII, the blocks of the
 * alphabetic scripts count.
 */
const FOLDED = new Uint16Array(0x10000)
for (let code = 0; code < 128; code++) if (/\w/.test(String.fromCharCode(code))) FOLDED[code] = code | 32
for (let code = 0xc0; code < 0x2000; code++) FOLDED[code] = code | 32

export function isWordCode(code: number): boolean {
  return (FOLDED[code] ?? 0) > 0
}

/** Where each word of a text starts, and a hash of it that ignores ASCII case. */
export class Words {
  count = 0
  starts = new Int32Array(0)
  hashes = new Int32Array(0)

  read(text: string): this {
    const { length } = text
    const capacity = (length >> 1) + 2
    if (this.starts.length < capacity) this.grow(capacity)
    const { starts, hashes } = this
    const folded = FOLDED
    let count = 0
    let hash = 0
    let start = 0
    let wasInWord = 0
    // With masks in place of branches, since the processor cannot foresee where a word ends.
    for (let at = 0; at < length; at++) {
      const letter = folded[text.charCodeAt(at)] as number
      const inWord = (0 - letter) >> 31
      starts[count] = start
      hashes[count] = hash
      count = (count - (wasInWord & ~inWord)) | 0
      start = (start & inWord) | ((at + 1) & ~inWord)
      hash = ((hash << 5) - hash + letter) & (inWord >>> 8)
      wasInWord = inWord
    }
    starts[count] = start
    hashes[count] = hash
    this.count = count - wasInWord
    return this
  }

  private grow(capacity: number): void {
    this.starts = new Int32Array(2 * capacity)
    this.hashes = new Int32Array(2 * capacity)
  }
}

const shared = new Words()
let sharedText = ''

/** Pages are checked one at a time, so they all use the same lists; the result holds until the next page asks. */
export function wordsOf({ text }: Prose): Words {
  if (text !== sharedText) shared.read(text)
  sharedText = text
  return shared
}
