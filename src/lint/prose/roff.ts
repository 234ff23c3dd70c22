/** How man and mdoc pages are read and rewritten. */
import { isDelimiter } from '../../mdoc/delimiters.js'
import { MDOC_MACROS } from '../../mdoc/index.js'
import type { Parsed } from '../../roff/parsed.js'
import { isControlLine } from '../../roff/scan.js'
import { type Argument, joined, type SourceLine, type Span } from '../../roff/source.js'
import type { Edit } from '../page/types.js'
import { ProseBuilder } from './builder.js'
import type { Dialect, HeadingLine } from './dialect.js'
import { ALTERNATING_FONTS, readManCall, SINGLE_FONTS } from './man-calls.js'
import { HEADING_DEPTHS, readRoffProse } from './roff-prose.js'
import { RoffText } from './roff-text.js'

/** A font macro with more than this is left alone, since each fix would search all of it. */
const MAX_CALL_LENGTH = 4096

/** It sets the font of just the next line, so that line cannot be split. */
const BARE_FONT_MACRO = /(?:^|\n)\.(?:B|I|SB|SM)\s*\n$/

export const roffDialect: Dialect = { readProse: readRoffProse, headings, write, breakLine }

function headingLines(lines: readonly SourceLine[]): SourceLine[] {
  const found: SourceLine[] = []
  for (const line of lines) if (line.role === 'heading' && line.type !== 'comment') found.push(line)
  return found
}

function headings({ tree, text }: Parsed): HeadingLine[] {
  const found: HeadingLine[] = []
  let untitled: HeadingLine | undefined
  for (const line of headingLines(tree.children)) {
    const depth = HEADING_DEPTHS.get(line.name)
    const start = line.type === 'call' ? (line.args[0]?.start ?? line.contentEnd) : line.start
    const end = line.args.at(-1)?.end ?? line.contentEnd
    const title = titleOf(line, text)
    const after = line.end
    if (depth === undefined) {
      if (untitled) Object.assign(untitled, { title, start, end, after })
    } else {
      const heading = { depth, line, title, start, end, after }
      found.push(heading)
      untitled = line.args.length === 0 ? heading : undefined
    }
  }
  return found
}

export function textOfSpan(source: string, { start, end }: Span): string {
  const written = source.slice(start, end)
  if (!written.includes('\\')) return written
  const text = new RoffText(new ProseBuilder(source))
  text.read(written, start)
  return text.builder.text
}

export function textOfLine(line: SourceLine, source: string): string {
  if (line.type === 'text') return textOfSpan(source, { start: line.start, end: line.contentEnd })
  if (line.args.length === 0) return ''
  const isHeading = HEADING_DEPTHS.has(line.name)
  if (isHeading && line.plain && !line.value.includes('"')) return joined(line.args)
  const text = new RoffText(new ProseBuilder(source))
  if (isHeading) text.readWords(line)
  else if (line.name === 'SY') for (const argument of line.args) text.readArgument(line, argument)
  else readManCall(line, text)
  return text.builder.text
}

/** The line after a bare heading macro may call any macro, and its words are then the title. */
function titleOf(line: SourceLine, source: string): string {
  if (line.type !== 'call' || HEADING_DEPTHS.has(line.name)) return textOfLine(line, source).trim()
  const text = new RoffText(new ProseBuilder(source))
  if (!readManCall(line, text)) text.readWords(line)
  return text.builder.text.trim()
}

function argumentAround(line: SourceLine, { start, end }: Span): Argument | undefined {
  return line.args.find((argument) => argument.start <= start && end <= argument.end)
}

function write({ text, language }: Parsed, line: SourceLine, span: Span, plain: string): Edit[] | undefined {
  let written = plain.replaceAll('\\', '\\e').replaceAll('\u00a0', '\\~').replaceAll('—', '\\[em]')
  if (line.type !== 'call') {
    const opensLine = span.start === line.start && isControlLine(written || text.charAt(span.end))
    return [{ ...span, text: opensLine ? `\\&${written}` : written }]
  }
  if (line.value.length > MAX_CALL_LENGTH) return undefined
  written = written.replaceAll('"', '\\[dq]')
  const argument = argumentAround(line, span)
  if (language === 'mdoc' && argument && !argument.quoted) return writeMdocArgument(text, argument, span, written)
  const spaceParts = ALTERNATING_FONTS.has(line.name) || line.name === 'IP'
  if (!argument || argument.quoted || !spaceParts || !written.includes(' ')) return [{ ...span, text: written }]
  const whole = text.slice(argument.start, span.start) + written + text.slice(span.end, argument.end)
  return [{ start: argument.start, end: argument.end, text: `"${whole.replaceAll('"', '""')}"` }]
}

/** mdoc tells macros and punctuation by the whole argument, so an edit must neither make a macro nor spoil a mark. */
function writeMdocArgument(text: string, argument: Argument, span: Span, written: string): Edit[] | undefined {
  const whole = text.slice(argument.start, span.start) + written + text.slice(span.end, argument.end)
  const rewritten = (words: string[]) => [{ start: argument.start, end: argument.end, text: words.join(' ') }]
  if (isDelimiter(argument.text) && whole.length > 1) {
    return [...whole].every(isDelimiter) ? rewritten([...whole]) : undefined
  }
  const isMacro = (word: string) => MDOC_MACROS.get(word)?.callable
  const words = whole.split(' ')
  if (!words.some(isMacro)) return [{ ...span, text: written }]
  return rewritten(words.map((word) => (isMacro(word) ? `\\&${word}` : word)))
}

function breakLine({ text }: Parsed, line: SourceLine, span: Span): Edit[] | undefined {
  if (line.role !== 'body' || !(line.state.filled || line.state.table)) return undefined
  const newline = line.newline || '\n'
  if (line.type === 'text') {
    if (BARE_FONT_MACRO.test(text.slice(Math.max(0, line.start - 16), line.start))) return undefined
    const protect = isControlLine(text, span.end) || (line.state.table && text.startsWith('T}', span.end))
    return [{ ...span, text: protect ? `${newline}\\&` : newline }]
  }
  if (!SINGLE_FONTS.has(line.name) || line.value.length > MAX_CALL_LENGTH || line.value.includes('\\f'))
    return undefined
  const quote = argumentAround(line, span)?.quoted ? '"' : ''
  return [{ ...span, text: `${quote}${newline}.${line.name} ${quote}` }]
}
