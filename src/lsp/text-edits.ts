/** From a draft and its new text to small edits, which leave the cursor, marks and folds where they are. */
import type { TextEdit } from 'vscode-languageserver'
import { withLineEnds } from '../common/line-ends.js'
import { lineEdits } from '../diff/line-edits.js'
import type { Edit } from '../lint/page/types.js'
import type { Draft } from './draft.js'

/** Past this many changed lines, comparing takes too long, and one large edit will do. */
const MAX_LINES = 2000

/** No position lies within a surrogate pair or a CRLF. */
const splitsPair = (text: string, at: number) =>
  at > 0 && /^(?:[\ud800-\udbff][\udc00-\udfff]|\r\n)/.test(text.slice(at - 1, at + 1))

function narrowed(before: string, { start, end, text }: Edit): Edit {
  const shorter = Math.min(end - start, text.length)
  let head = 0
  while (head < shorter && before[start + head] === text[head]) head++
  if (splitsPair(before, start + head)) head--
  let tail = 0
  while (head + tail < shorter && before[end - tail - 1] === text[text.length - tail - 1]) tail++
  if (splitsPair(before, end - tail)) tail--
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) }
}

export function textEdits(draft: Draft, newText: string): TextEdit[] {
  return lineEdits(draft.text, newText, { maxEditLength: MAX_LINES })
    .map((edit) => narrowed(draft.text, edit))
    .map((edit) => ({ range: draft.rangeOf(edit), newText: withLineEnds(edit.text, draft.lineEnd) }))
}
