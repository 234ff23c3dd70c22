/** Finds which section of the old page became which of the new. */

import { oneLine, plainText, text } from '../document/inline.js'
import { pageLabel } from '../document/title.js'
import type { Block, Document } from '../document/types.js'
import { align } from './align.js'
import { type Passage, passagesOf } from './passages.js'

export interface Part {
  /** The heading. */
  key: string
  passages: Passage[]
}

export interface Pair {
  before?: Part
  after?: Part
  moved?: boolean
}

/** The share of their words that two sections must have in common for one to count as the other, renamed. */
const RENAMED_FROM = 0.6
/** How many of the sections that gave way to a new one are tried as its former self. */
const MAX_CANDIDATES = 8

/** Likeness is judged by this many passages, and this many words of each. */
const SAMPLE = 300

const part = (key: string, blocks: Block[]): Part => ({ key, passages: passagesOf(blocks) })
const remark = (key: string, value: string) => part(key, [{ type: 'paragraph', children: [text(value)] }])

export function partsOf({ title, aliasOf, children }: Document, withTitle: boolean): Part[] {
  // What a link page shows is its target's, and is compared there.
  if (aliasOf !== undefined) return [remark('(link to another page)', aliasOf)]
  const titleLine = [pageLabel(title), title.manual, title.source, title.date].filter(Boolean).join(' · ')
  const loose = children.filter((block) => block.type !== 'section')
  const unnamed = [remark('(header and footer)', withTitle ? titleLine : ''), part('(before the first heading)', loose)]
  return [
    ...unnamed.filter(({ passages }) => passages.length > 0),
    ...children.flatMap((block) => (block.type === 'section' ? [part(oneLine(block.heading), block.children)] : [])),
  ]
}

export function pairParts(before: Part[], after: Part[]): Pair[] {
  const stretches = align(before, after)
  const changed = stretches.filter(({ same }) => !same)
  const gone = new Map(changed.flatMap((stretch) => stretch.before).map((old) => [old.key, old]))
  const movedFrom = new Map<Part, Part>()
  for (const now of changed.flatMap((stretch) => stretch.after)) {
    const old = gone.get(now.key)
    if (old) movedFrom.set(now, old)
    gone.delete(now.key)
  }

  const taken = new Set(movedFrom.values())
  return stretches.flatMap((stretch): Pair[] => {
    if (stretch.same) return stretch.after.map((now, index) => ({ before: stretch.before[index], after: now }))
    const candidates = stretch.before.filter((old) => !taken.has(old)).slice(0, MAX_CANDIDATES)
    const vocabularies = new Map(candidates.map((old) => [old, vocabulary(old)]))
    const present = stretch.after.map((now): Pair => {
      if (movedFrom.has(now)) return { before: movedFrom.get(now), after: now, moved: true }
      const words = vocabulary(now)
      const [old] = [...vocabularies].find(([old, known]) => !taken.has(old) && areAlike(known, words)) ?? []
      if (old) taken.add(old)
      return { before: old, after: now }
    })
    return [...stretch.before.filter((old) => !taken.has(old)).map((old) => ({ before: old })), ...present]
  })
}

function vocabulary({ passages }: Part): Set<string> {
  return new Set(passages.slice(0, SAMPLE).flatMap(({ runs }) => plainText(runs).trim().split(/\s+/, SAMPLE)))
}

function areAlike(old: Set<string>, now: Set<string>): boolean {
  const shared = [...now].filter((word) => old.has(word)).length
  return 2 * shared >= RENAMED_FROM * (old.size + now.size)
}
