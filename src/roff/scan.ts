/** Splits a page into logical lines, in one pass. */
import { LIMITS } from './limits.js'
import { type Argument, NO_ARGUMENTS, SourceLine, type SourceTree } from './source.js'

const TAB = 9
const NEWLINE = 10
const RETURN = 13
const SPACE = 32
const QUOTE = 34
const HASH = 35
const APOSTROPHE = 39
const DOT = 46
const BACKSLASH = 92

/** Past the limit on lines and arguments, the rest of the text is one node. */
export function scanSource(text: string): SourceTree {
  const byteOrderMark = text.charCodeAt(0) === 0xfeff
  const children: SourceLine[] = []
  let start = byteOrderMark ? 1 : 0
  let lineNumber = 1
  let backslash = text.indexOf('\\')
  let pieces = 0
  while (start < text.length) {
    if (pieces > LIMITS.pieces) {
      children.push(unreadLine(text, start, lineNumber))
      break
    }
    let stop = endOfLine(text, start)
    const escaped = backslash !== -1 && backslash < stop
    let comment = -1
    let physicalLines = 1
    while (backslash !== -1 && backslash < stop) {
      const next = text.charCodeAt(backslash + 1)
      if (next === QUOTE || next === HASH) {
        comment = backslash
        backslash = text.indexOf('\\', stop)
        break
      }
      if (backslash + (next === RETURN ? 2 : 1) === stop && stop + 1 < text.length) {
        stop = endOfLine(text, stop + 1)
        physicalLines++
      }
      backslash = text.indexOf('\\', backslash + 2)
    }
    const end = stop < text.length && stop > start && text.charCodeAt(stop - 1) === RETURN ? stop - 1 : stop
    const line = new SourceLine('text', text.slice(start, end), start, end, lineNumber)
    if (end !== stop) line.newline = '\r\n'
    else if (stop === text.length) line.newline = ''
    if (comment !== -1) line.contentEnd = comment
    line.escaped = escaped
    classify(text, line)
    children.push(line)
    pieces += 1 + line.args.length
    lineNumber += physicalLines
    start = stop + 1
  }
  return { type: 'root', byteOrderMark, children }
}

/** All the text from `start` on, as one node. */
export function unreadLine(text: string, start: number, lineNumber: number): SourceLine {
  const rest = new SourceLine('text', text.slice(start), start, text.length, lineNumber)
  rest.newline = ''
  rest.role = 'skipped'
  return rest
}

/** A line that the interpreter has put together, such as the body of a condition. */
export function scanLine(text: string): SourceLine {
  const line = new SourceLine('text', text, 0, text.length, 1)
  classify(text, line)
  return line
}

function endOfLine(text: string, from: number): number {
  const newline = text.indexOf('\n', from)
  return newline === -1 ? text.length : newline
}

export function isControlLine(text: string, at = 0): boolean {
  const first = text.charCodeAt(at)
  return first === DOT || first === APOSTROPHE
}

function classify(text: string, line: SourceLine): void {
  const { start, contentEnd } = line
  if (start < contentEnd && isControlLine(text, start)) {
    const nameStart = skipBlanks(text, start + 1, contentEnd)
    if (nameStart === contentEnd) {
      line.type = 'comment'
      return
    }
    const nameEnd = endOfName(text, nameStart, contentEnd)
    line.type = 'call'
    line.name = text.slice(nameStart, nameEnd)
    line.args = scanArguments(text, nameEnd, contentEnd)
  } else if (contentEnd < line.end && isAllComment(text, line)) {
    line.type = 'comment'
  } else {
    let at = start
    while (at < contentEnd && text.charCodeAt(at) === SPACE) at++
    if (at === contentEnd) line.type = 'blank'
  }
}

/** `\#` alone, or `.\"` after a line that is only a backslash. */
function isAllComment(text: string, { start, contentEnd, content }: SourceLine): boolean {
  return start === contentEnd ? text.charCodeAt(start + 1) === HASH : joinContinuations(content) === '.'
}

export function skipBlanks(text: string, from: number, end = text.length): number {
  let at = from
  while (at < end && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++
  return at
}

/** A request's name ends at a blank or an escape. */
function endOfName(text: string, from: number, end = text.length): number {
  let at = from
  for (; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code === SPACE || code === TAB || code === BACKSLASH) break
  }
  return at
}

/** The length of the backslash and line end at `at`, or 0 if there is none. */
function continuationAt(text: string, at: number): number {
  if (text.charCodeAt(at) !== BACKSLASH) return 0
  const next = text.charCodeAt(at + 1)
  if (next === NEWLINE) return 2
  return next === RETURN && text.charCodeAt(at + 2) === NEWLINE ? 3 : 0
}

export function joinContinuations(text: string): string {
  return text.includes('\n') ? text.replace(/\\\r?\n/g, '') : text
}

/** Splits a macro's arguments. Only spaces part them; one tab after the name is passed over. */
export function scanArguments(text: string, from: number, end: number): readonly Argument[] {
  if (from >= end) return NO_ARGUMENTS
  let args: Argument[] | undefined
  let at = text.charCodeAt(from) === TAB ? from + 1 : from
  while (at < end) {
    const skip = text.charCodeAt(at) === SPACE ? 1 : continuationAt(text, at)
    if (skip > 0) {
      at += skip
    } else {
      const argument = text.charCodeAt(at) === QUOTE ? quotedArgument(text, at, end) : bareArgument(text, at, end)
      // A list that grows from empty would take room for 17.
      if (!args) args = [argument]
      else if (args.push(argument) > LIMITS.arguments) break
      at = argument.end
    }
  }
  return args ?? NO_ARGUMENTS
}

function bareArgument(text: string, start: number, end: number): Argument {
  let at = start
  let escaped = false
  while (at < end) {
    const code = text.charCodeAt(at)
    if (code === SPACE) break
    if (code === BACKSLASH) {
      escaped = true
      at = Math.min(end, at + (continuationAt(text, at) || 2))
    } else at++
  }
  const raw = text.slice(start, at)
  return { start, end: at, text: escaped ? joinContinuations(raw) : raw, quoted: false, unclosed: false }
}

function quotedArgument(text: string, start: number, end: number): Argument {
  let value = ''
  let piece = start + 1
  let at = piece
  while (at < end) {
    const code = text.charCodeAt(at)
    if (code === BACKSLASH) at += 2
    else if (code !== QUOTE) at++
    else if (at + 1 < end && text.charCodeAt(at + 1) === QUOTE) {
      value += text.slice(piece, at + 1)
      at += 2
      piece = at
    } else break
  }
  const unclosed = at >= end
  value += text.slice(piece, Math.min(at, end))
  return { start, end: unclosed ? end : at + 1, text: joinContinuations(value), quoted: true, unclosed }
}
