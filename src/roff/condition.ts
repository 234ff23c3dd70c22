/** The condition of `.if`, `.ie` and `.while`. Only the condition is expanded: the body may never be run. */
import { readEscape, skipCharacter } from './escapes.js'
import { AS_VALUE, expand } from './expand.js'
import { readExpression } from './expression.js'
import { faceNamed, ROMAN } from './flow/faces.js'
import { glyph } from './glyphs.js'
import type { Interpreter } from './interpreter.js'
import { readNumber } from './numbers.js'
import { registerValue } from './registers.js'
import { skipBlanks } from './scan.js'

export interface Condition {
  holds: boolean
  body: string
}

/** A terminal is `n`, and its one long page is odd. */
const FIXED = new Map(Object.entries({ n: true, o: true, t: false, e: false, v: false }))

const NAME_TESTS = new Map<string, (roff: Interpreter, name: string) => boolean>([
  ['d', (roff, name) => roff.isDefined(name)],
  ['r', (roff, name) => registerValue(roff, name) !== undefined],
  ['m', (_, name) => /^(?:default|black|red|green|blue|yellow|magenta|cyan|white)$/.test(name)],
  [
    'F',
    (roff, name) => faceNamed(roff.fontNames.get(name) ?? name, ROMAN) !== undefined && /^(?:C?[RIB]|BI)$/.test(name),
  ],
  ['S', (_, name) => /^(?:R|I|B|BI)$/.test(name)],
])

export function readCondition(roff: Interpreter, text: string): Condition {
  let at = 0
  while (text[at] === '!') at++
  const { holds, body } = readPositive(roff, text.slice(at))
  return { holds: holds === undefined ? false : holds !== (at % 2 === 1), body }
}

/** A malformed condition fails, negated or not. */
function readPositive(roff: Interpreter, text: string): { holds: boolean | undefined; body: string } {
  const first = text.charAt(0)
  const fixed = FIXED.get(first)
  if (fixed !== undefined) return { holds: fixed, body: text.slice(1) }

  const test = NAME_TESTS.get(first)
  if (test || first === 'c') {
    const start = skipBlanks(text, 1)
    const end = test ? endOfWord(text, start) : skipCharacter(text, start)
    const name = expand(roff, text.slice(start, end), AS_VALUE)
    return { holds: test ? test(roff, name) : hasGlyph(roff, name), body: text.slice(end) }
  }

  if (/^(?:[\d(+\-.| ]|\\[n$*wBAE]|$)/.test(text)) {
    const end = endOfWord(text, 0)
    const expression = expand(roff, text.slice(0, end), AS_VALUE)
    const { value, rest } = readExpression(expression, 'u')
    // An argument that starts otherwise is, to groff, the delimiter of a comparison.
    if (value === undefined && /^[\d(]/.test(expression)) readNumber(roff, 'A condition', expression, 'u')
    return { holds: value === undefined ? undefined : value > 0, body: rest + text.slice(end) }
  }
  return compareStrings(roff, text)
}

function hasGlyph(roff: Interpreter, written: string): boolean {
  const sequence = written[0] === '\\' ? readEscape(written, 0) : undefined
  return sequence?.kind !== '(' || (roff.glyphs.get(sequence.argument) ?? glyph(sequence.argument)) !== undefined
}

function endOfWord(text: string, from: number): number {
  let depth = 0
  let at = from
  for (; at < text.length && !text.startsWith('\\{', at); at = skipCharacter(text, at)) {
    if (text[at] === '(') depth++
    else if (text[at] === ')') depth--
    else if (depth <= 0 && (text[at] === ' ' || text[at] === '\t')) break
  }
  return at
}

function compareStrings(roff: Interpreter, text: string): { holds: boolean | undefined; body: string } {
  const delimiter = text.slice(0, skipCharacter(text, 0))
  let at = delimiter.length
  const sides: string[] = []
  while (sides.length < 2) {
    const start = at
    while (at < text.length && !text.startsWith(delimiter, at)) at = skipCharacter(text, at)
    if (at >= text.length) return { holds: undefined, body: text }
    sides.push(expand(roff, text.slice(start, at), AS_VALUE))
    at += delimiter.length
  }
  return { holds: sides[0] === sides[1], body: text.slice(at) }
}
