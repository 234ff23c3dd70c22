/** The text being parsed, and the way from a place in it to a node's position. */
import type { Point, Position } from 'unist'
import { lastAtMost } from '../../document/sorted.js'
import type { Span } from '../../roff/source.js'

export class Source {
  /** Without their line ends. */
  readonly lines: Span[] = []
  private readonly starts: number[]

  constructor(readonly text: string) {
    let start = text.startsWith('\ufeff') ? 1 : 0
    for (const { 0: lineEnd, index } of text.matchAll(/\r\n?|\n/g)) {
      this.lines.push({ start, end: index })
      start = index + lineEnd.length
    }
    this.starts = [...this.lines.map((line) => line.start), start]
    if (start < text.length) this.lines.push({ start, end: text.length })
  }

  position(start: number, end: number): Position {
    return { start: this.point(start), end: this.point(end) }
  }

  point(offset: number): Point {
    const index = lastAtMost(this.starts, offset)
    return { line: index + 1, column: offset - (this.starts[index] ?? 0) + 1, offset }
  }

  lineEndAt(offset: number): string {
    return this.text.startsWith('\r\n', offset) ? '\r\n' : this.text.charAt(offset)
  }

  passage(lines: readonly Span[]): Passage {
    return new Passage(this, lines)
  }
}

/** A block's lines as one text, without the indents and quote marks between them or the blanks at its end. */
export class Passage {
  readonly text: string
  private readonly starts: number[] = []

  constructor(
    private readonly source: Source,
    private readonly lines: readonly Span[],
  ) {
    let text = ''
    for (const line of lines) {
      this.starts.push(text.length)
      if (line === lines.at(-1)) text += source.text.slice(line.start, trimmedEnd(source.text, line))
      else text += source.text.slice(line.start, line.end) + source.lineEndAt(line.end)
    }
    this.text = text
  }

  position(start: number, end: number): Position {
    return this.source.position(this.offsetOf(start), this.offsetOf(end - 1) + 1)
  }

  /** The lines after the one that holds this index. */
  linesAfter(index: number): Span[] {
    return this.lines.slice(lastAtMost(this.starts, index) + 1)
  }

  private offsetOf(index: number): number {
    const line = lastAtMost(this.starts, index)
    return (this.lines[line]?.start ?? 0) + index - (this.starts[line] ?? 0)
  }
}

export const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t'

export function trimmedEnd(text: string, { start, end }: Span): number {
  while (end > start && isBlank(text[end - 1])) end--
  return end
}

export function trimmed(text: string, span: Span): Span {
  const end = trimmedEnd(text, span)
  let { start } = span
  while (start < end && isBlank(text[start])) start++
  return { start, end }
}

/** The match of a sticky pattern at an index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}
