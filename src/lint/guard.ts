/** The before-and-after check: a safe fix is made only if no reader could tell. */
import { sameToReader } from '../document/equality.js'
import type { Parsed } from '../roff/parsed.js'
import { applyEdits, editsOf } from './edits.js'
import type { Finding } from './types.js'

/** How many characters the search for harmful fixes may parse for one page. After that, a group fails as a whole. */
const SEARCH_BUDGET = 64_000_000

export interface Verdict {
  harmless: Finding[]
  harmful: Finding[]
  /** The page with the harmless fixes made. */
  after: Parsed
}

export class Guard {
  private budget = SEARCH_BUDGET

  constructor(private readonly parse: (text: string) => Parsed) {}

  /** Tries the fixes together, and halves a group that fails until the harmful ones stand alone. */
  judge(before: Parsed, findings: readonly Finding[]): Verdict {
    const verdict: Verdict = { harmless: [], harmful: [], after: before }
    const attempt = (group: readonly Finding[]) => {
      const together = verdict.harmless.concat(group)
      const after = this.parse(applyEdits(before.text, editsOf(together)))
      if (group !== findings) this.budget -= before.text.length
      if (isHarmless(before, after)) {
        verdict.harmless = together
        verdict.after = after
      } else if (group.length === 1 || this.budget < 0) {
        verdict.harmful = verdict.harmful.concat(group)
      } else {
        attempt(group.slice(0, group.length >> 1))
        attempt(group.slice(group.length >> 1))
      }
    }
    attempt(findings)
    return verdict
  }
}

function isHarmless(before: Parsed, after: Parsed): boolean {
  return !after.problems.some((problem) => problem.kind === 'limit') && sameToReader(before.document, after.document)
}
