/** Which URL leads to which page, and what a reference means. */

import type { PageName } from '../../document/page-name.js'
import { pageLabel } from '../../document/title.js'
import { type Address, fileOf, folderOf } from '../address.js'
import type { Source } from '../read/source.js'

/** A name that has a URL: a page's own, or an alias. */
export interface Entry {
  address: Address
  page: Source
  /** The file that asked for the URL. */
  origin: string
}

export const isAlias = ({ address, page }: Entry): boolean => address !== page.address

/** The order of a dictionary, the same on every machine. */
export function byName({ address: a }: { address: Address }, { address: b }: { address: Address }): number {
  const key = (address: Address) => `${sortName(address.name)} ${address.section} ${address.name} ${address.locale}`
  return key(a) < key(b) ? -1 : 1
}

export function sortName(name: string): string {
  return name.toLowerCase().replace(/^[_.]+(?=.)/, '')
}

/** Lower is better. `size_t(3)` may mean `size_t(3type)`, but `ls(1posix)` never means `ls(1)`. */
function sectionFit(wanted: string, actual: string): number | undefined {
  if (wanted.toLowerCase() === actual.toLowerCase()) return 0
  if (wanted[0] !== actual[0] || /^\dp(?:osix)?$/i.test(wanted)) return undefined
  return wanted.length === 1 || actual.length === 1 ? 1 : 2
}

export class Catalog {
  readonly pages: Source[] = []
  private readonly byFile = new Map<string, Entry>()
  private readonly namesakes = new Map<string, Entry[]>()
  private readonly folders = new Set<string>()
  private referring: Map<Source, Source[]> | undefined

  get entries(): Entry[] {
    return [...this.byFile.values()]
  }

  at(address: Address): Entry | undefined {
    return this.byFile.get(fileOf(address))
  }

  hasFolder(place: Pick<Address, 'locale' | 'folder'>): boolean {
    return this.folders.has(folderOf(place))
  }

  /** Gives the entry its URL. If that leads to another page already, says so instead. */
  claim(entry: Entry): string | undefined {
    const file = fileOf(entry.address)
    const holder = this.byFile.get(file)
    if (holder?.page === entry.page) return undefined
    if (holder) {
      const loser = isAlias(entry) ? `the alias ${pageLabel(entry.address)}` : 'this page'
      return `${entry.origin}: ${loser} is left out, since ${holder.origin} also claims ${file}`
    }
    this.byFile.set(file, entry)
    this.folders.add(folderOf(entry.address))
    const key = entry.address.name.toLowerCase()
    const namesakes = this.namesakes.get(key) ?? []
    namesakes.push(entry)
    this.namesakes.set(key, namesakes)
    if (!isAlias(entry)) this.pages.push(entry.page)
    return undefined
  }

  /** What a reader of the given locale would take a reference to mean. */
  find({ name, section }: PageName, locale: string): Entry | undefined {
    let best: Entry | undefined
    let lowest = Number.POSITIVE_INFINITY
    for (const entry of this.namesakes.get(name.toLowerCase()) ?? []) {
      const { address } = entry
      const fit = sectionFit(section, address.section)
      // Title lines and some authors write LS(1) for ls(1), and a sentence may start with Ls(1).
      if (fit === undefined || (address.name !== name && address.name !== name.toLowerCase())) continue
      const language = address.locale === locale ? 0 : address.locale ? 100 : 1
      const distance = language + fit * 2 + (address.name === name ? 0 : 10)
      if (distance < lowest) [best, lowest] = [entry, distance]
    }
    return best
  }

  /** The pages that references in this one lead to, itself aside. */
  pagesFor(references: PageName[], from: Source): Source[] {
    const pages = references.flatMap((each) => this.find(each, from.address.locale)?.page ?? [])
    return pages.filter((page) => page !== from)
  }

  /** The pages that have exactly this name, in whatever section: in the given locale, or else untranslated. */
  named(name: string, locale: string): Source[] {
    const namesakes = (this.namesakes.get(name.toLowerCase()) ?? []).filter(({ address }) => address.name === name)
    const wanted = namesakes.some(({ address }) => address.locale === locale) ? locale : ''
    return [...new Set(namesakes.filter(({ address }) => address.locale === wanted).map(({ page }) => page))]
  }

  /** The same page in other languages. */
  translationsOf({ address }: Source): Entry[] {
    const namesakes = this.namesakes.get(address.name.toLowerCase()) ?? []
    const translates = ({ address: other }: Entry) =>
      other.locale !== address.locale && other.name === address.name && other.section === address.section
    return namesakes.filter(translates).sort(byName)
  }

  /** The pages in the same language that refer to this one, by any of its names. */
  referrersOf(page: Source): Source[] {
    this.referring ??= this.findReferrers()
    return this.referring.get(page) ?? []
  }

  private findReferrers(): Map<Source, Source[]> {
    const referring = new Map<Source, Set<Source>>()
    for (const page of this.pages.toSorted(byName)) {
      for (const target of this.pagesFor(page.references, page)) {
        if (target.address.locale !== page.address.locale) continue
        referring.set(target, (referring.get(target) ?? new Set<Source>()).add(page))
      }
    }
    return new Map(Array.from(referring, ([page, referrers]) => [page, [...referrers]]))
  }
}
