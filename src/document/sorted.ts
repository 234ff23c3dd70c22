/** The index of the last value that is at most `target`, or 0 if there is none. The values must ascend. */
export function lastAtMost(values: ArrayLike<number>, target: number): number {
  let low = 0
  let high = values.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((values[middle] as number) <= target) low = middle
    else high = middle - 1
  }
  return low
}

/** The index of the last item that starts at or before `offset`, or 0 if there is none. The starts must ascend. */
export function indexAt(items: readonly { start: number }[], offset: number): number {
  let low = 0
  for (let count = items.length; count > 1; count -= count >> 1) {
    const middle = low + (count >> 1)
    if ((items[middle] as { start: number }).start <= offset) low = middle
  }
  return low
}
