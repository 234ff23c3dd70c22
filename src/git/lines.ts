/** Line differences, worked out on decoded text: git's own mean nothing for gzip, UTF-16 or CR pages. */
import { diffArrays } from 'diff'
import type { LineRange } from '../lint/types.js'

/** Old lines `from` up to `to` became new lines `start` up to `end`, counted from 0. */
export interface Hunk {
  from: number
  to: number
  start: number
  end: number
}

/** Beyond this many moved lines, aligning takes seconds, and the stretch counts as rewritten. */
const MAX_MOVES = 3000

/** The lines of a text, each with its end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

/** CRLF and LF count as the same, because git converts between them on the way to the working tree. */
export function withPlainEnd(line: string): string {
  return line.endsWith('\r\n') ? `${line.slice(0, -2)}\n` : line
}

export function hunksBetween(oldLines: readonly string[], newLines: readonly string[]): Hunk[] {
  const before = oldLines.map(withPlainEnd)
  const after = newLines.map(withPlainEnd)
  const whole = { from: 0, to: before.length, start: 0, end: after.length }
  while (whole.from < whole.to && before[whole.from] === after[whole.from]) whole.start = ++whole.from
  while (whole.from < whole.to && whole.start < whole.end && before[whole.to - 1] === after[whole.end - 1]) {
    whole.to--
    whole.end--
  }

  const hunks: Hunk[] = []
  let { from, start } = whole
  const kept = keptLines(before.slice(from, whole.to), after.slice(start, whole.end))
  for (const [oldIndex, newIndex] of [...kept, [whole.to - from, whole.end - start] as const]) {
    const to = whole.from + oldIndex
    const end = whole.start + newIndex
    if (from < to || start < end) hunks.push({ from, to, start, end })
    from = to + 1
    start = end + 1
  }
  return hunks
}

/** The index in each list of every line that stays. Lines that only one side has are set aside first, for speed. */
function keptLines(before: string[], after: string[]): [number, number][] {
  const left = indexesAlsoIn(before, after)
  const right = indexesAlsoIn(after, before)
  const parts = diffArrays(left, right, { comparator: (a, b) => before[a] === after[b], maxEditLength: MAX_MOVES })
  const pairs: [number, number][] = []
  let onLeft = 0
  let onRight = 0
  for (const { added, removed, count } of parts ?? []) {
    if (added) onRight += count
    else if (removed) onLeft += count
    else for (let step = 0; step < count; step++) pairs.push([left[onLeft++] ?? 0, right[onRight++] ?? 0])
  }
  return pairs
}

function indexesAlsoIn(lines: string[], others: string[]): number[] {
  const known = new Set(others)
  return lines.flatMap((line, index) => (known.has(line) ? [index] : []))
}

/** The lines of `text` that none of its parents has. A merge has several parents, and a new page has the empty one. */
export function touchedLines(parents: readonly string[], text: string): LineRange[] {
  const lines = splitLines(text)
  const newTo = new Uint32Array(lines.length)
  for (const parent of parents) {
    for (const { start, end } of hunksBetween(splitLines(parent), lines)) {
      for (let index = start; index < end; index++) newTo[index] = (newTo[index] ?? 0) + 1
    }
  }
  const ranges: LineRange[] = []
  newTo.forEach((count, index) => {
    if (count < parents.length) return
    const latest = ranges.at(-1)
    if (latest?.last === index) latest.last++
    else ranges.push({ first: index + 1, last: index + 1 })
  })
  // An empty file has no line, yet its findings stand on line 1.
  return text === '' ? [{ first: 1, last: 1 }] : ranges
}
