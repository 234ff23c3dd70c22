/** The rows of GitHub's tables. */
import type { AlignType } from 'mdast'
import type { Span } from '../../roff/source.js'
import { trimmed } from './source.js'

/** A cell spans from the bar before it to the next cell; `content` is its text alone. */
export interface Cell extends Span {
  content: Span
}

export function cellsOf(source: string, row: Span): Cell[] {
  const { end: last } = trimmed(source, row)
  const cells: Cell[] = []
  let { start } = row
  let from = source[start] === '|' ? start + 1 : start
  for (let at = from; at <= last; at++) {
    if (source[at] === '\\' && at + 1 < last) at++
    else if (at === last || source[at] === '|') {
      const isLast = at >= last - 1
      cells.push({ start, end: isLast ? row.end : at, content: trimmed(source, { start: from, end: at }) })
      if (isLast) break
      start = at
      from = at + 1
    }
  }
  return cells
}

/** The columns that a row such as `|---|:-:|` declares; undefined for any other line. */
export function alignmentsOf(source: string, row: Span): AlignType[] | undefined {
  if (!/[|:]/.test(source.slice(row.start, row.end))) return undefined
  const alignments: AlignType[] = []
  for (const { content } of cellsOf(source, row)) {
    const [rule, left, right] = /^(:?)-+(:?)$/.exec(source.slice(content.start, content.end)) ?? []
    if (!rule) return undefined
    alignments.push(left && right ? 'center' : left ? 'left' : right ? 'right' : null)
  }
  return alignments
}
