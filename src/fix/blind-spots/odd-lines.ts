/** Lines so damaged or exotic that groff may read them otherwise than we do. */
import { type Escape, readEscape } from '../../roff/escapes.js'
import type { SourceLine } from '../../roff/source.js'

const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f]|\r(?!\n)/
/** To groff, all that is not ASCII is an escape too. A brace or a line end may follow a name. */
const ESCAPE_IN_NAME = /^.[ \t]*[!-[\]-~]*(?:\\[^{}\r\n]|[^\0-\x7f])/
/** A change of font leaves groff at the start of a line, where a dot is a call; a brace does not. */
const JOINED_CALL = /^(?:(?:\\f\w)+\\\n|(?:\\[{}])+)[.']/
/** Strings of groff's man package. Called as a macro, one runs into the next line. */
const STRING_NAME = /^(?:[RS]|Tm|[lr]q)$/
/** These take a distance or nothing, and leave a font or a glyph in their arguments to act on what follows. */
const TAKES_NO_TEXT = new Set('P PP LP HP TP TQ RS RE PD EX EE sp br in ti ce nf fi ne ad na ft'.split(' '))
/** All others are rare outside macros, and reach into the workings of the macro package. */
const USUAL_REQUESTS = new Set(
  'ad am as bp br ce cp de de1 do ds el fam fi ft hw hy ie if ig in it lf ll mk mso na ne nf nh nr ns ps rr shift so sp ta ti tr vs'.split(
    ' ',
  ),
)
/** A name is printable ASCII, in which only an interpolation may stand. */
const USUAL_NAME = /^(?:[!-[\]-~]|\\+[*n$])*$/
const NAMED = '(f*n'
const BACKSLASH_BEFORE_FONT = /^\.[BIR]{2} .*\\\\"?(?: |$)/
const CONDITIONAL = /^(?:if|ie|while)$/
/** None at all, or outside quotes an escape that gives no number, name or glyph. */
const ODD_CONDITION = /^$|^[^'"\\]*\\[^nw$*\\{([\r\n]/
/** These overstrike, draw, break, move, or pass text on unread. */
const RARE_ESCAPES = 'ABDEFHLORSVYZbgklprvxz!?'
/** A letter, a space or an escape after one of these is no delimiter that anyone meant. */
const DELIMITED = 'CNXhow'

export function isOdd(line: SourceLine): boolean {
  const { type, name, args, callee, content } = line
  if (CONTROL_CHARACTER.test(content) || JOINED_CALL.test(content)) return true
  if (callee === 'unknown' && (STRING_NAME.test(name) || content.includes('\\{'))) return true
  if (callee === 'request' && CONDITIONAL.test(name) && ODD_CONDITION.test(args[0]?.text ?? '')) return true
  if (callee === 'request' && content[0] === "'" && TAKES_NO_TEXT.has(name) && name !== 'br') return true
  if (callee === 'request' && /^\w/.test(name) && !USUAL_REQUESTS.has(name)) return true
  if ((name === 'sp' || name === 'PD') && callee && /[-|]/.test(args[0]?.text ?? '')) return true
  if (type === 'call' && line.role !== 'definition' && ESCAPE_IN_NAME.test(content)) return true
  return line.escaped && hasOddEscape(line)
}

function hasOddEscape(line: SourceLine): boolean {
  const { value, content, name, args, callee, state } = line
  if (name === 'IP' && /\\[^nw*]/.test(args[1]?.text.replace(/\\w'[^']*'/g, '') ?? '')) return true
  // tbl and the two-font macros put what comes next straight after a last backslash, even if that is escaped.
  if ((state.table && content.endsWith('\\')) || BACKSLASH_BEFORE_FONT.test(content)) return true
  // After anything else, `\#` joins the next line to this one, even if that is a call.
  if (content !== '' && value.startsWith('\\#', content.length)) return true
  if (hasOddEscapeIn(line, `${content}\n`)) return true
  // A macro reads its arguments again, when each pair of backslashes has become one.
  return (
    callee === 'macro' && content.includes('\\\\') && hasOddEscapeIn(line, `${content.replaceAll('\\\\', '\\')} \n`)
  )
}

function hasOddEscapeIn(line: SourceLine, text: string): boolean {
  for (let at = text.indexOf('\\'); at !== -1; ) {
    const sequence = readEscape(text, at)
    // One that is cut off takes the line end, and so the next line.
    if (sequence.end === text.length || isOddEscape(line, sequence, text, at)) return true
    at = text.indexOf('\\', sequence.end)
  }
  return false
}

function isOddEscape(
  { type, name, role, callee, state }: SourceLine,
  { kind, argument }: Escape,
  text: string,
  at: number,
): boolean {
  // A definition is only copied; its escapes are read when it is called.
  if (role === 'definition') return false
  if (callee !== 'user' && TAKES_NO_TEXT.has(name) && !'n*$w{}\n\r'.includes(kind)) return true
  if (kind > '~' || (RARE_ESCAPES.includes(kind) && callee !== 'request')) return true
  if (DELIMITED.includes(text.charAt(at + 1)) && /[\w\s\\]|[^!-~]/.test(text.charAt(at + 2))) return true
  // groff has four numbered fonts; any other number leaves even the previous font as it is.
  if (kind === 'f' && /^(?:[05-9]|\d\d|\\n)/.test(argument)) return true
  // A leader or a tab shows only in a macro's argument, which a fix could make of filled text.
  if (kind === 'a' || kind === 't') return state.filled
  // How far a step back reaches depends on the gaps before it.
  if (kind === 'h') return at > 0 && callee !== 'request' && state.filled && argument.startsWith('-')
  if (kind === '.') return at === 0
  if (kind === 's') return !/[\d\\]/.test(argument)
  if (kind === 'n' && argument === '"') return type === 'call'
  // The string R is a macro in groff 1.22, and changes the font.
  return NAMED.includes(kind) && (!USUAL_NAME.test(argument) || (kind === '*' && argument === 'R'))
}
