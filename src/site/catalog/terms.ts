/** The index of terms: for each, its entries in all pages, with its home first. Only the pages themselves are asked. */
import { groupBy } from '../../common/group-by.js'
import { bareName, type Definition, isBorrowed } from '../read/definitions.js'
import type { Source } from '../read/source.js'
import type { Catalog } from './catalog.js'

export interface TermEntry {
  page: Source
  definition: Definition
  /** How much speaks for this entry as the term's home. One point is about one doubling of the evidence. */
  weight: number
  /** Whether the manual treats it as a definition, and it is not merely the only entry that there is. */
  attested: boolean
}

/** The entries for each name, the weightiest first. */
export type TermIndex = Map<string, TermEntry[]>

/** Lets other work have a turn. */
export type Pause = () => Promise<void>

/** For one term: each page that is cited beside it, with the pages that do so. */
type Citations = Map<Source, Set<Source>>

const KIND_WEIGHTS = { term: 0, row: 0, mention: 0, heading: -1, declaration: -3, section: -3, pointer: -8 }
/** A list with so many terms of one kind is there to define them; a long one is the manual's list of them. */
export const KIN = { many: 6, all: 16 }
/** From so many pages on, a heading that most of a term's entries stand under marks them as uses. */
const MANY_USES = 4
const NAMES_BETWEEN_PAUSES = 200

const doublings = (count: number) => Math.log2(1 + count)

/** Whether the page is named for the term or its family, as tcp(7) is for `TCP_NODELAY` and passwd(5) for `/etc/passwd`. */
function affinity(name: string, { address }: Source): number {
  const [term, page] = [name.toLowerCase(), address.name.toLowerCase()]
  if (term.endsWith(`/${page}`) || term.endsWith(` ${page}`)) return 4
  const [family = ''] = page.split(/[_.-]/)
  return family.length > 1 && term.replace(/^\//, '').startsWith(family) ? 1.5 : 0
}

function addCitations(byTerm: Map<string, Citations>, page: Source, catalog: Catalog): void {
  const tagged = page.definitions.filter(({ kind }) => kind === 'term' || kind === 'pointer')
  for (const use of [...page.mentions, ...tagged]) {
    if (use.cites.length === 0) continue
    const citations: Citations = byTerm.get(bareName(use)) ?? new Map()
    byTerm.set(bareName(use), citations)
    for (const cited of catalog.pagesFor(use.cites, page)) {
      citations.set(cited, (citations.get(cited) ?? new Set<Source>()).add(page))
    }
  }
}

/**
 * What many pages list under one heading, as they do an error under ERRORS, each of them only uses. So does a page's
 * rare entry among such ones. Gives by how much each entry looks like a use.
 */
function useScores(lists: TermEntry[][], byName: TermIndex): Map<TermEntry, number> {
  const scores = new Map<TermEntry, number>()
  for (const namesakes of byName.values()) {
    if (namesakes.length < MANY_USES) continue
    for (const alike of groupBy(namesakes, ({ definition }) => definition.section).values()) {
      if (alike.length < Math.max(MANY_USES, namesakes.length / 2)) continue
      for (const entry of alike) if (entry.definition.kind === 'term') scores.set(entry, doublings(alike.length))
    }
  }
  for (const list of lists) {
    const mean = list.reduce((sum, entry) => sum + (scores.get(entry) ?? 0), 0) / list.length
    if (mean > 0) for (const entry of list) scores.set(entry, Math.max(mean, scores.get(entry) ?? 0))
  }
  return scores
}

/** A page may define a constant in running text. It counts if others cite it beside the term more than any entry's. */
function entriesInProse(name: string, entries: TermEntry[], citations: Citations): TermEntry[] {
  const isListed = entries.some(({ definition: { kin, kind } }) => kin >= KIN.all && kind !== 'pointer')
  if (isListed || name.startsWith('-')) return []
  const cited = entries.reduce((most, { page }) => Math.max(most, citations.get(page)?.size ?? 0), 0)
  return [...citations].flatMap(([page, citing]) => {
    const mention =
      citing.size > Math.max(cited, entries.length > 0 ? 1 : 0) && page.mentions.find((each) => each.name === name)
    if (!mention) return []
    const { passage } = mention
    const place = { id: page.passages[passage]?.id ?? '', passage, section: '', length: 0, depth: 0, kin: 0, cites: [] }
    return {
      page,
      definition: { name, kind: 'mention' as const, ...place },
      weight: doublings(citing.size),
      attested: false,
    }
  })
}

/**
 * A page speaks through one of its entries, which gets the weight of its best. That is the first of the section with
 * the fullest, as an error's several causes are all alike; a heading or a declaration only if there is nothing else.
 */
function rank(entries: TermEntry[]): void {
  for (const inPage of groupBy(entries, ({ page }) => page).values()) {
    const tagged = inPage.filter(({ definition }) => KIND_WEIGHTS[definition.kind] === 0)
    const [fullest] = tagged.toSorted((a, b) => b.definition.length - a.definition.length)
    const first = tagged.find(
      ({ definition: { section, depth } }) =>
        section === fullest?.definition.section && depth === fullest.definition.depth,
    )
    if (first && inPage.length > 1)
      first.weight = inPage.reduce((most, { weight }) => Math.max(most, weight), first.weight) + 0.01
  }
  entries.sort((a, b) => b.weight - a.weight)
}

interface Evidence {
  catalog: Catalog
  citations: Map<string, Citations>
  uses: Map<TermEntry, number>
}

function weigh(name: string, entries: TermEntry[], { catalog, citations, uses }: Evidence): void {
  const pages = entries.length > 1 ? new Set(entries.map(({ page }) => page)) : undefined
  for (const entry of entries) {
    const { page, definition } = entry
    const { kind, length, depth, kin, cites } = definition
    const citing = citations.get(name)?.get(page)?.size ?? 0
    const defers = pages !== undefined && catalog.pagesFor(cites, page).some((cited) => pages.has(cited))
    const named = affinity(name, page)
    const gains = doublings(length / 50) + 0.8 * doublings(kin) + doublings(catalog.referrersOf(page).length) / 2
    const losses = 1.5 * (uses.get(entry) ?? 0) + Number(defers) + depth
    entry.weight += KIND_WEIGHTS[kind] + gains + doublings(citing) + named - losses
    entry.attested = named > 0 || (!isBorrowed(definition) && (citing > 0 || kin >= KIN.many))
  }
  if (pages) rank(entries)
}

export async function indexTerms(catalog: Catalog, pause: Pause): Promise<TermIndex> {
  const citations = new Map<string, Citations>()
  const lists: TermEntry[][] = []
  const byPage: TermEntry[][] = []
  for (const page of catalog.pages) {
    const entries = page.definitions.map((definition) => ({ page, definition, weight: 0, attested: false }))
    byPage.push(entries)
    for (const list of groupBy(entries, ({ definition }) => definition.section).values()) lists.push(list)
    addCitations(citations, page, catalog)
    await pause()
  }
  const index = groupBy(byPage.flat(), ({ definition }) => bareName(definition))
  const evidence = { catalog, citations, uses: useScores(lists, index) }
  await pause()
  for (const [name, cited] of citations) {
    const entries = index.get(name) ?? []
    const inProse = entriesInProse(name, entries, cited)
    if (inProse.length > 0) index.set(name, [...entries, ...inProse])
  }
  let done = 0
  for (const [name, entries] of index) {
    if (done++ % NAMES_BETWEEN_PAUSES === 0) await pause()
    weigh(name, entries, evidence)
  }
  return index
}
