/** Pairs the words of two texts that are largely the same. Words are numbers here, equal for equal words. */
import { lastAtMost } from '../document/sorted.js'

/** A part of each list, the ends excluded. */
interface Region {
  sourceFrom: number
  sourceTo: number
  shownFrom: number
  shownTo: number
}

type Pair = [source: number, shown: number]

/** So many words in a row are no chance likeness. */
const PHRASE = 3
/** These bound the work on texts that have little in common. */
const MAX_DEPTH = 24
const MAX_TABLE_CELLS = 250_000

/**
 * For each shown word, the index of its word in the source, or -1. As in patience diff, phrases that each side has
 * just once are paired first, and the pairs grow outward. So a common word joins its own sentence, and not a comment
 * or an included paragraph next to it.
 */
export function matchWords(source: readonly number[], shown: readonly number[]): Int32Array {
  const partners = new Int32Array(shown.length).fill(-1)
  const taken = new Uint8Array(source.length)

  const pair = (at: number, index: number): boolean => {
    if (partners[index] !== -1 || taken[at] !== 0 || source[at] !== shown[index]) return false
    partners[index] = at
    taken[at] = 1
    return true
  }

  const match = (region: Region, depth: number): void => {
    if (region.sourceFrom >= region.sourceTo || region.shownFrom >= region.shownTo || depth > MAX_DEPTH) return
    const phrases = inOrder(uniquePairs(source, shown, region, PHRASE))
    const anchors = phrases.length > 0 ? phrases : inOrder(uniquePairs(source, shown, region, 1))
    if (anchors.length === 0) {
      let { sourceFrom, sourceTo, shownFrom, shownTo } = region
      for (; sourceFrom < sourceTo && shownFrom < shownTo && pair(sourceFrom, shownFrom); sourceFrom++) shownFrom++
      const common = commonSubsequence(source.slice(sourceFrom, sourceTo), shown.slice(shownFrom, shownTo))
      for (const [at, index] of common) pair(sourceFrom + at, shownFrom + index)
      return
    }
    for (const [at, index] of anchors) pair(at, index)
    let { sourceFrom, shownFrom } = region
    for (let [sourceTo, shownTo] of [...anchors, [region.sourceTo, region.shownTo] as Pair]) {
      const next: Pair = [sourceTo + 1, shownTo + 1]
      const isOpen = () => sourceFrom < sourceTo && shownFrom < shownTo
      for (; isOpen() && pair(sourceFrom, shownFrom); sourceFrom++) shownFrom++
      for (; isOpen() && pair(sourceTo - 1, shownTo - 1); sourceTo--) shownTo--
      match({ sourceFrom, sourceTo, shownFrom, shownTo }, depth + 1)
      ;[sourceFrom, shownFrom] = next
    }
  }

  const whole = { sourceFrom: 0, sourceTo: source.length, shownFrom: 0, shownTo: shown.length }
  match(whole, 0)

  // What is left may have been moved, as footnotes and authors are.
  const sourceLeft = source.map((word, at) => (taken[at] ? -1 : word))
  const shownLeft = shown.map((word, index) => (partners[index] === -1 ? word : -2))
  for (const [at, index] of uniquePairs(sourceLeft, shownLeft, whole, PHRASE)) {
    for (let step = 0; pair(at + step, index + step); ) step++
    for (let step = 1; pair(at - step, index - step); ) step++
  }
  return partners
}

/** The places of the phrases that each side has just once, in the order shown. */
function uniquePairs(source: readonly number[], shown: readonly number[], region: Region, length: number): Pair[] {
  const placesIn = (words: readonly number[], from: number, to: number) => {
    const places = new Map<string, number>()
    for (let at = from; at + length <= to; at++) {
      const phrase = words.slice(at, at + length).join()
      places.set(phrase, places.has(phrase) ? -1 : at)
    }
    return places
  }
  const inSource = placesIn(source, region.sourceFrom, region.sourceTo)
  const pairs: Pair[] = []
  for (const [phrase, index] of placesIn(shown, region.shownFrom, region.shownTo)) {
    const at = inSource.get(phrase) ?? -1
    if (at !== -1 && index !== -1) pairs.push([at, index])
  }
  return pairs
}

/** The most pairs that have the same order on both sides. */
function inOrder(pairs: readonly Pair[]): Pair[] {
  interface Chain {
    pair: Pair
    rest: Chain | undefined
  }
  const ends = [-1]
  const chains: (Chain | undefined)[] = [undefined]
  for (const pair of pairs) {
    const length = lastAtMost(ends, pair[0])
    ends[length + 1] = pair[0]
    chains[length + 1] = { pair, rest: chains[length] }
  }
  const ordered: Pair[] = []
  for (let chain = chains.at(-1); chain; chain = chain.rest) ordered.push(chain.pair)
  return ordered.reverse()
}

/** The pairs of a longest common subsequence, as early as they can be; none if the lists are too long. */
export function commonSubsequence<Item>(source: ArrayLike<Item>, shown: ArrayLike<Item>): Pair[] {
  if (source.length * shown.length > MAX_TABLE_CELLS || source.length * shown.length === 0) return []
  const width = shown.length + 1
  const table = new Uint16Array((source.length + 1) * width)
  const rest = (at: number, index: number) => table[at * width + index] as number
  for (let at = source.length - 1; at >= 0; at--) {
    for (let index = shown.length - 1; index >= 0; index--) {
      table[at * width + index] =
        source[at] === shown[index] ? rest(at + 1, index + 1) + 1 : Math.max(rest(at + 1, index), rest(at, index + 1))
    }
  }
  const pairs: Pair[] = []
  for (let at = 0, index = 0; at < source.length && index < shown.length; ) {
    if (source[at] === shown[index]) pairs.push([at++, index++])
    else if (rest(at + 1, index) >= rest(at, index + 1)) at++
    else index++
  }
  return pairs
}
