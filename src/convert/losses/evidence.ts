import type { Parsed } from '../../roff/parsed.js'
import type { Alignment } from '../alignment.js'
import type { ShownText } from '../shown.js'

/** All that is known of one conversion. */
export interface Evidence {
  /** The source's path. */
  name: string
  source: Parsed
  output: Parsed
  shown: ShownText
  alignment: Alignment
  messages: string
}

const LONGEST_QUOTE = 40

export function quoted(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ')
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}...` : line}"`
}
