/** Questions about the fonts and surroundings of a place in the prose. */

import type { Prose } from '../../src/lint/rule.js'
import { REACH, textBefore } from './context.js'

export type Face = 'roman' | 'bold' | 'italic' | 'bold italic' | 'code'

export function faceAt(prose: Prose, index: number): Face {
  const { bold, italic, code } = prose.fontAt(index)
  if (bold) return italic ? 'bold italic' : 'bold'
  return italic ? 'italic' : code ? 'code' : 'roman'
}

/** The text around `index` that has its font and comes from its source line, less outer spaces. */
export function runAt(prose: Prose, index: number): string {
  const face = faceAt(prose, index)
  const line = prose.lineAt(index)
  const belongs = (at: number) =>
    Math.abs(at - index) < REACH &&
    /./.test(prose.text.charAt(at)) &&
    faceAt(prose, at) === face &&
    prose.lineAt(at) === line
  let from = index
  let to = index + 1
  while (belongs(from - 1)) from--
  while (belongs(to)) to++
  return prose.text.slice(from, to).trim()
}

/** Whether a quotation opens before `index` and has not closed. */
export function isQuoted(prose: Prose, index: number): boolean {
  const before = textBefore(prose, index)
  const quote = Math.max(before.lastIndexOf('"'), before.lastIndexOf('“'), before.lastIndexOf('”'))
  const opens = quote !== -1 && before[quote] !== '”' && /^[\s([]?$/.test(before.charAt(quote - 1))
  return opens || /['‘`]$/.test(before)
}

/** In a sentence or a tag: not in NAME or the SYNOPSIS, a heading, a table or a comment. */
export function isRunningText(prose: Prose, index: number): boolean {
  const kind = prose.kindAt(index)
  if (kind !== 'text' && kind !== 'tag') return false
  const { section } = prose.lineAt(index).state
  return section !== 'NAME' && section !== 'SYNOPSIS'
}
