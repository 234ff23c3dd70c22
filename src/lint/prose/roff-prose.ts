/** The one walk over a man or mdoc page's lines that gives its running text. */
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine } from '../../roff/source.js'
import type { ProseKind } from '../page.js'
import type { ProseBuilder } from './builder.js'
import { CodeComments } from './code-comments.js'
import { readManCall, SINGLE_FONTS } from './man-calls.js'
import { readMdocCall } from './mdoc-calls.js'
import { RoffText } from './roff-text.js'

export const HEADING_DEPTHS: ReadonlyMap<string, number> = new Map(Object.entries({ SH: 1, SS: 2, Sh: 1, Ss: 2 }))

/** Rules, spans and the marks of text blocks. */
const CELL_MARKUP = /^(?:T[{}]|\\?[_=^])$/

export function readRoffProse({ tree, language }: Parsed, builder: ProseBuilder): void {
  const text = new RoffText(builder)
  const comments = new CodeComments(text)
  const readCall = language === 'mdoc' ? readMdocCall : readManCall
  let cellSeparator = '\t'
  let lentFont: number | undefined
  for (const line of tree.children) {
    const { type, role, name } = line
    if (type === 'comment' || role === 'definition' || role === 'skipped') continue
    if (type === 'call') comments.close()
    if (name === 'TS') cellSeparator = '\t'
    if (role === 'table-layout') cellSeparator = /\btab ?\((.)\)/i.exec(line.value)?.[1] ?? cellSeparator
    const kind = kindOf(line)
    if (kind !== builder.kind) {
      builder.part()
      builder.kind = kind ?? 'text'
    }
    if (kind === undefined || type === 'blank') builder.part()
    else if (kind === 'comment') {
      if (type === 'text') comments.read(line)
      else builder.part()
    } else {
      text.startLine(line)
      if (type === 'text' && role === 'table-row') readRow(line, cellSeparator, text)
      else if (type === 'text') readTextLine(line, text, lentFont)
      else if (HEADING_DEPTHS.has(name)) readHeading(line, text)
      else if (name === 'IP' && line.args[0]) {
        builder.part()
        builder.kind = 'tag'
        text.readArgument(line, line.args[0])
      } else {
        if (name === 'It') builder.part()
        if (line.callee === 'user' || !readCall(line, text)) builder.part()
      }
    }
    lentFont = type === 'call' && line.args.length === 0 ? SINGLE_FONTS.get(name) : undefined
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

/** `font` is that of a font macro on the line before, which had no argument. */
function readTextLine(line: SourceLine, text: RoffText, font: number | undefined): void {
  const { content } = line
  const { builder } = text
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
  let offset = line.start
  for (const cell of line.content.split(separator)) {
    text.builder.part()
    if (!CELL_MARKUP.test(cell)) text.read(cell, offset)
    offset += cell.length + 1
  }
  text.builder.part()
}
