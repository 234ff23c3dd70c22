/** Sets text whose interpolations are done: what each remaining escape does. */
import { NO_BREAK_SPACE } from '../document/inline.js'
import { type Escape, readEscape, skipCharacter } from './escapes.js'
import { readExpression, toColumns, UNITS_PER_COLUMN } from './expression.js'
import { faceNamed, isOnTerminal } from './flow/faces.js'
import type { Formatter } from './formatter.js'
import { accented, characterAt, glyph } from './glyphs.js'
import { checkLimit } from './limits.js'
import { checkSize, readNumber } from './numbers.js'
import { excerpt } from './problems.js'
import { assignRegister, setRegister } from './registers.js'

const CHARACTERS = new Map([
  ...Object.entries({ '-': '-', e: '\\', '\\': '\\', '.': '.', _: '_', "'": '´', '`': '`' }),
  ...Object.entries({ ' ': NO_BREAK_SPACE, '~': NO_BREAK_SPACE, '0': NO_BREAK_SPACE }),
])

/** Thin spaces and marks for the line breaker: they take no room, but do make a line. */
const WIDTHLESS = ')|^%:,/'
/** Families, colours, line spacing, drawing and device control, none of which a terminal shows. */
const UNSEEN = 'FmMHSxrLDXYOat{}?'
/** A drawn line this long, on its own, parts the text. */
const SHORTEST_RULE = 20

/** Returns whether the text ends in `\c`, which joins it to the next. */
export function typeset(roff: Formatter, text: string): boolean {
  let from = 0
  for (let at = text.indexOf('\\'); at !== -1; at = text.indexOf('\\', from)) {
    if (at > from) write(roff, text.slice(from, at))
    // The commonest escape stands for the character after its backslash, which can go with the next stretch.
    from = at + 1
    if (text.startsWith('-', from)) continue
    const sequence = readEscape(text, at)
    from = sequence.end
    if (sequence.kind === 'c') return true
    if ((sequence.kind === '!' && at === 0) || sequence.kind === '"') return false
    if (sequence.kind === 'z') from = overstruck(text, from)
    else if (sequence.kind === 'f') selectFont(roff, sequence.argument, text, at, from)
    else if (sequence.kind === '&') roff.flow.touch()
    else obey(roff, sequence, text.slice(at, from))
  }
  if (from < text.length) write(roff, from === 0 ? text : text.slice(from))
  return false
}

/** What follows `\z` is covered by the character after it, if there is one. */
function overstruck(text: string, at: number): number {
  const end = skipCharacter(text, at)
  return end < text.length && text[end] !== ' ' ? end : at
}

function write(roff: Formatter, characters: string): void {
  const { flow } = roff
  const text = roff.translations.apply(characters)
  if (!text.includes('\t')) {
    if (text) flow.write(text)
    return
  }
  let from = 0
  for (let tab = text.indexOf('\t'); tab !== -1; tab = text.indexOf('\t', from)) {
    if (tab > from) flow.write(text.slice(from, tab))
    flow.pad(flow.settings.tabWidth(flow.column))
    from = tab + 1
  }
  if (from < text.length) flow.write(text.slice(from))
}

/** The last three arguments say where the escape stands, for the message. */
export function selectFont(roff: Formatter, name: string, text = name, start = 0, end = text.length): void {
  const { settings } = roff.flow
  const { font: current, previousFont: previous } = settings
  if (name === 'P' || name === '') {
    settings.setFont(previous)
    return
  }
  const real = roff.fontNames.get(name) ?? name
  const font = faceNamed(real, current)
  settings.setFont(font ?? current)
  if (font) {
    if (!isOnTerminal(real)) roff.warn({ kind: 'missing-font', name, translated: real !== name, current, previous })
    return
  }
  const written = text.slice(start, end)
  roff.report('unknown-font', `${excerpt(written)} names no font, so the font does not change`, written)
}

/** The characters that an escape stands for, if it is of that kind. */
function charactersOf(roff: Formatter, { kind, argument }: Escape): string | undefined {
  if (kind === '(') return roff.glyphs.get(argument) ?? glyph(argument)
  if (kind === 'N') return characterAt(Number(argument))
  if (kind !== 'o' && kind !== 'b' && kind !== 'Z') return CHARACTERS.get(kind)
  const parts = plainTextOf(roff, argument)
  if (kind !== 'o') return parts
  const [first = '', second = ''] = parts
  return accented(first, second) ?? accented(second, first) ?? parts.slice(-1)
}

function obey(roff: Formatter, sequence: Escape, written: string): void {
  const { flow } = roff
  const { kind, argument } = sequence
  const characters = charactersOf(roff, sequence)
  if (characters === NO_BREAK_SPACE && !flow.settings.filled) flow.write(' ')
  else if (characters !== undefined) write(roff, characters)
  else if (kind === '') return
  else if (WIDTHLESS.includes(kind)) flow.touch()
  else if (kind === 'h') move(roff, argument)
  else if (kind === 'v') readNumber(roff, '\\v', argument, 'v')
  else if (kind === 's') checkSize(roff, written)
  else if (kind === 'l') drawLine(roff, argument)
  else if (kind === 'u' || kind === 'd') flow.raised += kind === 'u' ? 1 : -1
  else if (kind === 'k') setRegister(roff, argument, flow.column * UNITS_PER_COLUMN)
  else if (kind === 'R') assignInline(roff, argument)
  else if (kind === 'p') roff.breakAfterLine = true
  else if (kind === '(' || kind === 'N') {
    roff.report('unknown-glyph', `${excerpt(written)} names no glyph, and shows nothing`, written)
  } else if (!UNSEEN.includes(kind)) {
    roff.report('unknown-escape', `${excerpt(written)} is no escape, so its backslash is lost`, written)
    write(roff, written.slice(1))
  }
}

function assignInline(roff: Formatter, assignment: string): void {
  const [, name = '', expression = ''] = /^[ \t]*(\S*)[ \t]*(.*)$/s.exec(assignment) ?? []
  assignRegister(roff, name, expression)
}

function move(roff: Formatter, distance: string): void {
  const { flow } = roff
  const columns = toColumns(readNumber(roff, '\\h', distance, 'm') ?? 0) - (distance.startsWith('|') ? flow.column : 0)
  const { settings } = flow
  if (columns >= 0) flow.pad(columns)
  else if (!flow.lineStarted) settings.temporaryIndent = Math.max(0, settings.indent + columns)
  if (flow.lineStarted && (columns < 0 || distance.startsWith('-'))) flow.backedUp = true
}

function drawLine(roff: Formatter, argument: string): void {
  const { flow } = roff
  const { value = 0, rest } = readExpression(argument, 'm')
  const columns = toColumns(value) - (argument.startsWith('|') ? flow.column : 0)
  if (columns >= SHORTEST_RULE && !flow.lineStarted && roff.role === 'body') flow.place({ type: 'thematicBreak' })
  else if (columns > 0) {
    checkLimit('indent', columns)
    roff.budget.expand(columns)
    flow.write((plainTextOf(roff, rest)[0] ?? '_').repeat(columns))
  }
}

/** The characters that expanded text would show, without setting it. */
export function plainTextOf(roff: Formatter, text: string): string {
  checkLimit('macroDepth', ++roff.depth)
  let result = ''
  let from = 0
  for (let at = text.indexOf('\\'); at !== -1; at = text.indexOf('\\', from)) {
    const sequence = readEscape(text, at)
    result += text.slice(from, at) + (charactersOf(roff, sequence) ?? '')
    from = sequence.end
  }
  roff.depth--
  return result + text.slice(from)
}
