import type { Text } from '../document/types.js'

/** The sections that differ, in reading order. Empty if a reader would see no change. */
export type DocumentDiff = SectionDiff[]

export interface SectionDiff {
  /** The section's name, itself marked if it is new, gone, renamed or moved. */
  heading: Span[]
  excerpts: Excerpt[]
}

/** A changed paragraph, line of an example or table row; or a subheading or term that says where one stands. */
export interface Excerpt {
  /** How many of the excerpts before this one it stands under. */
  depth: number
  /** Its spaces count, as in an example. */
  literal: boolean
  spans: Span[]
}

export interface Span {
  /** A note is our remark, such as `italic → bold`, and no text of the page. */
  kind: 'same' | 'removed' | 'added' | 'note'
  /** The space between this span and the one before. */
  lead: string
  runs: Text[]
}

export interface PageDiff {
  /** The page's path, or both paths. */
  label: string
  status?: 'new page' | 'page removed'
  diff: DocumentDiff
}
