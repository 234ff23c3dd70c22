/** The second stage: what the pages of one release mean to one another. It touches no file. */
import type { Manual } from '../read/files.js'
import { addAliases } from './aliases.js'
import { Catalog } from './catalog.js'
import { indexTerms, type Pause, type TermIndex } from './terms.js'

/** One release, or the whole manual where there are no releases. */
export interface Edition {
  name: string
  /** What its paths start with; empty for the current one. */
  prefix: string
  catalog: Catalog
  terms: TermIndex
  /** About the pages and aliases that got no URL. */
  warnings: string[]
}

export async function editionOf(
  name: string,
  prefix: string,
  { pages, links }: Manual,
  pause: Pause,
): Promise<Edition> {
  const catalog = new Catalog()
  const clashes = pages.flatMap((page) => catalog.claim({ address: page.address, page, origin: page.path }) ?? [])
  const warnings = [...clashes, ...addAliases(catalog, links, pages)]
  return { name, prefix, catalog, terms: await indexTerms(catalog, pause), warnings }
}
