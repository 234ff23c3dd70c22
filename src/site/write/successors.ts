/** What became of a page or a name in another release. */
import type { Address } from '../address.js'
import type { Entry } from '../catalog/catalog.js'
import type { Edition } from '../catalog/edition.js'
import type { Source } from '../read/source.js'
import { takersOf } from './moved-text.js'

/** How much of a page's text must live on in a new page for that to be the same one, renamed. */
const RENAMED = { share: 0.5, count: 5 }

/** The page that has this one's name in another release, where it may be an alias or stand in another folder. */
export function counterpart({ address }: { address: Address }, { catalog }: Edition): Source | undefined {
  const entry = catalog.at(address) ?? catalog.find(address, address.locale)
  const same = entry?.address.name === address.name && entry.address.locale === address.locale
  return same ? entry.page : undefined
}

/** The pages of the later release that bear one of the old page's names. */
function heirsOf(page: Source, before: Edition, after: Edition): Source[] {
  const names = before.catalog.entries.filter((entry) => entry.page === page)
  return [...new Set(names.flatMap((entry) => counterpart(entry, after) ?? []))]
}

/** Where a name leads now, if that is certain: its page has moved, has lost its translation, or was renamed. */
export function successorOf({ address, page }: Entry, before: Edition, after: Edition): Source | undefined {
  const same = counterpart({ address }, after) ?? counterpart({ address: { ...address, locale: '' } }, after)
  if (same || counterpart(page, after)) return same
  const isNamesake = (other: Source) => other.address.name === address.name && other.address.locale === address.locale
  const moved = after.catalog.pages.filter((other) => isNamesake(other) && other.description === page.description)
  const named = moved.length > 0 ? moved : heirsOf(page, before, after)
  const isRenamed = ({ share, count }: typeof RENAMED) => share >= RENAMED.share && count >= RENAMED.count
  const [heir, rival] =
    named.length > 0
      ? named
      : takersOf(page, after)
          .filter(isRenamed)
          .map((taker) => taker.page)
  const formerOwner = heir && (before.catalog.at(heir.address)?.page ?? page)
  return !rival && formerOwner === page ? heir : undefined
}

/** Pages that may now say what a removed one did, the likeliest first. */
export function relatedTo(page: Source, before: Edition, after: Edition): Source[] {
  const { address, description, references } = page
  const alike = after.catalog.pages.filter(
    (other) =>
      other.address.locale === address.locale &&
      (other.address.name === address.name || (description !== '' && other.description === description)),
  )
  const heirs = heirsOf(page, before, after)
  if (counterpart(page, after)) return heirs
  // The last references are those under SEE ALSO.
  const cited = references.toReversed().flatMap((each) => after.catalog.find(each, address.locale)?.page ?? [])
  const takers = takersOf(page, after).flatMap((taker) => (taker.count > 1 ? taker.page : []))
  return [...new Set([...takers, ...alike, ...heirs, ...cited])]
}
