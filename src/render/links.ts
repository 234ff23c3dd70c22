import { plainText, text } from '../document/inline.js'
import type { Break, Link, Text } from '../document/types.js'

/** The link, and beside it any space or break that its text starts or ends with, since writers trim that text. */
export function withOuterSpaces(link: Link): (Link | Text | Break)[] {
  const label = plainText(link.children)
  const edge = (character?: string): Text | Break =>
    character === '\n' ? { type: 'break' } : text(character === ' ' ? ' ' : '')
  return [edge(label[0]), link, edge(label.at(-1))]
}
