/** Takes equations out of a page: between `.EQ` and `.EN`, and between the delimiters that one of those sets. */
import { AS_TEXT, expand } from '../roff/expand.js'
import type { Interpreter, RequestTable } from '../roff/interpreter.js'
import { endTextLine } from '../roff/text-line.js'
import { plainTextOf, typeset } from '../roff/typeset.js'
import { EquationReader } from './reader.js'

const readers = new WeakMap<Interpreter, EquationReader>()

/** Each equation may expand its definitions, so each is charged to the page. */
const EQUATION_COST = 256

function addEquation(roff: Interpreter, reader: EquationReader, source: string, display: boolean): void {
  const { equation, errors } = reader.read(source, display)
  for (const message of errors) roff.report('equation-syntax', message)
  roff.budget.expand(EQUATION_COST + 16 * (equation?.value.length ?? 0))
  if (!equation) return
  if (display) roff.flow.endBlock()
  roff.flow.add(equation)
  if (display) roff.flow.endBlock()
  else roff.flow.column += equation.value.length
}

function setWithEquations(roff: Interpreter, reader: EquationReader, text: string): boolean {
  const [open, close] = reader.delimiters ?? []
  if (!open || !close || !text.includes(open)) return false
  let from = 0
  for (let start = text.indexOf(open); start !== -1; start = text.indexOf(open, from)) {
    const end = text.indexOf(close, start + 1)
    if (end === -1) break
    typeset(roff, text.slice(from, start))
    addEquation(roff, reader, text.slice(start + 1, end), false)
    from = end + 1
  }
  endTextLine(roff, typeset(roff, text.slice(from)))
  return true
}

function readEquation(roff: Interpreter): void {
  const reader = readers.get(roff) ?? new EquationReader((text) => plainTextOf(roff, expand(roff, text, AS_TEXT)))
  readers.set(roff, reader)
  roff.takeEquations = (text) => setWithEquations(roff, reader, text)
  const opener = roff.line
  let source = ''
  for (let line = roff.peekLine(); line && !/^(?:EN|SH|Sh)$/.test(line.name); line = roff.peekLine()) {
    roff.nextLine('equation')
    if (line.type === 'text' || (line.type === 'call' && /^.\s*[^a-z\s]/.test(line.value)))
      source += `${line.content}\n`
  }
  roff.line = opener
  if (roff.peekLine()?.name !== 'EN') roff.report('equation-syntax', 'No .EN closes this equation')
  // With a sentence under way, the equation is part of it.
  const display = !roff.flow.lineStarted && roff.role === 'body'
  addEquation(roff, reader, source, display)
  if (!display) roff.flow.wordSpace()
}

export const EQUATION_MACROS: RequestTable = { EQ: readEquation, EN() {} }
