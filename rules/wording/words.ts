/** The words of a page's prose, found in one pass that all the wording rules share. */
import type { Prose } from '../../src/lint/rule.js'

/** Parallel lists. The hashes ignore ASCII case. */
export interface Words {
  starts: number[]
  ends: number[]
  hashes: number[]
}

const known = new WeakMap<Prose, Words>()

export function wordsOf(prose: Prose): Words {
  const words = known.get(prose) ?? splitWords(prose.text)
  known.set(prose, words)
  return words
}

const ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))))

/** Letters, digits and the underscore. Past ASCII, the blocks of the alphabetic scripts count. */
export function isWordCode(code: number): boolean {
  return code < 128 ? ASCII_WORD[code] === 1 : code >= 0xc0 && code < 0x2000
}

export function splitWords(text: string): Words {
  const starts: number[] = []
  const ends: number[] = []
  const hashes: number[] = []
  const { length } = text
  for (let at = 0; at < length; at++) {
    const start = at
    let hash = 0
    for (; at < length; at++) {
      const code = text.charCodeAt(at)
      if (!isWordCode(code)) break
      hash = (hash * 31 + (code | 32)) & 0xffffff
    }
    if (at === start) continue
    starts.push(start)
    ends.push(at)
    hashes.push(hash)
  }
  return { starts, ends, hashes }
}
