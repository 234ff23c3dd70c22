/** Collects a page's running text piece by piece, and remembers where each piece came from. */
import type { ProseKind } from '../page/types.js'
import { Pieces } from './pieces.js'

/** Font flags; they add up. */
export const ROMAN = 0
export const BOLD = 1
export const ITALIC = 2
export const CODE = 4

/** Stands for something shown whose text is not known, such as a register or an image. */
export const UNKNOWN_TEXT = '\ufffc'

export class ProseBuilder {
  /** These two apply to the pieces that follow. */
  font = ROMAN
  kind: ProseKind = 'text'
  readonly pieces: Pieces
  private readonly parts: string[] = []
  private lastEnd = 0
  /** A separator is written only once text follows it, so none is ever doubled or left at an end. */
  private separator: '' | ' ' | '\n' = ''
  private separatorStart = 0
  private separatorEnd = 0

  constructor(
    private readonly source: string,
    expectedPieces = 0,
  ) {
    this.pieces = new Pieces(expectedPieces)
  }

  /** What has been collected so far. */
  get text(): string {
    return this.parts.join('')
  }

  /** Source that reads as itself. */
  copy(start: number, end: number): void {
    if (start < end) this.put(this.source.slice(start, end), start, end)
  }

  /** Source that reads as `text`, such as an escape or an entity. */
  put(text: string, start: number, end: number): void {
    const { length } = text
    if (length === 0) return
    const { pieces, separator, font, kind } = this
    if (separator !== '' && pieces.count > 0) {
      pieces.add(1, this.separatorStart, this.separatorEnd, font, kind)
      this.parts.push(separator)
    }
    this.separator = ''
    pieces.add(length, start, end, font, kind)
    this.parts.push(text)
    this.lastEnd = end
  }

  /** Source that reads as one space: a line end with the blanks around it, or the gap between two arguments. */
  gap(start: number, end: number): void {
    if (this.separator !== '') return
    this.separator = ' '
    this.separatorStart = start
    this.separatorEnd = end
  }

  /** Takes back a gap, so that the next piece touches the last. */
  join(): void {
    if (this.separator === ' ') this.separator = ''
  }

  /** Ends a paragraph, heading, tag or cell. */
  part(): void {
    this.separator = '\n'
    this.separatorStart = this.separatorEnd = this.lastEnd
  }
}
