/** Requests that define things: macros, strings and characters. */
import { readEscape, skipCharacter } from '../escapes.js'
import { AS_DEFINITION, AS_VALUE, expand, wordsOf } from '../expand.js'
import { evaluate } from '../expression.js'
import { glyph } from '../glyphs.js'
import type { Interpreter, Request, RequestTable } from '../interpreter.js'
import { checkLimit } from '../limits.js'
import type { Definition } from '../package.js'
import { excerpt } from '../problems.js'
import { joinContinuations, skipBlanks } from '../scan.js'
import type { Role } from '../source.js'
import { plainTextOf } from '../typeset.js'

/** The first word, expanded, and what follows it, as written. */
export function nameAndRest(roff: Interpreter, line: string): [string, string] {
  let end = 0
  while (end < line.length && line[end] !== ' ' && line[end] !== '\t') end = skipCharacter(line, end)
  return [expand(roff, line.slice(0, end), AS_VALUE), line.slice(skipBlanks(line, end))]
}

export const unquoted = (text: string) => (text[0] === '"' ? text.slice(1) : text)

/** The definition under a name, in a form that can be added to, renamed or shared. */
function definitionOf(roff: Interpreter, name: string): Definition | undefined {
  const own = roff.definitions.get(name)
  if (own || !roff.isDefined(name)) return own ?? undefined
  const text = roff.stringNamed(name)
  const definition = text === undefined ? { text: '', builtin: name } : { text }
  roff.definitions.set(name, definition)
  return definition
}

function define(roff: Interpreter, name: string, text: string, append: boolean): Definition {
  // tbl and eqn run before the formatter, so a page's own .TS does not stop them.
  const definition = ((append || name === 'TS' || name === 'EQ') && definitionOf(roff, name)) || { text: '' }
  definition.text += text
  if (name) roff.definitions.set(name, definition)
  return definition
}

/** Reads up to the closing line. One with a name of the page's choosing is also called. */
function readBody(roff: Interpreter, closer: string | undefined, role: Role, use?: (body: string) => void): void {
  const opener = roff.line
  let body = ''
  let line = roff.nextLine(role)
  for (; line; line = roff.nextLine(role)) {
    if (line.value[0] === '.' ? line.name === (closer ?? '.') : !closer && /^\\\.\.(?:\s|$)/.test(line.value)) break
    if (!use) continue
    if (!roff.syntax.escape) body += `${line.value}\n`
    else
      body += `${expand(roff, joinContinuations((roff.syntax.usual ? line : roff.syntax.respell(line)).content), AS_DEFINITION)}\n`
  }
  use?.(body)
  if (line && closer && closer !== '.' && roff.isDefined(closer)) roff.execute(line)
  if (line) return
  const message = `No .${excerpt(closer ?? '.')} line closes this block, so all that follows it is lost`
  roff.problems.add(opener, 'macro-arguments', message)
}

function macroRequest(append: boolean, indirect = false): Request {
  return (roff, rest) => {
    const [name, closer] = wordsOf(roff, rest).map((word) => (indirect ? roff.stringNamed(word) : word))
    if (name) readBody(roff, closer, 'definition', (body) => define(roff, name, body, append))
  }
}

function stringRequest(append: boolean): Request {
  return (roff, rest) => {
    const [name, value] = nameAndRest(roff, rest)
    define(roff, name, expand(roff, unquoted(value), AS_DEFINITION), append)
  }
}

/** A diversion keeps its lines as input, and they are set when it is called. */
function diversionRequest(append: boolean): Request {
  return (roff, rest) => {
    const [name] = wordsOf(roff, rest)
    if (!name) roff.diversions.pop()
    else checkLimit('nesting', roff.diversions.push({ name, definition: define(roff, name, '', append) }))
  }
}

