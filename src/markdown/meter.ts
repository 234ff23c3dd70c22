/**
 * micromark's time grows with the square of some inputs. This extension matches nothing: it adds up the work that
 * lies ahead at each mark, and stops the parse when there is too much. Unlike a clock, it always stops at the same place.
 */
import { LimitPassed } from './limits.js'
import type { Construct, Extension, Tokenizing } from './micromark.js'

/** Counted in tokens copied; some seconds' worth. */
const MAX_WORK = 120_000_000
/** What it costs to try a token as the partner of a mark, and to read a character again. */
const PAIRING = 5
const REREADING = 0.5
const MAX_CONTAINERS = 40

const CONTAINER = /[>:]|[-+*](?!\S)|\d{1,9}[.)](?!\S)|\[\^/y
const UNDERLINE = /(?:=+|-+)[ \t]*$/my
const RUN = /\*+|_+/y
/** These look for their end through the rest of the paragraph. */
const OPENER = /<[!?]|\]\(|``/y

export function meter(text: string): Extension {
  let work = 0
  let containers = { line: 0, count: 0 }
  const paragraphEnd = finder(text, /\n[ \t\r]*\n/g)
  const lineEnd = finder(text, /[\r\n]/g)
  const lengthAt = (pattern: RegExp, offset: number): number => {
    pattern.lastIndex = offset
    return pattern.test(text) ? pattern.lastIndex - offset : 0
  }
  const charging = (cost: (context: Tokenizing, offset: number) => number): Construct => ({
    tokenize(_effects, _ok, nok) {
      const { offset } = this.now()
      work += cost(this, offset)
      if (work > MAX_WORK) throw new LimitPassed('The page has too much markup to be read', offset)
      return nok
    },
  })

  const container = charging((context, offset) => {
    const { line } = context.now()
    const { length } = context.events
    if (!lengthAt(CONTAINER, offset)) return context.parser.lazy[line - 1] ? length : 0
    containers = { line, count: line === containers.line ? containers.count + 1 : 1 }
    if (containers.count > MAX_CONTAINERS) throw new LimitPassed('Lists and quotes are nested too deeply', offset)
    return length + (lineEnd(offset) - offset) * PAIRING * 4
  })
  const underline = charging(({ events }, offset) => (lengthAt(UNDERLINE, offset) ? events.length : 0))
  const mark = charging(({ events }, offset) => {
    const reread = lengthAt(OPENER, offset) ? paragraphEnd(offset) - offset : 0
    return events.length * PAIRING + reread * REREADING + lengthAt(RUN, offset) ** 2
  })
  return {
    document: { null: [container], ...at('>:-+*[0123456789', container) },
    flow: at('=-', underline),
    text: at('*_[]<`', mark),
  }
}

function at(characters: string, construct: Construct): Record<number, Construct> {
  return Object.fromEntries(Array.from(characters, (character) => [character.charCodeAt(0), construct]))
}

/** The offset of the next match, remembered for the offsets before it. */
function finder(text: string, pattern: RegExp): (offset: number) => number {
  let from = 0
  let found = -1
  return (offset) => {
    if (offset < from || offset > found) {
      from = pattern.lastIndex = offset
      found = pattern.exec(text)?.index ?? text.length
    }
    return found
  }
}
