import { distance } from 'fastest-levenshtein'

const letters = (word: string) => [...word].sort().join('')

/** Swapped letters and a name cut short are likelier slips than the edit distance says. */
function remoteness(typed: string, name: string): number {
  const edits = distance(typed, name)
  return letters(typed) === letters(name) || name.includes(typed) ? edits / (edits + 1) : edits
}

/** The end of a message about a name that does not exist. */
export function didYouMean(name: string, valid: readonly string[]): string {
  const score = (each: string) => remoteness(name.toLowerCase(), each.toLowerCase())
  const [nearest] = valid.toSorted((a, b) => score(a) - score(b))
  return nearest === undefined ? '' : `; the nearest is "${nearest}"`
}
