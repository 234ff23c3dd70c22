import { plainText } from '../document/inline.js'
import { sentenceGaps } from '../document/sentences.js'
import type { Inline } from '../document/types.js'

/** Where each sentence but the first starts, in the plain text of the inlines. */
export function sentenceStarts(inlines: readonly Inline[]): number[] {
  const text = plainText(inlines)
  const styled = new Uint8Array(text.length)
  let offset = 0
  for (const node of inlines) {
    const end = offset + plainText([node]).length
    if (node.type === 'text' && (node.bold || node.italic || node.code)) styled.fill(1, offset, end)
    offset = end
  }
  return sentenceGaps(text, [], (index) => styled[index] === 1).map((gap) => gap.to)
}
