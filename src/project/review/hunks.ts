/** Applies hunks. The library's own way tells neither where a hunk went nor which one failed, and both are needed. */
import type { StructuredPatchHunk } from 'diff'
import { splitLines } from '../../git/lines.js'

export interface Line<Origin> {
  /** With its end. */
  text: string
  /** What added it; nothing, if the file had it before. */
  origin?: Origin | undefined
}

export const linesOf = <Origin>(text: string, origin?: Origin): Line<Origin>[] =>
  splitLines(text).map((line) => ({ text: line, origin }))

/** Mail and git both convert line ends, and mail drops the spaces before them. */
const keyOf = (text: string) => text.trimEnd()

function stepsOf({ lines }: StructuredPatchHunk): { sign: string; text: string }[] {
  return lines.flatMap((line, index) => {
    const end = lines[index + 1]?.startsWith('\\') ? '' : '\n'
    return line.startsWith('\\') ? [] : { sign: line[0] ?? ' ', text: line.slice(1) + end }
  })
}

/** Finds runs of lines. Searching one string keeps that quick where many lines are alike. */
function finderFor(lines: readonly Line<unknown>[]) {
  const joined = (texts: readonly { text: string }[]) => `\n${texts.map(({ text }) => `${keyOf(text)}\n`).join('')}`
  const whole = joined(lines)
  const offsets = Array.from(whole.matchAll(/\n/g), ({ index }) => index)
  return (wanted: readonly { text: string }[], near: number, earliest: number): number | undefined => {
    const run = joined(wanted)
    const from = offsets[Math.min(Math.max(near, earliest), lines.length)]
    return [whole.indexOf(run, from), whole.lastIndexOf(run, from)]
      .map((offset) => offsets.indexOf(offset, earliest))
      .filter((index) => index >= 0)
      .sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0]
  }
}

/** As git does: a hunk may have moved, but all its context must be there. Gives the new lines, or the misfit. */
export function applyHunks<Origin>(
  lines: readonly Line<Origin>[],
  hunks: readonly StructuredPatchHunk[],
  origin: Origin,
): Line<Origin>[] | { misfit: StructuredPatchHunk } {
  const find = finderFor(lines)
  const crlf = lines.length > 0 && lines.every(({ text }) => !/(?<!\r)\n/.test(text)) && lines[0]?.text.endsWith('\n')
  const result: Line<Origin>[] = []
  let next = 0
  let shift = 0
  const keep = () => result.push(lines[next++] as Line<Origin>)
  for (const hunk of hunks) {
    const steps = stepsOf(hunk)
    const old = steps.filter(({ sign }) => sign !== '+')
    const start = find(old, hunk.oldStart - 1 + shift, next)
    if (start === undefined) return { misfit: hunk }
    // What is added at an end of the file has context on one side only, and that still fits once it is applied.
    const strays =
      (steps[0]?.sign === '+' && start > 0) || (steps.at(-1)?.sign === '+' && start + old.length < lines.length)
    if (strays && old.some(({ sign }) => sign === ' ') && isApplied(lines, hunk)) return { misfit: hunk }
    shift = start - (hunk.oldStart - 1)
    while (next < start) keep()
    for (const { sign, text } of steps) {
      if (sign === '+') result.push({ text: crlf ? text.replace(/\r?\n/, '\r\n') : text, origin })
      else if (sign === '-') next++
      else keep()
    }
  }
  while (next < lines.length) keep()
  return result
}

/** Whether the lines already are as the hunk would leave them. */
export function isApplied(lines: readonly Line<unknown>[], hunk: StructuredPatchHunk): boolean {
  const outcome = stepsOf(hunk).filter(({ sign }) => sign !== '-')
  return outcome.length > 0 && finderFor(lines)(outcome, 0, 0) !== undefined
}
