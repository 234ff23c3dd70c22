import type { Prose } from '../../src/lint/rule.js'
import { isWordCode, Words, wordsOf } from './words.js'

export interface Hit<Value> {
  from: number
  to: number
  /** The text as the page has it, with single spaces. */
  found: string
  /** The form as the list has it. */
  form: string
  value: Value
}

interface Entry<Value> {
  form: string
  lower: string
  /** How many characters of the form stand before its first word. */
  lead: number
  value: Value
}

const FILTER_MASK = 0xffff
const OWN_MASK = 0x3ff

/** What a word can be in a form; they add up. */
const MATCHES_ALONE = 1
const FIRST_OF_TWO = 2
const SECOND = FIRST_OF_TWO << 1

/** The flags that each hash has in the forms of all lists, so that one walk over a page serves them all. */
const flags = new Uint8Array(FILTER_MASK + 1)
let latest: { text: string; candidates: number[] } | undefined

const flagsOf = (hash: number) => flags[hash & FILTER_MASK] as number

function addFlag(hash: number, flag: number): void {
  flags[hash & FILTER_MASK] = flagsOf(hash) | flag
}

/** The numbers of the words at which a form may start. */
function candidatesIn(prose: Prose): readonly number[] {
  if (latest?.text === prose.text) return latest.candidates
  const { count, hashes } = wordsOf(prose)
  const candidates: number[] = []
  let next = flagsOf(hashes[0] ?? 0)
  for (let word = 0; word < count; word++) {
    const flag = next
    next = flags[(hashes[word + 1] as number) & FILTER_MASK] as number
    if (flag & (MATCHES_ALONE | ((next >> 1) & FIRST_OF_TWO))) candidates.push(word)
  }
  latest = { text: prose.text, candidates }
  return candidates
}

type Forms<Value> = Iterable<readonly [string, Value]>

/** Words and phrases, all looked for at once. Case is ignored, and a space in a form stands for any gap. */
export class TermList<Value> {
  private byFirstWord: Map<number, Entry<Value>[]> | undefined = undefined
  /** Most candidates are those of other lists, and this tells so sooner than the map. */
  private readonly mayStart = new Uint8Array(OWN_MASK + 1)

  /** The forms are asked for at the first search, so a rule that is off costs nothing. */
  constructor(private readonly forms: () => Forms<Value>) {}

  /** The hits in order; of two that overlap, the first and longest. */
  findIn(prose: Prose): Hit<Value>[] {
    if (!this.byFirstWord) {
      this.byFirstWord = register(this.forms())
      for (const hash of this.byFirstWord.keys()) this.mayStart[hash & OWN_MASK] = 1
    }
    const { text } = prose
    const { starts, hashes } = wordsOf(prose)
    const hits: Hit<Value>[] = []
    let done = 0
    const candidates = candidatesIn(prose)
    for (let index = 0; index < candidates.length; index++) {
      const word = candidates[index] as number
      const hash = hashes[word] as number
      const entries = this.mayStart[hash & OWN_MASK] ? this.byFirstWord.get(hash) : undefined
      if (!entries) continue
      for (const { form, lower, lead, value } of entries) {
        const from = (starts[word] as number) - lead
        const to = from < done ? -1 : endOfForm(text, from, lower)
        if (to === -1) continue
        const written = text.slice(from, to)
        hits.push({ from, to, found: written === form ? form : written.replace(/\s+/g, ' '), form, value })
        done = to
      }
    }
    return hits
  }
}

/** Enters forms in the filter, and groups them by the hash of their first word, longest first. */
function register<Value>(forms: Forms<Value>): Map<number, Entry<Value>[]> {
  const byFirstWord = new Map<number, Entry<Value>[]>()
  const words = new Words()
  for (const [form, value] of forms) {
    if (words.read(form).count === 0) continue
    const lead = words.starts[0] as number
    const hash = words.hashes[0] as number
    const entries = byFirstWord.get(hash) ?? []
    entries.push({ form, lower: form.toLowerCase(), lead, value })
    byFirstWord.set(hash, entries)
    // Past ASCII, a word's hash depends on its case.
    const byTwoWords = words.count > 1 && !/[^ -~]/.test(form)
    addFlag(hash, byTwoWords ? FIRST_OF_TWO : MATCHES_ALONE)
    if (byTwoWords) addFlag(words.hashes[1] as number, SECOND)
  }
  for (const entries of byFirstWord.values()) entries.sort((a, b) => b.form.length - a.form.length)
  // Candidates that were picked before lack the words of these forms.
  latest = undefined
  return byFirstWord
}

/** Where the form ends if it stands at `from` as whole words, else -1. */
function endOfForm(text: string, from: number, lower: string): number {
  let at = from
  for (let index = 0; index < lower.length; index++) {
    const wanted = lower.charCodeAt(index)
    const code = text.charCodeAt(at++)
    if (wanted === 32) {
      if (code !== 32 && code !== 0xa0) return -1
      while (text.charCodeAt(at) === 32) at++
    } else if (code !== wanted && (code < 65 || code > 90 ? lowerCode(code) : code + 32) !== wanted) return -1
  }
  return isWordCode(text.charCodeAt(at)) ? -1 : at
}

function lowerCode(code: number): number {
  return code < 128 ? code : String.fromCharCode(code).toLowerCase().charCodeAt(0)
}

/** Each pair of a form and its replacement, and the same with a plural `s`. */
export function withPlurals(pairs: readonly (readonly [string, string])[]): (readonly [string, string])[] {
  return pairs.flatMap((pair) => (pair[0].endsWith('s') ? [pair] : [pair, [`${pair[0]}s`, `${pair[1]}s`] as const]))
}

/** Turns "preferred: forms to avoid" round, into pairs of a form and its replacement. */
export function byForm(terms: Readonly<Record<string, readonly string[]>>): [string, string][] {
  return Object.entries(terms).flatMap(([term, forms]) => forms.map((form): [string, string] => [form, term]))
}
