import type { Font } from '../../document/types.js'

/** A font with one object for each look, so that `===` compares them. */
export type Face = Readonly<Font> & { readonly key: number }

const faces: Face[] = []

export function face({ bold = false, italic = false, code = false, shift }: Font): Face {
  const key = +bold + 2 * +italic + 4 * +code + (shift === 'super' ? 8 : shift === 'sub' ? 16 : 0)
  faces[key] ??= { key, bold, italic, code, shift }
  return faces[key]
}

export const ROMAN = face({})
export const BOLD = face({ bold: true })
export const ITALIC = face({ italic: true })
const BOLD_ITALIC = face({ bold: true, italic: true })
export const CODE = face({ code: true })

const NAMED = new Map<string, Face>([
  ['R', ROMAN],
  ['1', ROMAN],
  ['I', ITALIC],
  ['2', ITALIC],
  ['B', BOLD],
  ['3', BOLD],
  ['BI', BOLD_ITALIC],
  ['4', BOLD_ITALIC],
  ['CR', CODE],
  ['CI', face({ code: true, italic: true })],
  ['CB', face({ code: true, bold: true })],
])

/** groff 1.23 gives a terminal CBI, and 1.24 the fonts for Chinese, Japanese and Korean. */
const NEWER = /^(?:CBI|C[ST][HS]|JP[GM]|KO[GM])$/

export const isOnTerminal = (name: string): boolean => NAMED.has(name) || NEWER.test(name)

/** The font that a name selects; undefined if no device has it. A terminal passes over the fonts that it lacks. */
export function faceNamed(name: string, current: Face): Face | undefined {
  const known = NAMED.get(name)
  if (known) return known
  if (/^(?:C|CW|CO|CBI|CWI|CWB|L|TT|V)$/.test(name)) return face({ ...current, code: true })
  return /^(?:(?:[ATHNP]|BM|HN)(?:R|I|B|BI)|S|SS|ZD|ZCMI|\d)$/.test(name) || NEWER.test(name) ? current : undefined
}
