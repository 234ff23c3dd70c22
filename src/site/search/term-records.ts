/** The index of terms, in the form that a search loads. */
import { symbolKind } from '../../render/html/symbols.js'
import { KIN, type TermEntry, type TermIndex } from '../catalog/terms.js'
import type { Source } from '../read/source.js'
import type { EntryRecord, TermRecord } from './format.js'

/** A section that so many pages have, such as ERRORS, is no topic of its own. */
const USUAL_HEADING = 4
/** Keeps nearly all weights above 0, which has a meaning of its own. */
const WEIGHT_OFFSET = 10
/** Two to eight words, and then the clause ends. */
const GLOSS = /^(?:[^\s(.;:]+ ){1,7}[^\s(.;:]+(?=$| \(|[.;:](?: |$))/

/** In a long list of constants, each entry tends to open with the words that programs print for it: "Broken pipe". */
function glossOf({ page, definition: { name, kind, kin, passage } }: TermEntry): string | undefined {
  if (kind !== 'term' || kin < KIN.all || symbolKind(name) !== 'constant') return undefined
  return GLOSS.exec(page.passages[passage]?.text ?? '')?.[0]
}

/** The first entry in each language. */
function homesIn(entries: TermEntry[]): TermEntry[] {
  const locales = new Set<string>()
  return entries.filter(({ page: { address } }) => !locales.has(address.locale) && locales.add(address.locale))
}

/** `pages` are in the order in which their passages are numbered. */
export function termRecords(terms: TermIndex, pages: Source[]): TermRecord[] {
  const starts = new Map<Source, number>()
  let start = 0
  for (const page of pages) {
    starts.set(page, start)
    start += page.passages.length
  }
  const records: TermRecord[] = []
  for (const [name, entries] of terms) {
    const record = ({ page, definition: { passage, kind, id }, weight }: TermEntry): EntryRecord => {
      const number = (starts.get(page) ?? 0) + passage
      const needsPage = kind === 'pointer' || (kind === 'section' && entries.length >= USUAL_HEADING)
      const rounded = needsPage ? 0 : Math.max(1, Math.round(WEIGHT_OFFSET + weight))
      return id === name ? [number, rounded] : [number, rounded, id]
    }
    records.push([name, entries.map(record)])
    for (const gloss of homesIn(entries).map(glossOf)) if (gloss) records.push([gloss, [], name])
  }
  return records
}
