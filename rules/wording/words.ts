/** The words of a page's prose, found in one pass that all the wording rules share. */
import type { Prose } from '../../src/lint/rule.js'

/** Letters, digits and the underscore. Past ASCII, the blocks of the alphabetic scripts count. */
const WORD_CODES = new Uint8Array(0x10000).fill(1, 0xc0, 0x2000)
for (let code = 0; code < 128; code++) WORD_CODES[code] = Number(/\w/.test(String.fromCharCode(code)))

export function isWordCode(code: number): boolean {
  return WORD_CODES[code] === 1
}

/** Where each word of a text starts, and a hash of it that ignores ASCII case. */
export class Words {
  count = 0
  starts = new Int32Array(0)
  hashes = new Int32Array(0)

  read(text: string): this {
    const { length } = text
    const most = (length >> 1) + 1
    if (this.starts.length < most) [this.starts, this.hashes] = [new Int32Array(most), new Int32Array(most)]
    const { starts, hashes } = this
    let count = 0
    for (let at = 0; at < length; at++) {
      let code = text.charCodeAt(at)
      if (WORD_CODES[code] === 0) continue
      starts[count] = at
      let hash = 0
      do {
        hash = (hash * 31 + (code | 32)) & 0xffffff
        code = ++at < length ? text.charCodeAt(at) : 0
      } while (WORD_CODES[code] === 1)
      hashes[count++] = hash
    }
    this.count = count
    return this
  }
}

const shared = new Words()
let sharedProse: Prose | undefined

/** Pages are checked one at a time, so they all use the same lists; the result holds until the next page asks. */
export function wordsOf(prose: Prose): Words {
  if (prose !== sharedProse) shared.read(prose.text)
  sharedProse = prose
  return shared
}
