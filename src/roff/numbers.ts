/** The numbers that requests, macros and escapes take. A malformed one is warned of. */
import { evaluate, evaluateRelative, type Unit } from './expression.js'
import type { Formatter } from './formatter.js'

/** groff obeys these as it reads, even in a number. */
const CHANGES = /\\[fFmM](?:\[[^\]]{0,40}\]|\(..|.)|\\s[-+]?\d/g

/** Dividing by zero and overflowing are passed over, since they may come of a register that only groff sets. */
function isMalformed(text: string): boolean {
  const bare = text.replace(CHANGES, '').trim()
  return bare !== '' && evaluate(bare.replace(/\d+/g, '1'), 'u') === undefined
}

/** `text` is expanded. With `current`, a leading sign makes it a step from that. */
export function readNumber(
  roff: Formatter,
  taker: string,
  text: string | undefined,
  unit: Unit,
  current?: number,
): number | undefined {
  if (!text) return undefined
  const value = current === undefined ? evaluate(text, unit) : evaluateRelative(text, unit, current)
  if (value === undefined && isMalformed(text)) roff.warn({ kind: 'bad-number', taker, text })
  return value
}

/** `written` is an escape that sets the size. */
export function checkSize(roff: Formatter, written: string): void {
  if (/^\\s\d\d$/.test(written)) roff.warn({ kind: 'two-digit-size', written })
}
