/** Widths as terminals count them: character by character, like wcwidth(3). */
import { eastAsianWidth } from 'get-east-asian-width'

const FIRST_COMBINING = 0x300
const TAKES_NO_ROOM = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u
const BEYOND_LATIN = /[^\0-\u02ff]/

export function characterColumns(code: number): number {
  if (code < FIRST_COMBINING) return 1
  return TAKES_NO_ROOM.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code)
}

export function textColumns(text: string): number {
  if (!BEYOND_LATIN.test(text)) return text.length
  let columns = 0
  for (const character of text) columns += characterColumns(character.codePointAt(0) ?? 0)
  return columns
}

export function spaces(count: number): string {
  return ' '.repeat(Math.max(0, count))
}
