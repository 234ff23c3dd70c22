/** Keeps the text for as long as the tab is open, so that a reload or a visit to the manual loses nothing. */
import { catching } from '../common/errors.js'
import type { Draft } from './link.js'

const KEY = 'manwright-playground'

/** Storage may be turned off, or full. */
const ifPossible = <Result>(operation: () => Result) => catching([DOMException, SyntaxError], operation)

export function keepDraft(draft: Draft): void {
  ifPossible(() => {
    // If the new one does not fit, an older one must not come back in its place.
    sessionStorage.removeItem(KEY)
    sessionStorage.setItem(KEY, JSON.stringify(draft))
  })
}

export function keptDraft(): Draft | undefined {
  return ifPossible(() => JSON.parse(sessionStorage.getItem(KEY) ?? 'null') ?? undefined)
}
