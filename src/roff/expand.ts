/** Interpolation: puts strings, registers, macro arguments and widths in the place of their escapes. */
import { type Escape, readEscape } from './escapes.js'
import { readExpression, UNITS_PER_COLUMN } from './expression.js'
import type { Formatter } from './formatter.js'
import { checkLimit } from './limits.js'
import { excerpt } from './problems.js'
import { formatted, registerValue } from './registers.js'
import { joinContinuations, scanArguments } from './scan.js'
import type { Argument, SourceLine } from './source.js'
import { plainTextOf } from './typeset.js'

/**
 * In copy mode, which reads definitions and arguments, `\\` loses a backslash and widths wait.
 * Only what will be shown is reported when undefined: pages test unset registers on purpose.
 */
export interface Reading {
  copy: boolean
  shown: boolean
}

export const AS_TEXT: Reading = { copy: false, shown: true }
const AS_ARGUMENT: Reading = { copy: true, shown: true }
export const AS_VALUE: Reading = { copy: false, shown: false }
export const AS_DEFINITION: Reading = { copy: true, shown: false }

/** An interpolation costs time even where it gives nothing. */
const MIN_COST = 8

export function expand(roff: Formatter, text: string, reading: Reading): string {
  let result = ''
  let copied = 0
  for (let at = text.indexOf('\\'); at !== -1; ) {
    const kind = text[at + 1]
    let end = at + 2
    let value: string | undefined
    if (kind === '*' || kind === 'n' || kind === '$' || kind === 'V' || kind === 'g') {
      const sequence = readEscape(text, at)
      end = sequence.end
      value = interpolate(roff, sequence, text.slice(at, end), reading)
    } else if (reading.copy) {
      if (kind === '\\' || kind === '.') value = kind
      else if (kind === 't') value = '\t'
    } else if (kind === 'w' || kind === 'B' || kind === 'A') {
      const sequence = readEscape(text, at)
      end = sequence.end
      value = String(measure(roff, kind, nested(roff, sequence.argument, AS_VALUE)))
    } else if (kind === '{' || kind === '}') value = ''
    else if (kind === 'E') {
      const sequence = `\\${text.slice(end, end + 200)}`
      const length = readEscape(sequence, 0).end
      value = nested(roff, sequence.slice(0, length), reading)
      end += length - 1
    }
    if (value !== undefined) {
      result += text.slice(copied, at) + value
      copied = end
    }
    at = text.indexOf('\\', end)
  }
  return copied === 0 ? text : result + text.slice(copied)
}

function nested(roff: Formatter, text: string, reading: Reading): string {
  roff.budget.expand(text.length + MIN_COST)
  if (!text.includes('\\')) return text
  checkLimit('macroDepth', ++roff.depth)
  const result = expand(roff, text, reading)
  roff.depth--
  return result
}

function interpolate(roff: Formatter, { kind, argument }: Escape, written: string, reading: Reading): string {
  const name = argument.includes('\\') ? nested(roff, argument, AS_VALUE) : argument
  // The environment is never read: a page must not learn what is in it.
  if (kind === 'V') return ''
  if (kind === 'g') return roff.registers.get(name)?.format ?? '0'
  if (kind === '$') return nested(roff, macroArgument(roff, name), reading)
  const value = kind === 'n' ? register(roff, name, written[2]) : string(roff, name, reading)
  if (kind === '*' && roff.macros.droppedStrings?.has(name) && !roff.definitions.has(name)) {
    roff.warn({ kind: 'dropped-string', name })
  }
  if (value !== undefined) return value
  if (reading.shown && roff.inPage) {
    const what = kind === 'n' ? 'register' : 'string'
    const effect = kind === 'n' ? 'shows as 0' : 'shows nothing'
    roff.report(`unknown-${what}`, `${excerpt(written)} names no defined ${what}, and ${effect}`, written)
  } else if (kind === '*' && !roff.macros.has(name)) roff.warn({ kind: 'undefined-string', name, written })
  return kind === 'n' && name.trim() ? '0' : ''
}

function register(roff: Formatter, name: string, sign: string | undefined): string | undefined {
  const own = roff.registers.get(name)
  if (!own) return registerValue(roff, name)?.toString()
  if (sign === '+' || sign === '-') own.value = (own.value + (sign === '+' ? own.step : -own.step)) | 0
  return formatted(own)
}

function string(roff: Formatter, call: string, reading: Reading): string | undefined {
  const space = call.indexOf(' ')
  const text = roff.stringNamed(space > 0 ? call.slice(0, space) : call)
  if (text === undefined || space <= 0) return text && nested(roff, text, reading)
  const { args } = roff.frame
  roff.frame.args = scanArguments(call, space, call.length).map((argument) => argument.text)
  const result = nested(roff, text, reading)
  roff.frame.args = args
  return result
}

function macroArgument({ frame }: Formatter, name: string): string {
  if (name === '*') return frame.args.join(' ')
  if (name === '@' || name === '^') return frame.args.map((text) => `"${text.replaceAll('"', '""')}"`).join(' ')
  return name === '0' ? frame.name : (frame.args[Number(name) - 1] ?? '')
}

function measure(roff: Formatter, kind: string, text: string): number {
  if (kind === 'w') return plainTextOf(roff, text).length * UNITS_PER_COLUMN
  if (kind === 'A') return Number(/^[^\s\\]+$/.test(text))
  const { value, rest } = readExpression(text, 'u')
  return Number(value !== undefined && rest === '')
}

const textOf = (argument: Argument) => argument.text

/** A macro's arguments. A string may hold several, but a quote in it cannot close one that began outside it. */
export function expandArguments(roff: Formatter, { args: written, escaped }: SourceLine): string[] {
  if (written.length === 0) return []
  checkLimit('arguments', written.length)
  if (!escaped) return written.map(textOf)
  const args: string[] = []
  for (const { text, quoted } of written) {
    if (!text.includes('\\')) {
      args.push(text)
      continue
    }
    const value = expand(roff, text, AS_ARGUMENT)
    if (quoted || (value === text && text !== '\\}')) args.push(value)
    else if (!/^(?:\\})*$/.test(value)) {
      for (const part of scanArguments(value, 0, value.length)) args.push(joinContinuations(part.text))
      checkLimit('arguments', args.length)
    }
  }
  return args
}

/** The rest of a request that takes a number, which may hold spaces within parentheses. */
export function numberIn(roff: Formatter, rest: string): string {
  return rest && expand(roff, rest, AS_VALUE).trim()
}

/** A request's arguments, which know no quotes. */
export function wordsOf(roff: Formatter, rest: string): string[] {
  const text = expand(roff, rest, AS_VALUE).trim()
  return text ? text.split(/[ \t]+/, 1000) : []
}
