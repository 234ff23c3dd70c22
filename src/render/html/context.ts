import type { Element } from 'hast'
import type { Preformatted } from '../../document/types.js'
import type { Anchors } from './anchors.js'

/** What a site knows and a single page does not. */
export interface Hooks {
  /** The URL of another page; without one, the reference stays text. */
  referenceUrl?(name: string, section: string): string | undefined
  /** What becomes of a link that has no scheme; without a URL, it stays text. By default it is kept. */
  relativeUrl?(url: string): string | undefined
  /** May change an example in place. */
  example?(pre: Element, block: Preformatted): void
}

export interface Context {
  hooks: Hooks
  anchors: Anchors
}
