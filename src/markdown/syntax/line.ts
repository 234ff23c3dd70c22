import type { Span } from '../../roff/source.js'
import { isBlank } from './source.js'

const TAB_STOP = 4

/** What is left of a line as each container takes its mark or its indent. An indent may take a part of a tab. */
export class Line implements Span {
  /** The first character that is no blank. */
  start: number
  readonly end: number
  private taken: number
  private takenColumn = 0
  private startColumn = 0
  private isInTab = false

  constructor(
    private readonly source: string,
    { start, end }: Span,
  ) {
    this.start = this.taken = start
    this.end = end
    this.skipBlanks()
  }

  /** The columns before `start`. */
  get indent(): number {
    return this.startColumn - this.takenColumn
  }

  get isEmpty(): boolean {
    return this.start === this.end
  }

  get first(): string {
    return this.isEmpty ? '' : this.source.charAt(this.start)
  }

  get text(): string {
    return this.source.slice(this.start, this.end)
  }

  /** With what is left of the indent, for code. */
  get whole(): Span & { text: string } {
    const { taken: start, end } = this
    if (!this.isInTab) return { start, end, text: this.source.slice(start, end) }
    return { start, end, text: ' '.repeat(toTabStop(this.takenColumn)) + this.source.slice(start + 1, end) }
  }

  /** Takes so many columns, or all that there are. */
  takeIndent(columns: number): void {
    const goal = Math.min(this.takenColumn + columns, this.startColumn)
    while (this.takenColumn < goal) {
      const next = this.takenColumn + (this.source[this.taken] === '\t' ? toTabStop(this.takenColumn) : 1)
      this.isInTab = next > goal
      if (!this.isInTab) this.taken++
      this.takenColumn = Math.min(next, goal)
    }
  }

  /** Takes the indent and the mark after it. */
  takeMark(length: number): void {
    this.taken = this.start += length
    this.takenColumn = this.startColumn += length
    this.isInTab = false
    this.skipBlanks()
  }

  private skipBlanks(): void {
    for (; this.start < this.end && isBlank(this.source[this.start]); this.start++) {
      this.startColumn += this.source[this.start] === '\t' ? toTabStop(this.startColumn) : 1
    }
  }
}

const toTabStop = (column: number) => TAB_STOP - (column % TAB_STOP)
