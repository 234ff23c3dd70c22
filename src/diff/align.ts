import { diffArrays } from 'diff'

/** Items that both sides have, one for one; or, if `same` is false, items that gave way to others. */
export interface Stretch<Item> {
  same: boolean
  before: Item[]
  after: Item[]
}

/** The exact search is quadratic in the number of edits, so beyond this many the lists are first cut in two. */
const MAX_EDITS = 400
const MAX_CUTS = 12

/** Lines up two lists by their items' keys. Same and changed stretches alternate. */
export function align<Item extends { key: string }>(before: Item[], after: Item[]): Stretch<Item>[] {
  const stretches: Stretch<Item>[] = []
  let [beforeAt, afterAt] = [0, 0]

  function take(same: boolean, beforeCount: number, afterCount: number): void {
    append(stretches, {
      same,
      before: before.slice(beforeAt, beforeAt + beforeCount),
      after: after.slice(afterAt, afterAt + afterCount),
    })
    beforeAt += beforeCount
    afterAt += afterCount
  }

  function compare(old: string[], now: string[], cuts: number): void {
    const changes = old.length && now.length ? diffArrays(old, now, { maxEditLength: MAX_EDITS }) : undefined
    for (const { added, removed, count } of changes ?? [])
      take(!added && !removed, added ? 0 : count, removed ? 0 : count)
    if (changes) return
    const cut = cuts < MAX_CUTS ? middleAnchor(old, now) : undefined
    if (cut) {
      compare(old.slice(0, cut.old), now.slice(0, cut.now), cuts + 1)
      take(true, 1, 1)
      compare(old.slice(cut.old + 1), now.slice(cut.now + 1), cuts + 1)
    } else if (old.length === now.length && old.length > 0) {
      for (const [index, key] of old.entries()) take(key === now[index], 1, 1)
    } else take(false, old.length, now.length)
  }

  const keys = (items: Item[]) => items.map(({ key }) => key)
  compare(keys(before), keys(after), 0)
  return stretches
}

/** Adds a stretch, as part of the last one if that is of its kind. */
export function append<Item>(stretches: Stretch<Item>[], next: Stretch<Item>): void {
  const last = stretches.at(-1)
  if (last?.same === next.same) {
    for (const item of next.before) last.before.push(item)
    for (const item of next.after) last.after.push(item)
  } else if (next.before.length + next.after.length > 0) stretches.push(next)
}

/** Of the keys that each side has just once, the one nearest the middle of them all, on both sides. */
function middleAnchor(old: string[], now: string[]): { old: number; now: number } | undefined {
  const inNow = solePlaces(now)
  const anchors = [...solePlaces(old)]
    .map(([key, place]) => ({ old: place, now: inNow.get(key) ?? -1 }))
    .filter((anchor) => anchor.old >= 0 && anchor.now >= 0)
  const middle = anchors.length >> 1
  const oldMiddle = anchors[middle]?.old ?? 0
  const nowMiddle = anchors.toSorted((a, b) => a.now - b.now)[middle]?.now ?? 0
  const distance = (anchor: { old: number; now: number }) =>
    Math.abs(anchor.old - oldMiddle) + Math.abs(anchor.now - nowMiddle)
  return anchors.sort((a, b) => distance(a) - distance(b))[0]
}

/** Each key's place, or -1 if it has several. */
function solePlaces(keys: string[]): Map<string, number> {
  const places = new Map<string, number>()
  for (const [index, key] of keys.entries()) places.set(key, places.has(key) ? -1 : index)
  return places
}
