import { lastAtMost } from '../document/sorted.js'

/** The offset at which each physical line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}

/** Turns offsets in `text` into lines and columns, both from 1. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  const starts = lineStarts(text)
  return (offset) => {
    const index = lastAtMost(starts, offset)
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 }
  }
}
