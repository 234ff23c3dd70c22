/** One input line of text: its leading and trailing spaces, its line end, and the traps that wait for it. */
import { evaluate, toColumns } from './expression.js'
import type { Formatter } from './formatter.js'
import { typeset } from './typeset.js'

const SPACE = 32
/** Generators start a list item by stepping left, setting the label, and stepping right again. */
const HUNG_LABEL = /^\\h'-([\d.]+[nm]?)'(.{1,80}?)\\h'\+?[\d.]+[nm]?'(?:\\c$)?/
const LEADING_SPACE = /^(?:\\f(?:[^([]|\(..|\[\w*\]))* /
/** groff obeys a change of font, color or size as it reads. Spaces alone then make a blank line; nothing makes none. */
const SPACES_AND_CHANGES = /^(?: {1,200}(?! )|\\[fFmM](?:[^([ ]|\(\S\S|\[\w*\])|\\s[-+]?\d){1,40}$/

export function setTextLine(roff: Formatter, expanded: string): void {
  const { flow } = roff
  let text = withoutTrailingSpaces(expanded)
  if (!roff.joining && SPACES_AND_CHANGES.test(text)) {
    typeset(roff, text.replaceAll(' ', ''))
    if (expanded.includes(' ')) flow.verticalSpace(1)
    else endTextLine(roff, false, flow.settings.filled)
    return
  }
  if (text === '') {
    if (roff.joining) endTextLine(roff, false)
    else flow.verticalSpace(1)
    return
  }
  if (flow.settings.filled && !roff.joining) {
    const first = text[0]
    if (first === ' ' || (first === '\\' && LEADING_SPACE.test(text))) flow.breakLine()
    else if (first === '\\' && text[1] === 'h' && !flow.lineStarted && roff.role === 'body') {
      text = afterHungLabel(roff, text)
      if (text === '') return
    }
  }
  setText(roff, text)
}

/** A line with no escape and no tab, while the interpreter sets text as it is written. */
export function setPlainLine(roff: Formatter, text: string): void {
  const { flow } = roff
  if (text.charCodeAt(text.length - 1) === SPACE || (flow.settings.filled && text.charCodeAt(0) === SPACE)) {
    setTextLine(roff, text)
  } else {
    flow.write(text)
    endTextLine(roff, false)
  }
}

/** Sets expanded text as a whole line, as the font macros do with their arguments. */
export function setText(roff: Formatter, text: string): void {
  if (!roff.takeEquations?.(text)) endTextLine(roff, typeset(roff, text))
}

export function endTextLine(roff: Formatter, joined: boolean, endShows = true): void {
  const { trap, countdown } = roff
  roff.joining = joined
  if (trap && !(joined && trap.waitsForJoin) && --trap.lines === 0) {
    roff.trap = undefined
    const before = roff.role
    trap.spring()
    // A heading or a tag has taken the line, and its end with it.
    if (before !== roff.role) return
  }
  if (joined) return
  const { flow } = roff
  if (endShows) flow.endInputLine()
  if (roff.breakAfterLine || (countdown && flow.settings.align)) flow.endOutputLine()
  roff.breakAfterLine = false
  if (countdown && --countdown.lines === 0) {
    roff.countdown = undefined
    countdown.end()
  }
}

function withoutTrailingSpaces(text: string): string {
  if (!text.endsWith(' ')) return text
  let end = text.length
  while (text.charCodeAt(end - 1) === SPACE) end--
  let backslashes = 0
  while (text[end - 1 - backslashes] === '\\') backslashes++
  return text.slice(0, end + (backslashes % 2))
}

function afterHungLabel(roff: Formatter, text: string): string {
  const [whole, distance, label = ''] = HUNG_LABEL.exec(text) ?? []
  if (!whole) return text
  const { flow } = roff
  const width = toColumns(evaluate(distance, 'm') ?? 0)
  flow.beginLabel()
  typeset(roff, label.trim())
  const { indent, previousIndent } = flow.settings
  flow.endTag(indent - width, width)
  flow.settings.previousIndent = previousIndent
  roff.joining = whole.endsWith('\\c')
  return text.slice(whole.length)
}
