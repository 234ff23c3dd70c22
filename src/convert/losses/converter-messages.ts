import { printable } from '../../common/printable.js'
import type { Problem } from '../../roff/parsed.js'
import type { Evidence } from './evidence.js'

/** The ways in which converters name a line of their standard input, before what they say of it. */
const ABOUT_A_LINE = /(?:<stdin>|<standard input>|^stdin|^-)(?::| around)? ?(?:line )?(\d+):(?:\d+:)? *(.+)/i
const LONGEST_MESSAGE = 200

/** What the converter itself says about a line of the source. */
export function converterMessages({ messages, source }: Evidence): Problem[] {
  return [...new Set(messages.split(/\r?\n/))].flatMap((text): Problem[] => {
    const [, number, said = ''] = ABOUT_A_LINE.exec(text.slice(0, 2 * LONGEST_MESSAGE)) ?? []
    const line = source.tree.children[Number(number) - 1]
    if (!line || /^\((?:INFO|DEBUG)\b/.test(said) || /\bINFO:/.test(text)) return []
    const message = `The converter says: ${printable(said.slice(0, LONGEST_MESSAGE))}`
    return [{ kind: 'converter-message', message, start: line.start, end: line.end }]
  })
}
