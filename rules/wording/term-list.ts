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

const FILTER_MASK = 0x3fff

/** Words and phrases, all looked for at once. Case is ignored, and a space in a form stands for any gap. */
export class TermList<Value> {
  private readonly byFirstWord = new Map<number, Entry<Value>[]>()
  /** Turns most words away more cheaply than the map can. */
  private readonly filter = new Uint8Array(FILTER_MASK + 1)

  constructor(forms: Iterable<readonly [string, Value]>) {
    const words = new Words()
    for (const [form, value] of forms) {
      if (words.read(form).count === 0) continue
      const lead = words.starts[0] as number
      const hash = words.hashes[0] as number
      const entries = this.byFirstWord.get(hash) ?? []
      entries.push({ form, lower: form.toLowerCase(), lead, value })
      this.byFirstWord.set(hash, entries)
      this.filter[hash & FILTER_MASK] = 1
    }
    for (const entries of this.byFirstWord.values()) entries.sort((a, b) => b.form.length - a.form.length)
  }

  /** The hits in order; of two that overlap, the first and longest. */
  findIn(prose: Prose): Hit<Value>[] {
    const { text } = prose
    const { count, starts, hashes } = wordsOf(prose)
    const { filter } = this
    const hits: Hit<Value>[] = []
    for (let index = 0; index < count; index++) {
      const hash = hashes[index] as number
      if (filter[hash & FILTER_MASK] === 0) continue
      for (const { form, lower, lead, value } of this.byFirstWord.get(hash) ?? []) {
        const from = (starts[index] as number) - lead
        const to = endOfForm(text, from, lower)
        if (to === -1 || from < (hits.at(-1)?.to ?? 0)) continue
        hits.push({ from, to, found: text.slice(from, to).replace(/\s+/g, ' '), form, value })
      }
    }
    return hits
  }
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
