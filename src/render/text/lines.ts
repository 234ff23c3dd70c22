/** From runs of text to the lines that a terminal shows. */
import { printable } from '../../common/printable.js'
import { textColumns } from './columns.js'
import { filledRanges, literalRanges, type Range } from './line-breaks.js'

/** Wraps text in a terminal's escape sequences. */
export type Style = (text: string) => string

export interface Run {
  value: string
  style?: Style
}

export interface Line {
  /** May hold escape sequences, which `width` does not count. */
  text: string
  width: number
}

const NOT_PLAIN = /[^\n -~]/

/** Every character of a page passes through here on its way to the terminal. */
function harmless(value: string): string {
  if (!NOT_PLAIN.test(value)) return value
  return value.replaceAll('\t', ' ').replaceAll('\u00ad', '').split('\n').map(printable).join('\n')
}

function shown(value: string): string {
  return NOT_PLAIN.test(value) ? value.replaceAll('\u00a0', ' ').replace(/[\u200b\u2060]/g, '') : value
}

/** Lines end where `roomOf` says, and at each newline. */
export function fill(runs: readonly Run[], roomOf: (line: number) => number): Line[] {
  let afterGap = true
  const tidy = runs.map(({ value, style }) => {
    let words = harmless(value).replace(/ {2,}/g, ' ').replaceAll('\n ', '\n')
    if (afterGap && words[0] === ' ') words = words.slice(1)
    if (words) afterGap = words.endsWith(' ') || words.endsWith('\n')
    return { value: words, style }
  })
  return cut(tidy, (text) => filledRanges(text, roomOf))
}

/** Lines end at newlines only. */
export function literal(runs: readonly Run[]): Line[] {
  return cut(
    runs.map(({ value, style }) => ({ value: harmless(value), style })),
    literalRanges,
  )
}

function cut(runs: readonly Run[], rangesOf: (text: string) => Range[]): Line[] {
  const whole = runs.map(({ value }) => value).join('')
  let index = 0
  let runStart = 0
  return rangesOf(whole).map(([start, rangeEnd]) => {
    let end = rangeEnd
    while (end > start && whole[end - 1] === ' ') end--
    let text = ''
    for (let run = runs[index]; run && runStart < end; run = runs[++index]) {
      const runEnd = runStart + run.value.length
      const part = shown(whole.slice(Math.max(start, runStart), Math.min(end, runEnd)))
      text += part && run.style ? run.style(part) : part
      if (runEnd > end) break
      runStart = runEnd
    }
    return { text, width: textColumns(whole.slice(start, end)) }
  })
}

export function widest(lines: readonly Line[]): number {
  return lines.reduce((most, { width }) => Math.max(most, width), 0)
}
