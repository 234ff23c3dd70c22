/** The words of a page's prose, found in one pass that all the wording rules share. */
import type { Prose } from '../../src/lint/rule.js'

const ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))))

/** Letters, digits and the underscore. Past ASCII, the blocks of the alphabetic scripts count. */
export function isWordCode(code: number): boolean {
  return code < 128 ? ASCII_WORD[code] === 1 : code >= 0xc0 && code < 0x2000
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
      const start = at
      let hash = 0
      for (; at < length; at++) {
        const code = text.charCodeAt(at)
        if (!isWordCode(code)) break
        hash = (hash * 31 + (code | 32)) & 0xffffff
      }
      if (at === start) continue
      starts[count] = start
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
