import { text } from '../document/inline.js'
import type { Document } from '../document/types.js'
import { excerptsOf } from './excerpts.js'
import { mergePassages, note } from './merge.js'
import { type Pair, pairParts, partsOf } from './sections.js'
import type { DocumentDiff, Span } from './types.js'

export interface DiffOptions {
  /** Leave out the header and footer, whose date and version differ between any two releases. */
  ignoreTitle?: boolean
}

/** What a reader would see change; empty if nothing. A side that is undefined is a page that does not exist. */
export function diffDocuments(
  before: Document | undefined,
  after: Document | undefined,
  { ignoreTitle }: DiffOptions = {},
): DocumentDiff {
  const parts = (document: Document | undefined) => (document ? partsOf(document, !ignoreTitle) : [])
  return pairParts(parts(before), parts(after)).flatMap((pair) => {
    const heading = headingOf(pair)
    const excerpts = excerptsOf(mergePassages(pair.before?.passages ?? [], pair.after?.passages ?? []))
    return excerpts.length > 0 || heading.some(({ kind }) => kind !== 'same') ? [{ heading, excerpts }] : []
  })
}

function headingOf({ before, after, moved }: Pair): Span[] {
  const span = (kind: Span['kind'], name: string): Span => ({ kind, lead: '', runs: [text(name)] })
  if (after && before?.key === after.key) return [span('same', after.key), ...(moved ? [note('moved')] : [])]
  return [...(before ? [span('removed', before.key)] : []), ...(after ? [span('added', after.key)] : [])]
}
