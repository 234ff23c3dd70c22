/** The one walk over a man or mdoc page's lines that gives its running text. */
import type { Parsed } from '../../roff/parsed.js'
import type { Argument, SourceLine } from '../../roff/source.js'
import type { ProseKind } from '../page/types.js'
import type { ProseBuilder } from './builder.js'
import { CodeComments } from './code-comments.js'
import { readManCall, SINGLE_FONTS } from './man-calls.js'
import { readMdocCall } from './mdoc-calls.js'
import { RoffText } from './roff-text.js'

export const HEADING_DEPTHS: ReadonlyMap<string, number> = new Map(Object.entries({ SH: 1, SS: 2, Sh: 1, Ss: 2 }))

const SPACE = 32
/** Rules, spans and the marks of text blocks. */
const CELL_MARKUP = /^(?:T[{}]|\\?[_=^])$/

export function readRoffProse({ tree, language }: Parsed, builder: ProseBuilder): void {
  const reader = new LineReader(builder, language === 'mdoc' ? readMdocCall : readManCall)
  const lines = tree.children
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as SourceLine
    const { type, role } = line
    if (type !== 'comment' && role !== 'definition' && role !== 'skipped') reader.read(line)
  }
}

class LineReader {
  private readonly text: RoffText
  private readonly comments: CodeComments
  private cellSeparator = '\t'
  /** The font of a font macro on the line before, which had no argument. */
  private nextLineFont: number | undefined = undefined

  constructor(
    private readonly builder: ProseBuilder,
    private readonly readCall: (line: SourceLine, text: RoffText) => boolean,
  ) {
    this.text = new RoffText(builder)
    this.comments = new CodeComments(this.text)
  }

  read(line: SourceLine): void {
    const { builder, text } = this
    const { type, role, name } = line
    if (type === 'call') this.comments.close()
    if (name === 'TS') this.cellSeparator = '\t'
    if (role === 'table-layout') this.cellSeparator = /\btab ?\((.)\)/i.exec(line.value)?.[1] ?? this.cellSeparator
    const kind = kindOf(line)
    if (kind !== builder.kind) {
      builder.part()
      builder.kind = kind ?? 'text'
    }
    if (kind === undefined || type === 'blank') builder.part()
    else if (kind === 'comment') {
      if (type === 'text') this.comments.read(line)
      else builder.part()
    } else {
      text.startLine(line)
      if (type === 'call') this.readCallLine(line)
      else if (role === 'table-row') readRow(line, this.cellSeparator, text)
      else readTextLine(line, text, this.nextLineFont)
    }
    this.nextLineFont = type === 'call' && line.args.length === 0 ? SINGLE_FONTS.get(name) : undefined
  }

  private readCallLine(line: SourceLine): void {
    const { builder, text } = this
    const { name, args } = line
    if (HEADING_DEPTHS.has(name)) readHeading(line, text)
    else if (name === 'IP' && args.length > 0) {
      builder.part()
      builder.kind = 'tag'
      text.readArgument(line, args[0] as Argument)
    } else {
      if (name === 'It') builder.part()
      if (line.callee === 'user' || !this.readCall(line, text)) builder.part()
    }
  }
}

function kindOf({ role, state, name }: SourceLine): ProseKind | undefined {
  if (role === 'heading' || role === 'tag') return role
  if (role === 'table-row') return 'table'
  if (role !== 'body') return undefined
  if (name === 'It') return 'tag'
  if (state.table) return 'table'
  return state.filled ? 'text' : 'comment'
}

function readTextLine(line: SourceLine, text: RoffText, font: number | undefined): void {
  const { builder } = text
  const { value } = line
  if (
    line.plain &&
    font === undefined &&
    value.charCodeAt(0) !== SPACE &&
    value.charCodeAt(value.length - 1) !== SPACE
  ) {
    builder.put(value, line.start, line.end)
    text.endLine(line, line.end)
    return
  }
  const { content } = line
  let start = 0
  let end = content.length
  while (content[start] === ' ') start++
  while (end > start && (content[end - 1] === ' ' || content[end - 1] === '\t') && content[end - 2] !== '\\') end--
  // Formatters start a new output line at a leading space.
  if (start > 0) builder.part()
  const before = builder.font
  if (font !== undefined) builder.font = font
  text.read(content.slice(start, end), line.start + start)
  if (font !== undefined) builder.font = before
  text.endLine(line, line.start + end)
}

function readHeading(line: SourceLine, text: RoffText): void {
  text.builder.part()
  text.builder.kind = 'heading'
  text.readWords(line)
}

function readRow(line: SourceLine, separator: string, text: RoffText): void {
  const { content } = line
  for (let from = 0, to = 0; to !== -1; from = to + 1) {
    to = content.indexOf(separator, from)
    const cell = content.slice(from, to === -1 ? content.length : to)
    text.builder.part()
    if (cell.length > 2 || !CELL_MARKUP.test(cell)) text.read(cell, line.start + from)
  }
  text.builder.part()
}
