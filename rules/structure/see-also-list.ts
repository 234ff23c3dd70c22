import type { Mention, Page } from '../../src/lint/rule.js'
import { oncePer } from '../shared/once.js'
import { firstIndex } from '../shared/ordering.js'
import { findSection, paragraphsOf } from '../shared/sections.js'

export interface Entry {
  mention: Mention
  /** The prose from this reference to the next one, or to the end of the paragraph. */
  after: string
}

const JOINT = /^[\s,.;]*(?:and\s+)?$/

/** The references that open SEE ALSO, up to the first paragraph break or other words. */
export const seeAlsoList = oncePer((page: Page): readonly Entry[] => {
  const section = findSection(page, 'SEE ALSO')
  const paragraph = section && paragraphsOf(page, section)[0]
  if (!paragraph) return []
  const { references, prose } = page
  const end = paragraph.from + paragraph.text.length
  const indexFrom = (from: number) => firstIndex(references.length, (index) => (references[index]?.from ?? 0) >= from)
  const mentions = references.slice(indexFrom(paragraph.from), indexFrom(end))
  if (mentions[0]?.from !== paragraph.from) return []

  const entries: Entry[] = []
  for (const mention of mentions) {
    const after = prose.text.slice(mention.to, mentions[entries.length + 1]?.from ?? end)
    entries.push({ mention, after })
    if (!JOINT.test(after)) break
  }
  return entries
})
