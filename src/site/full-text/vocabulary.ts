/** Numbers words as they are written, in the order in which they first appear. */

const SPACE = 0x20
/** By chance, so that no page can be made of words that all collide. The numbers do not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0

/** A `Map` would need each of a manual's million words cut out as a string, which is much slower. */
export class Vocabulary {
  readonly words: string[] = []
  /** Pairs of a hash and one more than a word's number; zero where the slot is free. */
  private slots = new Int32Array(1024)

  /** Stores the numbers of the words in `text`, which are each followed by a space. Gives the end of what it stored. */
  number(text: string, into: Uint32Array, from: number): number {
    let stored = from
    let start = 0
    let hash = SEED
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === SPACE) {
        into[stored++] = this.numberOf(text, start, at, hash)
        start = at + 1
        hash = SEED
      } else {
        hash = Math.imul(hash ^ code, 0x5bd1e995)
        hash ^= hash >>> 15
      }
    }
    return stored
  }

  private numberOf(text: string, start: number, end: number, hash: number): number {
    const { slots, words } = this
    let slot = firstSlot(hash, slots)
    for (let entry = slots[slot + 1]; entry; entry = slots[slot + 1]) {
      if (slots[slot] === hash && standsAt(words[entry - 1] ?? '', text, start, end)) return entry - 1
      slot = nextSlot(slot, slots)
    }
    slots[slot] = hash
    slots[slot + 1] = words.push(text.slice(start, end))
    if (4 * words.length > slots.length) this.slots = enlarged(slots)
    return words.length - 1
  }
}

const firstSlot = (hash: number, slots: Int32Array) => (hash << 1) & (slots.length - 1)
const nextSlot = (slot: number, slots: Int32Array) => (slot + 2) & (slots.length - 1)

function standsAt(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false
  for (let at = 0; at < word.length; at++) if (word.charCodeAt(at) !== text.charCodeAt(start + at)) return false
  return true
}

function enlarged(slots: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(4 * slots.length)
  for (let old = 0; old < slots.length; old += 2) {
    const hash = slots[old] ?? 0
    const entry = slots[old + 1]
    if (!entry) continue
    let slot = firstSlot(hash, larger)
    while (larger[slot + 1]) slot = nextSlot(slot, larger)
    larger[slot] = hash
    larger[slot + 1] = entry
  }
  return larger
}
