/** What the calls of a man page add to its running text. */
import type { Argument, SourceLine } from '../../roff/source.js'
import { BOLD, CODE, ITALIC, ROMAN, UNKNOWN_TEXT } from './builder.js'
import type { RoffText } from './roff-text.js'

export const SINGLE_FONTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ B: BOLD, I: ITALIC, SB: BOLD, SM: ROMAN }),
)

export const ALTERNATING_FONTS: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['BR', [BOLD, ROMAN]],
  ['RB', [ROMAN, BOLD]],
  ['IR', [ITALIC, ROMAN]],
  ['RI', [ROMAN, ITALIC]],
  ['BI', [BOLD, ITALIC]],
  ['IB', [ITALIC, BOLD]],
])

/** Calls that may stand in mid-sentence and show nothing. */
const SILENT = new Set('ad na nh hy hw ne ps ss ds nr rm rr tr ta IX LE LS PD UR MT'.split(' '))

/** Returns false for a call that ends the paragraph, or that is not understood. */
export function readManCall(line: SourceLine, text: RoffText): boolean {
  const { name, args } = line
  const { builder } = text
  const before = builder.font
  const pair = ALTERNATING_FONTS.get(name)
  const single = pair ? undefined : SINGLE_FONTS.get(name)
  if (pair) {
    for (let index = 0; index < args.length; index++) {
      text.setFont(pair[index % 2] ?? ROMAN)
      text.readArgument(line, args[index] as Argument)
    }
  } else if (single !== undefined) {
    text.setFont(single)
    text.readWords(line)
    // With no argument, the font is that of the next line.
    if (args.length === 0) return true
  } else if (name === 'MR') readReference(line, text)
  else if (name === 'UE' || name === 'ME') {
    builder.font = CODE
    builder.put(UNKNOWN_TEXT, line.start, args[0]?.start ?? line.contentEnd)
    builder.font = before
    text.readWords(line)
  } else if (name === 'ft') {
    text.changeFont(args[0]?.text ?? '')
    return true
  } else return SILENT.has(name)
  builder.font = before
  text.endLine(line, args.length > 0 ? (args[args.length - 1] as Argument).end : line.contentEnd)
  return true
}

function readReference(line: SourceLine, text: RoffText): void {
  const [name, section, rest] = line.args
  text.setFont(BOLD)
  if (name) text.readArgument(line, name)
  text.setFont(ROMAN)
  if (section) text.builder.put(`(${section.text})`, section.start, section.end)
  if (rest) text.readArgument(line, rest)
}
