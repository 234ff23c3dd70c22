/** Mends a word that the manual does not have. */
import { distance } from 'fastest-levenshtein'
import { IMPACTS, type TermRecord, type WordRecord } from '../format.js'
import { stemOf, termKey, wordsOf } from '../words.js'
import { isSymbol } from './query.js'
import type { SearchIndex } from './search-index.js'

const MIN_LENGTH = 4
/** From this length on, a word may have two faults. */
const LONG = 9

const letters = (word: string) => [...word].sort().join('')

/** Two swapped letters are one fault, and the likeliest. */
function faults(typed: string, word: string): number {
  if (Math.abs(typed.length - word.length) > 2) return Number.POSITIVE_INFINITY
  const edits = distance(typed, word)
  return edits === 2 && letters(typed) === letters(word) ? 0.8 : edits
}

/** The records that start as the key does, or as it would with two of its first letters swapped. */
async function shardsNear<Item>(
  kind: 'terms' | 'words',
  key: string,
  swapping: boolean,
  index: SearchIndex,
): Promise<Item[]> {
  const [a = '', b = '', c = ''] = key
  const starts = swapping ? [a + b + c, b + a + c, a + c + b] : [a + b + c]
  return (await Promise.all(starts.map((start) => index.shards<Item>(kind, start)))).flat()
}

async function corrected(typed: string, index: SearchIndex): Promise<string> {
  const lower = typed.toLowerCase()
  const [stem, key] = [stemOf(typed), termKey(typed)]
  if (key.length < MIN_LENGTH) return typed
  const names = index.pages.flatMap((page) => page.names.map((name) => ({ ...name, fame: page.fame })))
  if (names.some(({ name }) => name.toLowerCase().includes(lower))) return typed
  const parts = await Promise.all(wordsOf(typed).map((word) => index.words(stemOf(word))))
  if (parts.every((records) => records.length > 0) || (await index.terms(key)).length > 0) return typed
  // Only these shards are asked, so another fault in the first two letters is found in names and descriptions alone.
  const terms = await shardsNear<TermRecord>('terms', key, isSymbol(typed), index)
  const words = await shardsNear<WordRecord>('words', stem, !isSymbol(typed), index)
  const head = typed.slice(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('.')) + 1)
  const candidates = [
    ...names.map(({ name, fame }) => ({ word: name, faults: faults(lower, name.toLowerCase()), odds: 4 + fame })),
    ...names.flatMap(({ parts }) => parts.map((word) => ({ word, faults: faults(lower, word), odds: 3 }))),
    ...index.pages.flatMap(({ description }) =>
      wordsOf(description.toLowerCase()).map((word) => ({ word, faults: faults(lower, word), odds: 2.5 })),
    ),
    ...terms.map(([word, entries]) => ({
      word: head ? head + word.split(/[/.]/).at(-1) : word,
      faults: faults(key, termKey(word)),
      odds: (isSymbol(typed) && isSymbol(word) ? 3.5 : 1) + (entries[0]?.[1] ?? 0) / 100,
    })),
    ...words.map(([word, postings]) => ({
      word,
      faults: faults(stem, word),
      odds: Math.log10(1 + postings.length) / 2,
    })),
  ]
  const allowed = candidates.filter((each) => each.faults <= (key.length < LONG ? 1 : 2))
  const best = allowed.sort((a, b) => a.faults - b.faults || b.odds - a.odds)[0]?.word ?? typed
  const record = words.find(([each]) => each === best)
  return record ? spelledOut(record, index) : best
}

/** The index has only stems, so the word is taken from a passage. */
async function spelledOut([stem, [posting = 0]]: WordRecord, index: SearchIndex): Promise<string> {
  const [, title, text] = await index.passage(Math.floor(posting / IMPACTS))
  return (
    wordsOf(`${title} ${text}`)
      .find((word) => stemOf(word) === stem)
      ?.toLowerCase() ?? stem
  )
}

export function respelled(words: string[], index: SearchIndex): Promise<string[]> {
  return Promise.all(words.map((word) => corrected(word, index)))
}
