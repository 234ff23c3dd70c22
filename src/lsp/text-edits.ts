/** From a draft and its new text to small edits, which leave the cursor, marks and folds where they are. */
import { diffLines } from 'diff'
import type { TextEdit } from 'vscode-languageserver'
import { withLineEnds } from '../common/line-ends.js'
import type { Edit } from '../lint/page/types.js'
import type { Draft } from './draft.js'

/** Past this many changed lines, comparing takes too long, and one large edit will do. */
const MAX_LINES = 2000

function changedLines(before: string, after: string): Edit[] {
  const changes = diffLines(before, after, { maxEditLength: MAX_LINES })
  if (!changes) return [{ start: 0, end: before.length, text: after }]
  const edits: Edit[] = []
  let offset = 0
  for (const { added, removed, value } of changes) {
    const start = offset
    if (!added) offset += value.length
    if (!added && !removed) continue
    const text = added ? value : ''
    const last = edits.at(-1)
    if (last?.end === start) edits[edits.length - 1] = { start: last.start, end: offset, text: last.text + text }
    else edits.push({ start, end: offset, text })
  }
  return edits
}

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
  return changedLines(draft.text, newText)
    .map((edit) => narrowed(draft.text, edit))
    .map((edit) => ({ range: draft.rangeOf(edit), newText: withLineEnds(edit.text, draft.lineEnd) }))
}
