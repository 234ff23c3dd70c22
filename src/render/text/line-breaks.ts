import { characterColumns } from './columns.js'

/** Offsets into a text. */
export type Range = [start: number, end: number]

const NEWLINE = 0x0a
const SPACE = 0x20
const HYPHEN = 0x2d
const NO_BREAK_SPACE = 0xa0
const EM_DASH = 0x2014
const ZERO_WIDTH_SPACE = 0x200b
const FIRST_CJK = 0x2e80

const NEVER_FIRST =
  '、。，．・：；？！ー～…々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ）］｝」』】〕〉》”’)]},.:;?!%'
const NEVER_LAST = '（［｛「『【〔〈《“‘([{'

/** Chinese and Japanese have no spaces to break at. Korean has. */
function isIdeographic(code: number): boolean {
  return code >= FIRST_CJK && !(code >= 0xac00 && code <= 0xd7af) && characterColumns(code) === 2
}

const isLetter = (code: number) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a

function mayBreakBetween(before: number, after: number): boolean {
  if (before === ZERO_WIDTH_SPACE || (before === EM_DASH && isLetter(after))) return true
  if (!isIdeographic(before) && !isIdeographic(after)) return false
  if (before === NO_BREAK_SPACE || after === NO_BREAK_SPACE || characterColumns(after) === 0) return false
  return !NEVER_LAST.includes(String.fromCodePoint(before)) && !NEVER_FIRST.includes(String.fromCodePoint(after))
}

/** Where the line that begins at `start` ends. A word wider than the line sticks out if it has no joint to break at. */
function lineEnd(text: string, start: number, room: number): number {
  let used = 0
  let best = start
  // A hyphen may be an option's, so it is broken at only in a word that no line could hold.
  let lastResort = start
  let before = SPACE
  for (let at = start; at < text.length; ) {
    const code = text.codePointAt(at) ?? SPACE
    if (code === NEWLINE) return at
    if (code === SPACE) best = at
    else {
      if (before !== SPACE && (before | code) >= ZERO_WIDTH_SPACE && mayBreakBetween(before, code)) best = at
      else if (isJoint(text, at, before, code)) lastResort = at
    }
    used += characterColumns(code)
    if (used > room && best > start) return best
    if (used > room && lastResort > start) return lastResort
    before = code
    at += code > 0xffff ? 2 : 1
  }
  return text.length
}

function isJoint(text: string, at: number, before: number, code: number): boolean {
  return before === HYPHEN && isLetter(code) && isLetter(text.charCodeAt(at - 2))
}

/** Fills text whose words have single spaces between them. `roomOf` gives the columns of each line, by its number. */
export function filledRanges(text: string, roomOf: (line: number) => number): Range[] {
  const ranges: Range[] = []
  for (let start = 0; start < text.length; ) {
    const end = lineEnd(text, start, roomOf(ranges.length))
    ranges.push([start, end])
    start = text[end] === ' ' ? end + 1 : end
    if (text[start] === '\n') start++
  }
  return ranges
}

export function literalRanges(text: string): Range[] {
  let start = 0
  return text.split('\n').map(({ length }) => {
    const range: Range = [start, start + length]
    start += length + 1
    return range
  })
}
