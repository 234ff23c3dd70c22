/** Collects a page's running text piece by piece, and remembers where each piece came from. */
import type { Span } from '../../roff/source.js'
import type { ProseKind } from '../page.js'

/** Font flags; they add up. */
export const ROMAN = 0
export const BOLD = 1
export const ITALIC = 2
export const CODE = 4

/** Stands for something shown whose text is not known, such as a register or an image. */
export const UNKNOWN_TEXT = '\ufffc'

/** A stretch of the text in one font. The span is its source. */
export interface Piece extends Span {
  /** Where it starts and ends in the text. */
  from: number
  to: number
  font: number
  kind: ProseKind
}

/** A piece as long as its source maps to it character by character. */
export const isVerbatim = ({ start, end, from, to }: Piece) => to - from === end - start

export class ProseBuilder {
  /** These two apply to the pieces that follow. */
  font = ROMAN
  kind: ProseKind = 'text'
  /** What has been collected so far. */
  text = ''
  readonly pieces: Piece[] = []
  private last: Piece | undefined = undefined
  /** A separator is written only once text follows it, so none is ever doubled or left at an end. */
  private separator: '' | ' ' | '\n' = ''
  private separatorStart = 0
  private separatorEnd = 0

  constructor(private readonly source: string) {}

  /** Source that reads as itself. */
  copy(start: number, end: number): void {
    if (start < end) this.put(this.source.slice(start, end), start, end)
  }

  /** Source that reads as `text`, such as an escape or an entity. */
  put(text: string, start: number, end: number): void {
    if (text === '') return
    if (this.separator !== '' && this.last !== undefined) {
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
    this.separatorStart = this.separatorEnd = this.last?.end ?? 0
  }

  private add(text: string, start: number, end: number): void {
    const { last, font, kind } = this
    const from = last?.to ?? 0
    const to = from + text.length
    this.text += text
    const touches = last !== undefined && last.end === start && last.font === font && last.kind === kind
    if (touches && to - from === end - start && isVerbatim(last)) {
      last.end = end
      last.to = to
    } else {
      this.last = { start, end, from, to, font, kind }
      this.pieces.push(this.last)
    }
  }
}
