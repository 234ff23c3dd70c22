/** Finds where a removed page's text went, by the sentences that only one page of the later release has. */
import type { Edition } from '../catalog/edition.js'
import type { Source } from '../read/source.js'

/** A shorter one may be the same by chance. */
const SHORTEST_SENTENCE = 30

const owners = new WeakMap<Edition, Map<string, Source | undefined>>()

function sentencesOf({ passages, address }: Source): Set<string> {
  const sentences = passages.flatMap(({ text }) => text.split(/[.:;] /))
  return new Set(sentences.filter(({ length }) => length >= SHORTEST_SENTENCE).map((text) => address.locale + text))
}

function ownersIn(edition: Edition): Map<string, Source | undefined> {
  const known = owners.get(edition)
  if (known) return known
  const found = new Map<string, Source | undefined>()
  for (const page of edition.catalog.pages) {
    for (const sentence of sentencesOf(page)) found.set(sentence, found.has(sentence) ? undefined : page)
  }
  owners.set(edition, found)
  return found
}

/** The pages that have some of its sentences, each with its share of them, the largest first. */
export function takersOf(page: Source, after: Edition): { page: Source; count: number; share: number }[] {
  const sentences = sentencesOf(page)
  const counts = new Map<Source, number>()
  for (const sentence of sentences) {
    const owner = ownersIn(after).get(sentence)
    if (owner) counts.set(owner, (counts.get(owner) ?? 0) + 1)
  }
  const takers = Array.from(counts, ([taker, count]) => ({ page: taker, count, share: count / sentences.size }))
  return takers.sort((a, b) => b.count - a.count)
}
