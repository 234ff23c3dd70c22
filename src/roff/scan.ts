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
  let tab = -1
  let pieces = 0
  while (start < text.length) {
    if (pieces > LIMITS.pieces) {
      children.push(unreadLine(text, start, lineNumber))
      break
    }
    let stop = nextOrEnd(text, '\n', start)
    if (tab < start) tab = nextOrEnd(text, '\t', start)
    const plain = tab >= stop && (backslash === -1 || backslash > stop)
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
        stop = nextOrEnd(text, '\n', stop + 1)
        physicalLines++
      }
      backslash = text.indexOf('\\', backslash + 2)
    }
    const end = stop < text.length && stop > start && text.charCodeAt(stop - 1) === RETURN ? stop - 1 : stop
    const line = new SourceLine('text', text.slice(start, end), start, end, lineNumber)
    if (end !== stop) line.newline = '\r\n'
    else if (stop === text.length) line.newline = ''
    if (comment !== -1) line.contentEnd = comment
    line.plain = plain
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

function nextOrEnd(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from)
  return at === -1 ? text.length : at
}

export function isControlLine(text: string, at = 0): boolean {
  return text.startsWith('.', at) || text.startsWith("'", at)
}

function classify(text: string, line: SourceLine): void {
  const { start, contentEnd } = line
  const first = start < contentEnd ? text.charCodeAt(start) : SPACE
  if (first === DOT || first === APOSTROPHE) {
    const nameStart = skipBlanks(text, start + 1, contentEnd)
    if (nameStart === contentEnd) {
      line.type = 'comment'
      return
    }
    const nameEnd = endOfName(text, nameStart, contentEnd)
    line.type = 'call'
    line.name = nameAt(text, nameStart, nameEnd)
    line.args = scanArguments(text, nameEnd, contentEnd)
  } else if (contentEnd < line.end && isAllComment(text, line)) {
    line.type = 'comment'
  } else if (first === SPACE) {
    let at = start
    while (at < contentEnd && text.charCodeAt(at) === SPACE) at++
    if (at === contentEnd) line.type = 'blank'
  }
}

/** The names of one or two ASCII characters that have been met, by their codes. */
const shortNames = new Array<string | undefined>(128 * 128).fill(undefined)

/** A name is compared and looked up many times, which is far quicker for a string that has been a property's key. */
function nameAt(text: string, start: number, end: number): string {
  const first = end > start ? text.charCodeAt(start) : 0
  const second = end - start === 2 ? text.charCodeAt(start + 1) : SPACE
  if (end - start > 2 || first === 0 || (first | second) > 127) return longName(text.slice(start, end))
  const key = first * 128 + second
  shortNames[key] ??= asKey(text.slice(start, end))
  return shortNames[key] as string
}

const asKey = (name: string) => Object.keys({ [name]: true })[0] as string

const longNames = new Map<string, string>()
const MAX_LONG_NAMES = 500
const LONGEST_KEPT_NAME = 40

/** A single name of the slow kind would make V8 give up the quick comparison wherever it goes. */
function longName(written: string): string {
  const known = longNames.get(written)
  if (known !== undefined || longNames.size === MAX_LONG_NAMES || written.length > LONGEST_KEPT_NAME)
    return known ?? written
  const name = asKey(written)
  longNames.set(name, name)
  return name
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

/** The length of the backslash at `at` and the line end after it, or 0 if there is none. */
function continuationAt(text: string, at: number): number {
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
    const code = text.charCodeAt(at)
    const skip = code === SPACE ? 1 : code === BACKSLASH ? continuationAt(text, at) : 0
    if (skip > 0) {
      at += skip
    } else {
      const argument = code === QUOTE ? quotedArgument(text, at, end) : bareArgument(text, at, end)
      // A list that grows takes room for 17.
      if (!args) args = [argument]
      else if (args.length === 1) args = [args[0] as Argument, argument]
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
