import { diffLines } from 'diff'
import type { Edit } from '../lint/page/types.js'

type Limit = { maxEditLength: number } | { timeout: number }

/** Edits of only the lines that differ, so that an editor keeps its place. Past the limit, one edit of the whole text. */
export function lineEdits(before: string, after: string, limit: Limit): Edit[] {
  const changes = diffLines(before, after, limit)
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
