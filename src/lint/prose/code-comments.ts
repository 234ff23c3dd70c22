/** Finds the English in the C comments of no-fill text. */
import type { SourceLine } from '../../roff/source.js'
import type { RoffText } from './roff-text.js'

/** Blanks on both sides tell a comment from a glob or a URL. */
const OPENER = /(?<![^\s;,)])\/[*/](?!\S)/g
const MARGIN = /[ \t]*(?:\*(?!\S)[ \t]*)?/y

export class CodeComments {
  private open = false

  constructor(private readonly text: Pick<RoffText, 'builder' | 'startLine' | 'read' | 'endLine'>) {}

  /** A comment that is still open at a call was none. */
  close(): void {
    this.open = false
  }

  read(line: SourceLine): void {
    const { content } = line
    if (!this.open && !content.includes('/')) return
    const { builder } = this.text
    builder.kind = 'comment'
    this.text.startLine(line)
    for (let at = 0; ; ) {
      let toLineEnd = false
      if (!this.open) {
        OPENER.lastIndex = at
        const opener = OPENER.exec(content)
        if (!opener) return
        builder.part()
        toLineEnd = opener[0] === '//'
        at = OPENER.lastIndex
      }
      const closer = toLineEnd ? -1 : content.indexOf('*/', at)
      MARGIN.lastIndex = at
      const from = MARGIN.test(content) ? MARGIN.lastIndex : at
      const words = content.slice(from, closer === -1 ? undefined : closer).trimEnd()
      this.text.read(words, line.start + from)
      this.open = closer === -1 && !toLineEnd
      if (this.open && words !== '') this.text.endLine(line, line.start + from + words.length)
      else builder.part()
      if (closer === -1) return
      at = closer + 2
    }
  }
}
