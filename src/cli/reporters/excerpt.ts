/** The part of a source line to show with a finding, and where its carets go. */
import { printable } from '../../common/printable.js'
import { textColumns } from '../../render/text/columns.js'

export interface Excerpt {
  text: string
  /** In terminal columns. */
  indent: number
  length: number
}

const ELLIPSIS = '...'
const PLAIN = /^[ -~]*$/
const TAB = '    '

const shown = (source: string) => printable(source).replaceAll('\t', TAB)

/** As many of the characters as fit in `room` columns, as they are shown. */
function fitting(characters: readonly string[], room: number): string[] {
  const taken: string[] = []
  let used = 0
  for (const character of characters) {
    used += textColumns(shown(character))
    if (used > room) break
    taken.push(shown(character))
  }
  return taken
}

/** The end of a text, in at most `room` columns. */
function tail(source: string, room: number): string {
  const whole = shown(source.slice(-room - 1))
  if (source.length <= room && textColumns(whole) <= room) return whole
  if (PLAIN.test(whole)) return ELLIPSIS + whole.slice(whole.length - room + ELLIPSIS.length)
  const backwards = [...source.slice(-room)].reverse()
  return ELLIPSIS + fitting(backwards, room - ELLIPSIS.length).reduceRight((text, each) => text + each, '')
}

/** The start of a text, in at most `room` columns. */
function head(source: string, room: number): string {
  const whole = shown(source.slice(0, room + 1))
  if (source.length <= room && textColumns(whole) <= room) return whole
  if (PLAIN.test(whole)) return whole.slice(0, Math.max(room - ELLIPSIS.length, 0)) + ELLIPSIS
  return fitting([...source.slice(0, room)], room - ELLIPSIS.length).join('') + ELLIPSIS
}

/** `from` and `to` are indexes in the line. A line wider than `room` is cut around the finding. */
export function excerpt(line: string, from: number, to: number, room: number): Excerpt {
  const wantedAfter = Math.min(textColumns(head(line.slice(from), room)), Math.floor(room / 2))
  const before = tail(line.slice(0, from), room - Math.max(wantedAfter, 1))
  const indent = textColumns(before)
  const length = textColumns(head(line.slice(from, to), room - indent))
  return { text: before + head(line.slice(from), room - indent), indent, length: Math.max(length, 1) }
}
