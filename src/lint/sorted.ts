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
