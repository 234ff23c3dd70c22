/** To pandoc, a `*` or `_` that closes nothing is text before a space, but opens emphasis before a line end. */

const REACH = 2000
const MAX_NESTING = 3
/** Escapes, code, a list's marks, and underscores within a word. */
const NO_DELIMITER = /\\.|(`+)[^`]*\1|^[ \t>]*\*(?=[ \t])|(?<=[\p{L}\p{N}])_+(?=[\p{L}\p{N}])/gmu
const CLOSED_EMPHASIS = /(\*{1,2}|_{1,2})[^\s*_](?:[^*_]*[^\s*_])?\1/g

/** Whether the text before `end` ends with a delimiter, in a paragraph whose delimiters do not plainly pair up. */
export function mayOpenEmphasis(text: string, end: number): boolean {
  if (text[end - 1] !== '*' && text[end - 1] !== '_') return false
  const paragraph = text
    .slice(Math.max(0, end - REACH), end)
    .split(/\n[ \t>\r]*\n/)
    .at(-1) as string
  if (paragraph.length === REACH) return true
  let rest = paragraph.replace(NO_DELIMITER, 'x')
  if (rest.endsWith('x')) return false
  for (let depth = 0; depth < MAX_NESTING; depth++) rest = rest.replace(CLOSED_EMPHASIS, 'x')
  return /[*_]/.test(rest)
}
