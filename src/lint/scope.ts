import { lastAtMost } from '../document/sorted.js'
import type { Span } from '../roff/source.js'
import { lineStarts } from './page/positions.js'
import type { Edit } from './page/types.js'
import type { LineRange } from './types.js'

/** Some lines of a page, followed through the edits that are made to it. */
export class Scope {
  private readonly starts: number[]

  /** The spans are in order, and each takes in its last line's end. */
  private constructor(private readonly spans: readonly Span[]) {
    this.starts = spans.map((span) => span.start)
  }

  static ofLines(text: string, ranges: readonly LineRange[]): Scope {
    const starts = lineStarts(text)
    const offsetOf = (line: number) => starts[Math.max(0, line - 1)] ?? text.length + 1
    const spans: Span[] = []
    for (const { first, last } of ranges.toSorted((a, b) => a.first - b.first)) {
      const span = { start: Math.max(offsetOf(first), spans.at(-1)?.end ?? 0), end: offsetOf(last + 1) }
      if (span.start < span.end) spans.push(span)
    }
    return new Scope(spans)
  }

  touches({ start, end }: Span): boolean {
    const last = Math.max(start, end - 1)
    const span = this.spans[lastAtMost(this.starts, last)]
    return span !== undefined && span.start <= last && span.end > start
  }

  /** The same lines after the edits, which must be in order. What replaces a part of them belongs to them. */
  after(edits: readonly Edit[]): Scope {
    let next = 0
    let shift = 0
    const moved = (offset: number, side: 'start' | 'end') => {
      for (let edit = edits[next]; edit && edit.start < offset; edit = edits[++next]) {
        if (edit.end > offset) return edit.start + shift + (side === 'end' ? edit.text.length : 0)
        shift += edit.text.length - (edit.end - edit.start)
      }
      return offset + shift
    }
    const spans = this.spans.map(({ start, end }) => ({ start: moved(start, 'start'), end: moved(end, 'end') }))
    return new Scope(spans.filter((span) => span.start < span.end))
  }
}

/** The findings in scope that are not known, and how many others in scope are. Without a scope, the whole page counts. */
export function newInScope<Found extends Span>(
  all: readonly Found[],
  scope: Scope | undefined,
  known: ReadonlySet<Found> | undefined,
): { findings: Found[]; left: number } {
  const touched = all.filter((finding) => scope?.touches(finding) ?? true)
  const findings = touched.filter((finding) => !known?.has(finding))
  return { findings, left: touched.length - findings.length }
}
