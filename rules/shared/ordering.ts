/** The first index from 0 to `length` that passes a test which, once passed, all later indexes pass too. */
export function firstIndex(length: number, passes: (index: number) => boolean): number {
  let low = 0
  let high = length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (passes(middle)) high = middle
    else low = middle + 1
  }
  return low
}

interface Run<T> {
  last: T
  before: Run<T> | undefined
}

export interface Misplaced<T> {
  item: T
  /** Where it belongs, as in `before ${neighbor}`. */
  side: 'before' | 'after'
  neighbor: T
}

/** The fewest items that must move for a list to be sorted, so that one stray item does not blame all the rest. */
export function misplaced<T>(items: readonly T[], compare: (a: T, b: T) => number): Misplaced<T>[] {
  if (items.every((item, index) => index === 0 || compare(items[index - 1] as T, item) <= 0)) return []

  // For each length, the sorted run of that length that ends lowest.
  const runs: Run<T>[] = []
  for (const item of items) {
    const length = firstIndex(runs.length, (index) => compare((runs[index] as Run<T>).last, item) > 0)
    runs[length] = { last: item, before: runs[length - 1] }
  }

  const kept: T[] = []
  for (let run = runs.at(-1); run; run = run.before) kept.push(run.last)
  kept.reverse()
  const stays = new Set(kept)
  return items
    .filter((item) => !stays.has(item))
    .map((item) => {
      const place = firstIndex(kept.length, (index) => compare(kept[index] as T, item) > 0)
      return { item, side: place > 0 ? 'after' : 'before', neighbor: kept[Math.max(0, place - 1)] as T }
    })
}

/** By character code, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}
