/** Requests that change how text is set. */
import { skipCharacter } from '../escapes.js'
import { AS_TEXT, expand, numberIn, wordsOf } from '../expand.js'
import { toColumns, toLines, UNITS_PER_COLUMN } from '../expression.js'
import { ITALIC } from '../flow/faces.js'
import { Settings } from '../flow/settings.js'
import type { Interpreter, Request, RequestTable } from '../interpreter.js'
import { checkLimit } from '../limits.js'
import { checkSize, readNumber } from '../numbers.js'
import { setText } from '../text-line.js'
import { selectFont } from '../typeset.js'

const firstWord = (roff: Interpreter, rest: string) => (rest ? wordsOf(roff, rest)[0] : undefined)

function breakLine(roff: Interpreter): void {
  if (roff.quiet) return
  roff.flow.breakLine()
  roff.joining = false
}

export function setFilled(roff: Interpreter, filled: boolean): void {
  const { flow } = roff
  roff.joining = false
  flow.breakLine()
  if (flow.settings.filled !== filled) flow.endBlock()
  flow.settings.filled = filled
}

/** A distance that may be a step from `current`, both in columns. */
function distance(roff: Interpreter, taker: string, text: string, current: number): number | undefined {
  const units = readNumber(roff, taker, text, 'm', current * UNITS_PER_COLUMN)
  return units === undefined ? undefined : toColumns(units)
}

/** A request that holds for a number of text lines. `begin` returns what ends it. */
function countedRequest(name: string, begin: (roff: Interpreter) => () => void): Request {
  return (roff, rest) => {
    roff.countdown?.end()
    const lines = readNumber(roff, name, numberIn(roff, rest), 'u') ?? 1
    roff.countdown = lines > 0 ? { lines, end: begin(roff) } : undefined
  }
}

function alignRequest(name: string, align: 'center' | 'right'): Request {
  return countedRequest(name, (roff) => {
    const { settings } = roff.flow
    breakLine(roff)
    settings.align = align
    return () => {
      settings.align = undefined
    }
  })
}

const underlineRequest = (name: string) =>
  countedRequest(name, ({ flow: { settings } }) => {
    const { font } = settings
    settings.setFont(ITALIC)
    return () => settings.setFont(font)
  })

function setTabs(roff: Interpreter, rest: string): void {
  const { settings } = roff.flow
  const stops: number[] = []
  let repeats = false
  settings.tabStep = 0
  // Spaces within parentheses part no stops.
  for (const word of numberIn(roff, rest).split(/[ \t]+(?![^(]{0,80}\))/, 100)) {
    repeats ||= word[0] === 'T'
    const stop = distance(roff, '.ta', word.replace(/^T/, ''), repeats ? 0 : (stops.at(-1) ?? 0))
    if (stop === undefined || stop <= 0) continue
    checkLimit('indent', stop)
    if (repeats) settings.tabStep = stop
    else stops.push(stop)
  }
  settings.tabStops = stops
}

export const FORMATTING_REQUESTS: RequestTable = {
  br: breakLine,
  brp: breakLine,
  bp: breakLine,
  fl: breakLine,
  sp(roff, rest) {
    roff.joining = false
    roff.flow.verticalSpace(toLines(readNumber(roff, '.sp', numberIn(roff, rest), 'v') ?? 40))
  },
  ns({ flow }) {
    flow.noSpace = true
  },
  rs({ flow }) {
    flow.noSpace = false
  },
  nf: (roff) => setFilled(roff, false),
  fi: (roff) => setFilled(roff, true),
  in(roff, rest) {
    const { settings } = roff.flow
    breakLine(roff)
    settings.setIndent(distance(roff, '.in', numberIn(roff, rest), settings.indent) ?? settings.previousIndent)
  },
  ti(roff, rest) {
    const { settings } = roff.flow
    breakLine(roff)
    const indent = distance(roff, '.ti', numberIn(roff, rest), settings.indent)
    if (indent === undefined) return
    checkLimit('indent', indent)
    settings.temporaryIndent = Math.max(0, indent)
  },
  ce: alignRequest('.ce', 'center'),
  rj: alignRequest('.rj', 'right'),
  ul: underlineRequest('.ul'),
  cu: underlineRequest('.cu'),
  ad(roff, rest) {
    const mode = firstWord(roff, rest)?.[0]
    if (mode && !roff.countdown) roff.flow.settings.align = mode === 'c' ? 'center' : mode === 'r' ? 'right' : undefined
  },
  na(roff) {
    if (!roff.countdown) roff.flow.settings.align = undefined
  },
  nh({ flow }) {
    flow.settings.hyphenates = false
  },
  hy(roff, rest) {
    roff.flow.settings.hyphenates = readNumber(roff, '.hy', numberIn(roff, rest), 'u') !== 0
  },
  // The margin character is not shown, but its size decides where groff looks for the distance.
  mc: (roff, rest) => checkSize(roff, rest.slice(0, skipCharacter(rest, 0))),
  ft: (roff, rest) => selectFont(roff, firstWord(roff, rest) ?? 'P'),
  ftr(roff, rest) {
    const [name, other] = wordsOf(roff, rest)
    if (name) roff.fontNames.set(name, other ?? name)
  },
  fp(roff, rest) {
    const [position, name] = wordsOf(roff, rest)
    if (position && name && Number(position) > 4) roff.fontNames.set(position, name)
  },
  ta: setTabs,
  tl(roff, rest) {
    const parts = expand(roff, rest, AS_TEXT)
    roff.flow.breakLine()
    setText(
      roff,
      parts
        .slice(1)
        .replaceAll(parts.charAt(0) || ' ', ' ')
        .trim(),
    )
    roff.flow.breakLine()
  },
  ev(roff, rest) {
    const { flow, environments } = roff
    if (firstWord(roff, rest) === undefined) flow.settings = environments.pop() ?? flow.settings
    else {
      checkLimit('nesting', environments.push(flow.settings))
      flow.settings = new Settings()
    }
  },
  evc({ flow, environments }) {
    flow.settings = (environments.at(-1) ?? flow.settings).copy()
  },
}
