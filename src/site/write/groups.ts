/** The project's own groups of pages. */
import { pageLabel } from '../../document/title.js'
import { byName, type Catalog, type Entry, isAlias } from '../catalog/catalog.js'
import type { SiteOptions } from '../options.js'

export interface Group {
  title: string
  /** Its list, below the release's own folder. */
  file: string
  entries: Entry[]
}

/** A star stands for any characters, and nothing else is special: `[(1)` and `c++(1)` are pages. */
function fits(text: string, pattern: string): boolean {
  const [head = '', ...parts] = pattern.split('*')
  const tail = parts.pop()
  if (tail === undefined) return text === head
  let next = text.startsWith(head) ? head.length : -1
  for (const part of parts) {
    const found = next < 0 ? -1 : text.indexOf(part, next)
    next = found < 0 ? -1 : found + part.length
  }
  return next >= 0 && text.slice(next).endsWith(tail)
}

/** An alias counts only where it is named in full. */
function matches(entry: Entry, pattern: string): boolean {
  const { address } = entry
  if (isAlias(entry) && pattern.includes('*')) return false
  return [address.name, `${address.name}.${address.section}`, pageLabel(address)].some((text) => fits(text, pattern))
}

/** Each name once: in the locale, or else untranslated, or else in any language. */
function entriesFor(locale: string, catalog: Catalog): Entry[] {
  const distance = ({ address }: Entry) => (address.locale === locale ? 0 : address.locale ? 2 : 1)
  const farthestFirst = catalog.entries.sort((a, b) => distance(b) - distance(a))
  return [...new Map(farthestFirst.map((entry) => [pageLabel(entry.address), entry])).values()].sort(byName)
}

function fileNames(titles: string[]): string[] {
  const taken = new Set<string>()
  for (const title of titles) {
    const slug = ['group', ...(title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [])].join('-').slice(0, 60)
    let name = slug
    for (let number = 2; taken.has(name); number++) name = `${slug}-${number}`
    taken.add(name)
  }
  return Array.from(taken, (name) => `${name}.html`)
}

/** The groups that have a page, as a reader of the locale sees them, and the patterns that match none. */
export function groupsIn(catalog: Catalog, locale: string, wanted: SiteOptions['groups'] = []) {
  const all = wanted.length > 0 ? entriesFor(locale, catalog) : []
  const files = fileNames(wanted.map(({ title }) => title))
  const unmatched: string[] = []
  const groups = wanted.map(({ title, pages }, index): Group => {
    const found = pages.flatMap((pattern) => {
      const some = all.filter((entry) => matches(entry, pattern))
      if (some.length === 0) unmatched.push(pattern)
      return some
    })
    return { title, file: files[index] ?? '', entries: [...new Set(found)] }
  })
  return { groups: groups.filter(({ entries }) => entries.length > 0), unmatched }
}
