/** Where a term that is mentioned in prose leads. A wrong link is worse than none, so any doubt leaves it text. */
import { symbolKind } from '../../render/html/symbols.js'
import { isBorrowed, isLinkable } from '../read/definitions.js'
import type { Mention } from '../read/mentions.js'
import type { Source } from '../read/source.js'
import type { Edition } from './edition.js'
import type { TermEntry } from './terms.js'

/** An entry, or a page that is named for the term. */
export interface Home {
  page: Source
  id?: string
}

/** By how much an entry must outweigh those of all other pages. */
const CERTAIN_LEAD = 2

const homeAt = (entry: TermEntry | undefined) => entry && { page: entry.page, id: entry.definition.id }
const only = <Item>(items: Item[]) => (items.length === 1 ? items[0] : undefined)

/** Those in the page's language, or else the untranslated ones. */
function entriesFor(name: string, { address }: Source, { terms }: Edition): TermEntry[] {
  const inLocale = (locale: string) => (terms.get(name) ?? []).filter(({ page }) => page.address.locale === locale)
  const translated = inLocale(address.locale)
  return translated.length > 0 ? translated : inLocale('')
}

/** Every command has its own options, so one that stands beside another command may well be that one's. */
function optionHome({ name, own, cites }: Mention, page: Source, edition: Edition): Home | undefined {
  const { catalog } = edition
  const citesOthers = cites.some((each) => catalog.find(each, page.address.locale)?.page !== page)
  if (own) return citesOthers ? undefined : { page, id: own }
  const entries = entriesFor(name, page, edition).filter(({ definition }) => isLinkable(definition))
  const beside = catalog.pagesFor(cites, page)
  if (citesOthers) return homeAt(only(entries.filter((entry) => beside.includes(entry.page))))
  const entry = name.startsWith('--') ? only(entries) : undefined
  return entry && catalog.referrersOf(entry.page).includes(page) ? homeAt(entry) : undefined
}

/** The page that has a constant's name, or that tells of the file at a path and is named for it. */
function namesake(name: string, { address }: Source, { catalog }: Edition): Source | undefined {
  if (symbolKind(name) === 'constant') return only(catalog.named(name, address.locale))
  if (!name.includes('/')) return undefined
  const pages = catalog.named(name.slice(name.lastIndexOf('/') + 1), address.locale)
  return only(
    pages.filter(
      (page) =>
        /^[45]/.test(page.address.section) &&
        page.passages.some(({ title, text }) => title.includes(name) || text.includes(name)),
    ),
  )
}

export function homeOf(mention: Mention, page: Source, edition: Edition): Home | undefined {
  const { name, own, cites } = mention
  if (name.startsWith('-')) return optionHome(mention, page, edition)
  if (own) return { page, id: own }
  const named = namesake(name, page, edition)
  if (named) return named === page ? undefined : { page: named }
  const entries = entriesFor(name, page, edition)
  const beside = edition.catalog.pagesFor(cites, page)
  const cited = entries.find((entry) => beside.includes(entry.page) && isLinkable(entry.definition))
  if (cited) return homeAt(cited)
  const [best] = entries
  if (!best || best.page === page || !isLinkable(best.definition)) return undefined
  const rival = entries.find((entry) => entry.page !== best.page)
  const leads = !rival || best.weight - rival.weight >= CERTAIN_LEAD
  const isAtHand = !rival && !isBorrowed(best.definition) && edition.catalog.referrersOf(best.page).includes(page)
  return leads && (best.attested || isAtHand) ? homeAt(best) : undefined
}
