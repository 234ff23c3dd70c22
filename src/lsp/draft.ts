import { fileURLToPath } from 'node:url'
import type { Position, Range, TextDocumentContentChangeEvent } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { catching } from '../common/errors.js'
import { type LineEnd, withLineFeeds } from '../common/line-ends.js'
import type { Span } from '../roff/source.js'

/** Undefined for what is no file here, such as a new buffer. */
export const pathOfUri = (uri: string) => catching([TypeError, URIError], () => fileURLToPath(uri))

const documentOf = (text: string) => TextDocument.create('', '', 0, text)

/** One version of a document. It never changes, so work that outlasts an edit still has the text that it began with. */
export class Draft {
  readonly path: string | undefined
  /** As parsers take it, with LF for CRLF. Offsets count in this; lines and columns are the same in both. */
  readonly text: string
  readonly lineEnd: LineEnd
  private readonly lines: TextDocument

  constructor(
    readonly uri: string,
    readonly version: number,
    /** As the editor has it. */
    readonly raw: string,
  ) {
    const { text, lineEnd } = withLineFeeds(raw)
    this.path = pathOfUri(uri)
    this.text = text
    this.lineEnd = lineEnd
    this.lines = documentOf(text)
  }

  after(changes: TextDocumentContentChangeEvent[], version: number): Draft {
    return new Draft(this.uri, version, TextDocument.update(documentOf(this.raw), changes, version).getText())
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position)
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.lines.positionAt(start), end: this.lines.positionAt(end) }
  }

  /** A line, counted from 0, without its end. */
  lineSpan(line: number): Span {
    return { start: this.offsetAt({ line, character: 0 }), end: this.offsetAt({ line, character: this.text.length }) }
  }
}
