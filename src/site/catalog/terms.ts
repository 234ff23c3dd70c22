/** The index of terms: for each, its entries in all pages, with its home first. Only the pages themselves are asked. */
import { groupBy } from '../../common/group-by.js'
import type { PageName } from '../../document/page-name.js'
import { symbolKind } from '../../render/html/symbols.js'
import type { Definition } from '../read/definitions.js'
import type { Mention } from '../read/mentions.js'
import type { Source } from '../read/source.js'
import type { Catalog } from './catalog.js'

export interface TermEntry {
  page: Source
  definition: Definition
  /** How much speaks for this entry as the term's home. One point is about one doubling of the evidence. */
  weight: number
}

/** Where a mention leads: to an entry, or to a page that is named for the term. */
export interface Home {
  page: Source
  id?: string
}

const KIND_WEIGHTS = { term: 0, row: 0, heading: -1, declaration: -3, section: -6 }
/** By how much an entry must outweigh those of all other pages before prose links to it. */
const CERTAIN_LEAD = 2

const doublings = (count: number) => Math.log2(1 + count)
/** `$HOME` is `HOME`. */
const bare = (name: string) => name.replace(/^\$/, '')

/** Whether the page is named for the term or its family, as tcp(7) is for `TCP_NODELAY` and passwd(5) for `/etc/passwd`. */
function affinity(name: string, { address }: Source): number {
  const [term, page] = [name.toLowerCase(), address.name.toLowerCase()]
  if (term.endsWith(`/${page}`) || term.endsWith(` ${page}`)) return 4
  const [family = ''] = page.split(/[_.-]/)
  return family.length > 1 && term.startsWith(family) ? 1.5 : 0
}

export class TermIndex {
  /** The entries for each name, the weightiest first. */
  readonly entries: Map<string, TermEntry[]>
  /** For each term and page, the other pages that cite that page beside the term. */
  private readonly citations = new Map<string, Map<Source, Set<Source>>>()

  constructor(private readonly catalog: Catalog) {
    const all = catalog.pages.flatMap((page) => page.definitions.map((definition) => ({ page, definition, weight: 0 })))
    this.entries = groupBy(all, ({ definition }) => bare(definition.name))
    for (const page of catalog.pages) {
      for (const each of page.mentions) this.noteCitations(each, page)
      for (const each of page.definitions) if (each.kind === 'term') this.noteCitations(each, page)
    }
    for (const [name, entries] of this.entries) this.rank(name, entries)
  }

  /** Undefined unless it is certain. */
  homeOf({ name, own, cites }: Mention, page: Source): Home | undefined {
    const isOption = name.startsWith('-')
    const beside = this.pagesFor(cites, page).filter((cited) => cited !== page)
    // Every command has its own options, so one that stands beside another command may well be that one's.
    if (own && !(isOption && cites.length > 0 && (beside.length > 0 || this.pagesFor(cites, page).length === 0)))
      return { page, id: own }
    const entries = this.linkable(name, page)
    const cited = entries.filter((entry) => beside.includes(entry.page))
    if (isOption) {
      if (own) return undefined
      const candidates = cites.length > 0 || !name.startsWith('--') ? cited : entries
      const [home] = candidates
      const isKnown = home && this.catalog.referrersOf(home.page).includes(page)
      return isKnown && candidates.length === 1 ? { page: home.page, id: home.definition.id } : undefined
    }
    const named = symbolKind(name) === 'constant' ? this.catalog.named(name, page.address.locale) : undefined
    if (named) return named === page ? undefined : { page: named }
    const [home, ...others] = entries
    const rival = others.find((entry) => entry.page !== home?.page)
    const isCertain = home && (!rival || home.weight - rival.weight >= CERTAIN_LEAD)
    const chosen = cited[0] ?? (isCertain ? home : undefined)
    return chosen && { page: chosen.page, id: chosen.definition.id }
  }

  /** The entries with an anchor of their own: in the page's language, or else untranslated. */
  private linkable(name: string, { address }: Source): TermEntry[] {
    const anchored = (this.entries.get(name) ?? []).filter(
      ({ definition: { kind } }) => kind !== 'declaration' && kind !== 'section',
    )
    const inLocale = (locale: string) => anchored.filter(({ page }) => page.address.locale === locale)
    const translated = inLocale(address.locale)
    return translated.length > 0 ? translated : inLocale('')
  }

  private pagesFor(references: PageName[], from: Source): Source[] {
    return references.flatMap((each) => this.catalog.find(each, from.address.locale)?.page ?? [])
  }

  private noteCitations({ name, cites }: Pick<Mention, 'name' | 'cites'>, from: Source): void {
    const term = bare(name)
    if (cites.length === 0 || (this.entries.get(term)?.length ?? 0) < 2) return
    const byPage = this.citations.get(term) ?? new Map<Source, Set<Source>>()
    this.citations.set(term, byPage)
    for (const cited of this.pagesFor(cites, from)) {
      if (cited !== from) byPage.set(cited, (byPage.get(cited) ?? new Set<Source>()).add(from))
    }
  }

  private rank(name: string, entries: TermEntry[]): void {
    const bySection = groupBy(entries, ({ definition }) => definition.section)
    const pages = new Set(entries.map(({ page }) => page))
    for (const entry of entries) {
      const { page, definition } = entry
      const { kind, length, depth, siblings, section, cites } = definition
      const citing = this.citations.get(name)?.get(page)?.size ?? 0
      const defers = pages.size > 1 && this.pagesFor(cites, page).some((cited) => cited !== page && pages.has(cited))
      // What many pages list under one heading, as they do an error under ERRORS, each only uses.
      const alike = (bySection.get(section)?.length ?? 1) - 1
      entry.weight =
        KIND_WEIGHTS[kind] +
        doublings(length / 50) +
        doublings(siblings) / 2 +
        doublings(this.catalog.referrersOf(page).length) / 2 +
        doublings(citing) +
        affinity(name, page) -
        1.5 * doublings(alike) * Number(alike > 2) -
        (defers ? 1 : 0) -
        depth
    }
    entries.sort((a, b) => b.weight - a.weight)
  }
}
