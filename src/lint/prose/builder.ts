/** Collects a page's running text piece by piece, and remembers where each piece came from. */
import type { ProseKind } from '../page.js'

/** Font flags; they add up. */
export const ROMAN = 0
export const BOLD = 1
export const ITALIC = 2
export const CODE = 4

/** Stands for something shown whose text is not known, such as a register or an image. */
export const UNKNOWN_TEXT = '\ufffc'

/** The pieces of the text, as parallel lists. A piece as long as its source maps to it character by character. */
export interface Pieces {
  text: string
  /** Where each piece starts in `text`. */
  indexes: number[]
  starts: number[]
  ends: number[]
  fonts: number[]
  kinds: ProseKind[]
}

export class ProseBuilder {
  /** These two apply to the pieces that follow. */
  font = ROMAN
  kind: ProseKind = 'text'
  private readonly pieces: Pieces = { text: '', indexes: [], starts: [], ends: [], fonts: [], kinds: [] }
  /** A separator is written only once text follows it, so none is ever doubled or left at an end. */
  private separator: '' | ' ' | '\n' = ''
  private separatorStart = 0
  private separatorEnd = 0
  private lastIsVerbatim = false

  constructor(private readonly source: string) {}

  /** Source that reads as itself. */
  copy(start: number, end: number): void {
    if (start < end) this.put(this.source.slice(start, end), start, end)
  }

  /** Source that reads as `text`, such as an escape or an entity. */
  put(text: string, start: number, end: number): void {
    if (text === '') return
    if (this.separator !== '' && this.pieces.indexes.length > 0) {
      this.add(this.separator, this.separatorStart, this.separatorEnd)
    }
    this.separator = ''
    this.add(text, start, end)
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
    this.separatorStart = this.separatorEnd = this.pieces.ends.at(-1) ?? 0
  }

  finish(): Pieces {
    return this.pieces
  }

  private add(text: string, start: number, end: number): void {
    const { pieces } = this
    const verbatim = text.length === end - start
    const last = pieces.ends.length - 1
    const continues = this.lastIsVerbatim && verbatim && pieces.ends[last] === start
    this.lastIsVerbatim = verbatim
    if (continues && pieces.fonts[last] === this.font && pieces.kinds[last] === this.kind) {
      pieces.ends[last] = end
      pieces.text += text
      return
    }
    pieces.indexes.push(pieces.text.length)
    pieces.starts.push(start)
    pieces.ends.push(end)
    pieces.fonts.push(this.font)
    pieces.kinds.push(this.kind)
    pieces.text += text
  }
}
