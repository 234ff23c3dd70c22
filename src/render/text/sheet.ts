import { spaces } from './columns.js'
import type { Line } from './lines.js'

/** However deep a page indents, this many columns stay for its text. */
const MIN_ROOM = 12

/** The lines of a page or a table cell, written from top to bottom. */
export class Sheet {
  readonly lines: Line[] = []
  private lastIsLabel = false

  constructor(readonly width: number) {}

  /** The column where text with this margin starts. */
  column(margin: number): number {
    return Math.max(0, Math.min(Math.round(margin), this.width - MIN_ROOM))
  }

  room(margin: number): number {
    return this.width - this.column(margin)
  }

  put({ text, width }: Line, column: number): void {
    const label = this.lastIsLabel ? this.lines.at(-1) : undefined
    this.lastIsLabel = false
    if (label && label.width < column) {
      if (text === '') return
      label.text += spaces(column - label.width) + text
      label.width = column + width
    } else this.lines.push(text ? { text: spaces(column) + text, width: column + width } : { text, width })
  }

  gap(): void {
    this.put({ text: '', width: 0 }, 0)
  }

  /** Lets the first line that `write` puts stand beside the last one, if it starts far enough to the right. */
  besideLast(write: () => void): void {
    this.lastIsLabel = true
    write()
    this.lastIsLabel = false
  }
}
