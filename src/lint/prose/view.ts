/** The way from an index in the running text back to the source. */

import type { Font } from '../../document/types.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Page, Prose, ProseKind } from '../page/types.js'
import { BOLD, CODE, ITALIC, ProseBuilder } from './builder.js'
import type { Dialect } from './dialect.js'
import type { Pieces } from './pieces.js'

const FONTS: readonly Font[] = Array.from({ length: 8 }, (_, flags) => ({
  bold: flags & BOLD ? true : undefined,
  italic: flags & ITALIC ? true : undefined,
  code: flags & CODE ? true : undefined,
}))

/** How far to look for the space that takes over a line end. */
const MAX_WORD_LENGTH = 80

export class ProseView implements Prose {
  readonly text: string
  private readonly pieces: Pieces

  constructor(
    private readonly page: Page,
    private readonly dialect: Dialect,
  ) {
    const builder = new ProseBuilder(page.text, 2 * page.lines.length)
    dialect.readProse(page, builder)
    this.pieces = builder.pieces
    this.text = builder.text
  }

  kindAt(index: number): ProseKind {
    return this.pieces.kindOf(this.pieces.at(index))
  }

  fontAt(index: number): Font {
    return FONTS[this.pieces.fontOf(this.pieces.at(index))] ?? {}
  }

  lineAt(index: number): SourceLine {
    return this.page.lineAt(this.offsetAt(index))
  }

  offsetAt(index: number): number {
    const { pieces } = this
    const piece = pieces.at(index)
    if (index >= pieces.to(piece)) return pieces.end(piece)
    return pieces.start(piece) + (pieces.isVerbatim(piece) ? index - pieces.from(piece) : 0)
  }

  span(from: number, to: number): Span {
    const start = this.offsetAt(from)
    return { start, end: to > from ? Math.max(start, this.endOf(to - 1)) : start }
  }

  indexFrom(offset: number): number {
    const { pieces } = this
    const piece = pieces.before(offset)
    const into = offset - pieces.start(piece)
    if (into <= 0) return pieces.from(piece)
    return pieces.isVerbatim(piece) ? Math.min(pieces.from(piece) + into, pieces.to(piece)) : pieces.to(piece)
  }

  replace(from: number, to: number, plain: string): Edit[] | undefined {
    // Only what differs is rewritten, so the markup around it may stay.
    let [first, last, head, tail] = [from, to, 0, plain.length]
    for (; first < last && head < tail && this.text[last - 1] === plain[tail - 1]; last--) tail--
    for (; first < last && head < tail && this.text[first] === plain[head]; first++) head++
    const written = plain.slice(head, tail)
    if (first === last) {
      const offset = first > from ? this.endOf(first - 1) : this.offsetAt(first)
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
    const spaces = / +/.exec(this.text.slice(next, next + MAX_WORD_LENGTH))
    if (!edits || !spaces) return edits
    const from = next + spaces.index
    const moved = this.lineAt(from) === lines[1] && this.breakLine(from, from + spaces[0].length)
    return moved ? [...edits, ...moved] : edits
  }

  /** Whether the source of a stretch holds nothing but its characters. */
  private isUnbroken(from: number, to: number): boolean {
    const { pieces } = this
    for (let piece = pieces.at(from); pieces.to(piece) < Math.min(to, this.text.length); piece++) {
      if (pieces.end(piece) !== pieces.start(piece + 1)) return false
    }
    return !this.text.slice(from, to).includes('\n')
  }

  private endOf(index: number): number {
    const { pieces } = this
    const piece = pieces.at(index)
    const inside = index < pieces.to(piece) && pieces.isVerbatim(piece)
    return inside ? pieces.start(piece) + index - pieces.from(piece) + 1 : pieces.end(piece)
  }
}
