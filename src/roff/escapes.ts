/** The syntax of escapes: where each one ends and what its argument is, but not what it does. */

export interface Escape {
  /** The character after the backslash; `(` for a named glyph in any spelling, and empty at the end of the text. */
  kind: string
  /** The glyph, font, string or register name, or what stands between the delimiters. */
  argument: string
  end: number
}

const NAMED = new Set('*$fFgkmMnOVY')
const DELIMITED = new Set('AbBCDhHlLNoRSvwxXZ')

/** Escapes nest in one another's arguments; deeper than this, they count as plain characters. */
const DEEPEST = 20

/** Reads the escape whose backslash is at `at`. One that is cut off runs to the end of the text. */
export function readEscape(text: string, at: number, depth = 0): Escape {
  const kind = text.charAt(at + 1)
  if (kind === '(' || kind === '[') return readName(text, at + 1, '(', depth)
  if (kind === 's') return readSize(text, at + 2, depth)
  if (NAMED.has(kind)) {
    const step = kind === 'n' && (text[at + 2] === '+' || text[at + 2] === '-') ? 1 : 0
    return readName(text, at + 2 + step, kind, depth)
  }
  if (DELIMITED.has(kind)) return readDelimited(text, at + 2, kind === 'C' ? '(' : kind, depth)
  return { kind, argument: '', end: Math.min(at + 2, text.length) }
}

/** The offset after the character or escape at `at`. */
export function skipCharacter(text: string, at: number, depth = 0): number {
  if (text[at] !== '\\') return at + 1
  return depth < DEEPEST ? readEscape(text, at, depth + 1).end : at + 2
}

function readName(text: string, at: number, kind: string, depth: number): Escape {
  const opener = text[at]
  if (opener === '[') return readUntil(text, at + 1, ']', kind, depth)
  const start = opener === '(' ? at + 1 : at
  const first = skipCharacter(text, start, depth)
  const end = Math.min(opener === '(' ? skipCharacter(text, first, depth) : first, text.length)
  return { kind, argument: text.slice(start, end), end }
}

function readDelimited(text: string, at: number, kind: string, depth: number): Escape {
  const start = Math.min(skipCharacter(text, at, depth), text.length)
  return readUntil(text, start, text.slice(at, start), kind, depth)
}

function readUntil(text: string, start: number, closer: string, kind: string, depth: number): Escape {
  let at = start
  while (at < text.length && !text.startsWith(closer, at)) at = skipCharacter(text, at, depth)
  return { kind, argument: text.slice(start, at), end: Math.min(at + closer.length, text.length) }
}

function readSize(text: string, from: number, depth: number): Escape {
  const signed = text[from] === '+' || text[from] === '-'
  const at = signed ? from + 1 : from
  const first = text.charAt(at)
  if (first === '(' && (text[at + 1] === '+' || text[at + 1] === '-')) return readName(text, at + 3, 's', depth)
  if (first === '(' || first === '[' || first === '\\') return readName(text, at, 's', depth)
  if (first === "'") return readDelimited(text, at, 's', depth)
  // Old troff reads two digits for the sizes 10 to 39.
  const digits = !signed && first >= '1' && first <= '3' && /\d/.test(text.charAt(at + 1)) ? 2 : 1
  const end = Math.min(at + digits, text.length)
  return { kind: 's', argument: text.slice(from, end), end }
}
