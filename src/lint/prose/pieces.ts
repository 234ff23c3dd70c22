/** Where each stretch of a page's running text came from. A page has thousands, so they are rows of numbers. */
import type { ProseKind } from '../page/types.js'

const KINDS: readonly ProseKind[] = ['text', 'heading', 'tag', 'table', 'comment']

/** The columns: where a piece starts in the text, where its source starts and ends, and its font and kind. */
const FROM = 0
const START = 1
const END = 2
const STYLE = 3
const ROW = 4

const FONT_BITS = 3

/** Pieces are known by their numbers. Before any is added, piece 0 is an empty one. */
export class Pieces {
  count = 0
  /** One row more than there are pieces, whose first column is the length of the text. */
  private rows: Int32Array
  private font = -1
  private kind: ProseKind = 'text'
  private kindNumber = 0
  /** Where source must start to go on with the last piece; -1 if none can. */
  private openEnd = -1
  /** The piece last asked about; rules ask about one place several times, and move forward. */
  private recent = 0

  constructor(expected: number) {
    this.rows = new Int32Array((expected + 2) * ROW)
  }

  /** Adds `length` characters that come from the source between `start` and `end`. */
  add(length: number, start: number, end: number, font: number, kind: ProseKind): void {
    const verbatim = length === end - start
    const row = this.count * ROW
    const to = (this.rows[row + FROM] as number) + length
    if (verbatim && start === this.openEnd && font === this.font && kind === this.kind) {
      this.rows[row - ROW + END] = end
      this.rows[row + FROM] = to
    } else {
      if (row + 2 * ROW > this.rows.length) this.grow()
      if (kind !== this.kind) this.kindNumber = KINDS.indexOf(kind)
      const { rows } = this
      rows[row + START] = start
      rows[row + END] = end
      rows[row + STYLE] = font | (this.kindNumber << FONT_BITS)
      rows[row + ROW + FROM] = to
      this.font = font
      this.kind = kind
      this.count++
    }
    this.openEnd = verbatim ? end : -1
  }

  from(piece: number): number {
    return this.rows[piece * ROW + FROM] as number
  }

  to(piece: number): number {
    return this.rows[piece * ROW + ROW + FROM] as number
  }

  start(piece: number): number {
    return this.rows[piece * ROW + START] as number
  }

  end(piece: number): number {
    return this.rows[piece * ROW + END] as number
  }

  fontOf(piece: number): number {
    return (this.rows[piece * ROW + STYLE] as number) & ((1 << FONT_BITS) - 1)
  }

  kindOf(piece: number): ProseKind {
    return KINDS[(this.rows[piece * ROW + STYLE] as number) >> FONT_BITS] as ProseKind
  }

  /** A piece as long as its source maps to it character by character. */
  isVerbatim(piece: number): boolean {
    return this.to(piece) - this.from(piece) === this.end(piece) - this.start(piece)
  }

  /** The piece that holds an index of the text; outside the text, the one at the nearer end. */
  at(index: number): number {
    const { rows, recent } = this
    if ((rows[recent * ROW + FROM] as number) <= index && index < (rows[recent * ROW + ROW + FROM] as number))
      return recent
    this.recent = this.lastAtMost(FROM, index)
    return this.recent
  }

  /** The last piece whose source starts before an offset, or else the first. */
  before(offset: number): number {
    return this.lastAtMost(START, offset - 1)
  }

  private lastAtMost(column: number, value: number): number {
    const { rows } = this
    let low = 0
    for (let count = this.count; count > 1; count -= count >> 1) {
      const half = count >> 1
      // No branch, since the processor could not foresee it.
      low += half & (((rows[(low + half) * ROW + column] as number) - value - 1) >> 31)
    }
    return low
  }

  private grow(): void {
    const rows = new Int32Array(this.rows.length * 2)
    rows.set(this.rows)
    this.rows = rows
  }
}