function characterRequest(replaces: boolean): Request {
  return (roff, rest) => {
    const end = skipCharacter(rest, 0)
    const shown = plainTextOf(roff, expand(roff, unquoted(rest.slice(skipBlanks(rest, end))), AS_VALUE))
    const sequence = rest[0] === '\\' ? readEscape(rest, 0) : undefined
    if (sequence?.kind === '(') {
      if (replaces || glyph(sequence.argument) === undefined) roff.glyphs.set(sequence.argument, shown)
    } else if (replaces && !sequence && rest) roff.translations.set(rest.slice(0, end), shown)
  }
}

function charactersIn(roff: Interpreter, rest: string): string[] {
  const text = expand(roff, rest, AS_VALUE)
  const characters: string[] = []
  for (let at = 0; at < text.length && characters.length < 1000; ) {
    const end = skipCharacter(text, at)
    characters.push(plainTextOf(roff, text.slice(at, end)))
    at = end
  }
  return characters
}

function translate(roff: Interpreter, rest: string): void {
  const characters = charactersIn(roff, rest)
  for (let index = 0; index < characters.length; index += 2) {
    const from = characters[index]
    if (from?.trim()) roff.translations.set(from, characters[index + 1] ?? ' ')
  }
}

/** Changes a string in place; its length is charged, since the change may copy it. */
function editString(roff: Interpreter, name: string | undefined, edit: (text: string) => string): void {
  const definition = roff.definitions.get(name ?? '')
  if (!definition) return
  roff.budget.expand(definition.text.length)
  definition.text = edit(definition.text)
}

export const DEFINITION_REQUESTS: RequestTable = {
  de: macroRequest(false),
  de1: macroRequest(false),
  dei: macroRequest(false, true),
  dei1: macroRequest(false, true),
  am: macroRequest(true),
  am1: macroRequest(true),
  ami: macroRequest(true, true),
  ami1: macroRequest(true, true),
  ig: (roff, rest) => readBody(roff, wordsOf(roff, rest)[0], 'skipped'),
  ds: stringRequest(false),
  ds1: stringRequest(false),
  as: stringRequest(true),
  as1: stringRequest(true),
  di: diversionRequest(false),
  box: diversionRequest(false),
  da: diversionRequest(true),
  boxa: diversionRequest(true),
  char: characterRequest(true),
  fchar: characterRequest(false),
  schar: characterRequest(false),
  tr: translate,
  trin: translate,
  trnt: translate,
  rchar(roff, rest) {
    for (const word of wordsOf(roff, rest)) {
      if (word[0] === '\\') roff.glyphs.delete(readEscape(word, 0).argument)
      else roff.translations.set(word, word)
    }
  },
  als(roff, rest) {
    const [name, old] = wordsOf(roff, rest)
    const definition = old && definitionOf(roff, old)
    if (name && definition) roff.definitions.set(name, definition)
  },
  rn(roff, rest) {
    const [old, name] = wordsOf(roff, rest)
    const definition = old && definitionOf(roff, old)
    if (!old || !name || !definition) return
    roff.undefine(old)
    roff.definitions.set(name, definition)
  },
  rm(roff, rest) {
    for (const name of wordsOf(roff, rest)) roff.undefine(name)
  },
  chop: (roff, rest) => editString(roff, wordsOf(roff, rest)[0], (text) => text.slice(0, -1)),
  stringup: (roff, rest) => editString(roff, wordsOf(roff, rest)[0], (text) => text.toUpperCase()),
  stringdown: (roff, rest) => editString(roff, wordsOf(roff, rest)[0], (text) => text.toLowerCase()),
  substring(roff, rest) {
    const [name, first, last] = wordsOf(roff, rest)
    editString(roff, name, (text) => {
      const ends = [evaluate(first, 'u') ?? 0, evaluate(last, 'u') ?? -1].map((at) => (at < 0 ? text.length + at : at))
      return text.slice(Math.max(0, Math.min(...ends)), Math.max(0, Math.max(...ends) + 1))
    })
  },
}
