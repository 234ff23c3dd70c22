/** How a written word differs from the one that was meant. `at` is the first place where they differ. */
export interface Typo {
  kind: 'swapped' | 'doubled' | 'undoubled' | 'added' | 'dropped' | 'changed'
  at: number
  /** It leaves the first and the last letter alone, which tell many real names apart. */
  inner: boolean
}

/** The one typo that turns `meant` into `written`: a character added, left out or changed, or two swapped. */
export function typoBetween(written: string, meant: string): Typo | undefined {
  const surplus = written.length - meant.length
  if (written === meant || Math.abs(surplus) > 1) return undefined
  let at = 0
  while (written[at] === meant[at]) at++
  const typo = (kind: Typo['kind'], writtenRest: number, meantRest: number) =>
    written.slice(at + writtenRest) === meant.slice(at + meantRest)
      ? { kind, at, inner: at > 0 && written.at(-1) === meant.at(-1) && at + meantRest < meant.length }
      : undefined
  if (surplus > 0) return typo(written[at] === written[at - 1] ? 'doubled' : 'added', 1, 0)
  if (surplus < 0) return typo(meant[at] === meant[at - 1] ? 'undoubled' : 'dropped', 0, 1)
  return written[at] === meant[at + 1] && written[at + 1] === meant[at] ? typo('swapped', 2, 2) : typo('changed', 1, 1)
}

export const oneTypoApart = (a: string, b: string) => typoBetween(a, b) !== undefined

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm']
const LIKE_SOUNDS = ['aeiouy', 'csz', 'ckq', 'bp', 'dt', 'fvw', 'gj', 'mn']

/** Whether two lowercase letters are neighbors on a keyboard, or alike in sound. */
export function areConfused(a: string, b: string): boolean {
  const rowOf = (letter: string) => KEY_ROWS.findIndex((row) => row.includes(letter))
  // Each row stands half a key to the right of the one above.
  const placeOf = (letter: string) => (KEY_ROWS[rowOf(letter)]?.indexOf(letter) ?? Number.NaN) + rowOf(letter) / 2
  const areNeighbors = Math.abs(rowOf(a) - rowOf(b)) <= 1 && Math.abs(placeOf(a) - placeOf(b)) <= 1
  return areNeighbors || LIKE_SOUNDS.some((letters) => letters.includes(a) && letters.includes(b))
}
