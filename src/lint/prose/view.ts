/** The way from an index in the running text back to the source. */

import { indexAt } from '../../document/sorted.js'
import type { Font } from '../../document/types.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Page, Prose, ProseKind } from '../page.js'
import { BOLD, CODE, ITALIC, isVerbatim, type Piece, ProseBuilder, ROMAN } from './builder.js'
import type { Dialect } from './dialect.js'

const FONTS: readonly Font[] = Array.from({ length: 8 }, (_, flags) => ({
  ...(flags & BOLD && { bold: true }),
  ...(flags & ITALIC && { italic: true }),
  ...(flags & CODE && { code: true }),
}))

const NO_PIECE: Piece = { start: 0, end: 0, from: 0, to: 0, font: ROMAN, kind: 'text' }

/** How far to look for the space that takes over a line end. */
const LONGEST_WORD = 80

export class ProseView implements Prose {
  readonly text: string
  private readonly pieces: readonly Piece[]
  /** The piece last asked about; rules ask about one place several times, and move forward. */
  private recent = 0

  constructor(
    private readonly page: Page,
    private readonly dialect: Dialect,
  ) {
    const builder = new ProseBuilder(page.text)
    dialect.readProse(page, builder)
    this.pieces = builder.pieces
    this.text = builder.text
  }

  kindAt(index: number): ProseKind {
    return this.pieceAt(index).kind
  }

  fontAt(index: number): Font {
    return FONTS[this.pieceAt(index).font] ?? {}
  }

  lineAt(index: number): SourceLine {
    return this.page.lineAt(this.startOf(index))
  }

  span(from: number, to: number): Span {
    const start = this.startOf(from)
    return { start, end: to > from ? Math.max(start, this.endOf(to - 1)) : start }
  }

  indexFrom(offset: number): number {
    const piece = this.pieces[indexAt(this.pieces, offset - 1)] ?? NO_PIECE
    if (piece.start >= offset) return piece.from
    return isVerbatim(piece) ? Math.min(piece.from + offset - piece.start, piece.to) : piece.to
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
    for (let piece = this.pieceAt(from); piece.to < Math.min(to, this.text.length); ) {
      const next = this.pieceAt(piece.to)
      if (piece.end !== next.start) return false
      piece = next
    }
    return !this.text.slice(from, to).includes('\n')
  }

  /** Outside the text, the piece at the nearer end. */
  private pieceAt(index: number): Piece {
    const { pieces, recent } = this
    const piece = pieces[recent] ?? NO_PIECE
    if (piece.from <= index && index < piece.to) return piece
    let low = index < piece.from ? 0 : recent
    let high = index < piece.from ? recent : pieces.length - 1
    // The first guess is the next piece.
    for (let middle = low + 1; low < high; middle = (low + high + 1) >> 1) {
      const { from, to } = pieces[middle] as Piece
      if (from > index) high = middle - 1
      else low = middle
      if (from <= index && index < to) break
    }
    this.recent = low
    return pieces[low] ?? NO_PIECE
  }

  /** Where the source of a character starts. */
  private startOf(index: number): number {
    const piece = this.pieceAt(index)
    if (index >= piece.to) return piece.end
    return isVerbatim(piece) ? piece.start + index - piece.from : piece.start
  }

  private endOf(index: number): number {
    const piece = this.pieceAt(index)
    return index < piece.to && isVerbatim(piece) ? piece.start + index - piece.from + 1 : piece.end
  }
}
