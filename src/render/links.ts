import { plainText, text } from '../document/inline.js'
import type { Break, Link, Text } from '../document/types.js'

/** Running text once its references and equations are spelled out. */
export type Flat = Text | Link | Break

/** The link, and beside it any space or break that its text starts or ends with, since writers trim that text. */
export function withOuterSpaces(link: Link): Flat[] {
  const label = plainText(link.children)
  const edge = (character?: string): Text | Break =>
    character === '\n' ? { type: 'break' } : text(character === ' ' ? ' ' : '')
  return [edge(label[0]), link, edge(label.at(-1))]
}

/** A URL as it is shown to readers. */
export function addressOf(url: string): string {
  return url.replace(/^mailto:/i, '')
}

export function hasSafeScheme(url: string): boolean {
  return /^(?:(?:https?|ftps?|sftp|ircs?|git|gopher):\/\/|(?:mailto|news|tel|xmpp):)/i.test(url)
}

/** Whether a page's URL may become a link: one with a scheme that runs nothing, or a relative one. */
export function isSafeUrl(url: string): boolean {
  if (hasSafeScheme(url)) return URL.canParse(url)
  // Browsers skip blanks and control characters in a scheme, so anything before a colon counts as one.
  return url !== '' && !/^[^/?#]*:|^[/\\\0- ]{2}/.test(url)
}
