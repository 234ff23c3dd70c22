import { printable } from '../../common/printable.js'
import type { Problem } from '../../roff/parsed.js'
import type { Evidence } from './evidence.js'

/** The ways in which converters name a line of their standard input, before what they say of it. */
const ABOUT_A_LINE = /(?:<stdin>|<standard input>|^stdin|^-|^IO::\S+)(?::| around)? ?(?:line )?(\d+):(?:\d+:)? *(.+)/i
const LONGEST_MESSAGE = 200

/** What the converter itself says about lines of the source. */
export function complaintsIn(messages: string): { line: number; message: string }[] {
  return [...new Set(messages.split(/\r?\n/))].flatMap((text) => {
    const [, number, said] = ABOUT_A_LINE.exec(text.slice(0, 2 * LONGEST_MESSAGE)) ?? []
    if (!said || /\b(?:INFO|DEBUG)[:/]/.test(text)) return []
    return [{ line: Number(number), message: `The converter says: ${printable(said.slice(0, LONGEST_MESSAGE))}` }]
  })
}

export function converterMessages({ messages, source }: Evidence): Problem[] {
  return complaintsIn(messages).flatMap(({ line: number, message }): Problem[] => {
    const line = source.tree.children[number - 1]
    return line ? [{ kind: 'converter-message', message, start: line.start, end: line.end }] : []
  })
}
