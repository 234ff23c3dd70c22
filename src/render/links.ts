import { plainText, text } from '../document/inline.js'
import type { Link, Text } from '../document/types.js'

/** The link, and beside it any space that its text starts or ends with, since writers trim that text. */
export function withOuterSpaces(link: Link): (Link | Text)[] {
  const label = plainText(link.children)
  return [text(label.startsWith(' ') ? ' ' : ''), link, text(label.endsWith(' ') ? ' ' : '')]
}
