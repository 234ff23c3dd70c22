/** The way from an index in the running text back to the source. */
import type { Font } from '../../document/types.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Page, Prose, ProseKind } from '../page.js'
import { lastAtMost } from '../sorted.js'
import { BOLD, CODE, ITALIC, type Pieces, ProseBuilder } from './builder.js'
import type { Dialect } from './dialect.js'

const FONTS: readonly Font[] = Array.from({ length: 8 }, (_, flags) => ({
  ...(flags & BOLD && { bold: true }),
  ...(flags & ITALIC && { italic: true }),
  ...(flags & CODE && { code: true }),
}))

/** How far to look for the space that takes over a line end. */
const LONGEST_WORD = 80

export class ProseView implements Prose {
  readonly text: string
  private readonly pieces: Pieces
  /** The piece last asked about; rules ask about one place several times. */
  private recent = 0

  constructor(
    private readonly page: Page,
    private readonly dialect: Dialect,
  ) {
    const builder = new ProseBuilder(page.text)
    dialect.readProse(page, builder)
    this.pieces = builder.finish()
    this.text = this.pieces.text
  }

  kindAt(index: number): ProseKind {
    return this.pieces.kinds[this.pieceAt(index)] ?? 'text'
  }

  fontAt(index: number): Font {
    return FONTS[this.pieces.fonts[this.pieceAt(index)] ?? 0] ?? {}
  }

  lineAt(index: number): SourceLine {
    return this.page.lineAt(this.startOf(index))
  }

  span(from: number, to: number): Span {
    const start = this.startOf(from)
    return { start, end: to > from ? Math.max(start, this.endOf(to - 1)) : start }
  }

  replace(from: number, to: number, plain: string): Edit[] | undefined {
    // Only what differs is rewritten, so the markup around it may stay.
    let [first, last, head, tail] = [from, to, 0, plain.length]
    for (; first < last && head < tail && this.text[last - 1] === plain[tail - 1]; last--) tail--
    for (; first < last && head < tail && this.text[first] === plain[head]; first++) head++
    const written = plain.slice(head, tail)
    if (first === last) {
      const offset = first > from ? this.endOf(first - 1) : this.startOf(first)
      return this.write({ start: offset, end: offset }, written)
    }
    if (!this.isUnbroken(first, last)) return undefined
    const span = this.span(first, last)
    if (!this.page.text.slice(span.start, span.end).includes('\n')) return this.write(span, written)
    return this.writeOverLineEnd(span, written, last)
  }

  breakLine(from: number, to: number): Edit[] | undefined {
    if (from >= to || !this.isUnbroken(from, to)) return undefined
    const span = this.span(from, to)
    if (!/^[ \t]+$/.test(this.page.text.slice(span.start, span.end))) return undefined
    return this.dialect.breakLine(this.page, this.page.lineAt(span.start), span)
  }

  private write(span: Span, plain: string): Edit[] | undefined {
    return this.dialect.write(this.page, this.page.lineAt(span.start), span, plain)
  }

  /** Two lines become one, so the line end moves to the next space. */
  private writeOverLineEnd(span: Span, plain: string, next: number): Edit[] | undefined {
    const lines = [this.page.lineAt(span.start), this.page.lineAt(span.end)]
    if (this.kindAt(next) === 'comment' || lines.some((line) => line.type !== 'text')) return undefined
    const edits = this.write(span, plain)
    const spaces = / +/.exec(this.text.slice(next, next + LONGEST_WORD))
    if (!edits || !spaces) return edits
    const from = next + spaces.index
    const moved = this.lineAt(from) === lines[1] && this.breakLine(from, from + spaces[0].length)
    return moved ? [...edits, ...moved] : edits
  }

  /** Whether the source of a stretch holds nothing but its characters. */
  private isUnbroken(from: number, to: number): boolean {
    const { starts, ends } = this.pieces
    const last = this.pieceAt(to - 1)
    for (let piece = this.pieceAt(from); piece < last; piece++) {
      if (ends[piece] !== starts[piece + 1]) return false
    }
    return !this.text.slice(from, to).includes('\n')
  }

  private pieceAt(index: number): number {
    const { indexes } = this.pieces
    const { recent } = this
    if (
      recent + 1 < indexes.length &&
      (indexes[recent] as number) <= index &&
      index < (indexes[recent + 1] as number)
    ) {
      return recent
    }
    this.recent = lastAtMost(indexes, index)
    return this.recent
  }

  /** Where the source of a character starts. */
  private startOf(index: number): number {
    const piece = this.pieceAt(index)
    if (index >= this.text.length) return this.pieces.ends[piece] ?? 0
    const start = this.pieces.starts[piece] ?? 0
    return this.isVerbatim(piece) ? start + index - (this.pieces.indexes[piece] ?? 0) : start
  }

  private endOf(index: number): number {
    const piece = this.pieceAt(index)
    return index < this.text.length && this.isVerbatim(piece) ? this.startOf(index) + 1 : (this.pieces.ends[piece] ?? 0)
  }

  private isVerbatim(piece: number): boolean {
    const { indexes, starts, ends } = this.pieces
    const next = piece + 1 < indexes.length ? (indexes[piece + 1] as number) : this.text.length
    return next - (indexes[piece] ?? 0) === (ends[piece] ?? 0) - (starts[piece] ?? 0)
  }
}
