import { distance } from 'fastest-levenshtein'

const letters = (word: string) => [...word].sort().join('')

/** Swapped letters and a name cut short are likelier mistakes than the edit distance says. */
function typoDistance(typed: string, name: string): number {
  const edits = distance(typed, name)
  return letters(typed) === letters(name) || name.includes(typed) ? edits / (edits + 1) : edits
}

/** The end of a message about a name that does not exist. `otherwise` is said in place of a poor guess. */
export function didYouMean(name: string, valid: readonly string[], otherwise?: string): string {
  const score = (each: string) => typoDistance(name.toLowerCase(), each.toLowerCase())
  const [nearest] = valid.toSorted((a, b) => score(a) - score(b))
  if (nearest === undefined || (otherwise && score(nearest) > name.length / 3)) return otherwise ? `; ${otherwise}` : ''
  return `; the nearest is "${nearest}"`
}
