/** The before-and-after check: a safe fix is made only if no reader could tell. */
import { sameToReader } from '../document/equality.js'
import type { Finding } from '../lint/types.js'
import type { Parsed } from '../roff/parsed.js'
import { applyEdits, editsOf } from './edits.js'
import { byNeighborhood, sampler } from './samples.js'

/** One search may parse this many characters, or the page this many times if that is more. */
const SEARCH_CHARACTERS = 32_000_000
const SEARCH_PAGES = 8
/** How many searches' worth the checks of one page may take in all. */
const MAX_SEARCHES = 8
/** The characters before a fix that its sample holds: at first few, then enough to reach the start of a long example. */
const CONTEXTS = [200, 16_384]

export interface Verdict {
  /** If there is none, no fix could be shown to be harmless; otherwise more may be, in another pass. */
  harmless: Finding[]
  /** The page with the harmless fixes made. */
  after: Parsed
}

/** A verdict depends on nothing but the page and the fixes, so another run comes to the same one. */
export class Guard {
  private readonly parse: (text: string) => Parsed
  private charactersParsed = 0

  constructor(parse: (text: string) => Parsed) {
    this.parse = (text) => {
      this.charactersParsed += text.length
      return parse(text)
    }
  }

  hasTakenTooLong(page: Parsed): boolean {
    return this.charactersParsed > MAX_SEARCHES * allowanceFor(page)
  }

  /** Samples of the page are quick to parse, and tell which fixes to suspect. Only the whole page can clear one. */
  judge(before: Parsed, findings: readonly Finding[]): Verdict {
    const verdict: Verdict = { harmless: [], after: before }
    const passesOnPage = (group: readonly Finding[]) => {
      const harmless = verdict.harmless.concat(group)
      const after = this.parse(applyEdits(before.text, editsOf(harmless)))
      const passes = isHarmless(before, after)
      if (passes) Object.assign(verdict, { harmless, after })
      return passes
    }
    if (passesOnPage(findings) || findings.length === 1) return verdict

    let likely = findings
    for (const context of CONTEXTS) {
      likely = this.clearedBySamples(before, likely, context)
      if (likely.length === 0) break
      if (passesOnPage(likely)) return verdict
    }
    this.search(before, halves(likely), passesOnPage)
    if (verdict.harmless.length > 0) return verdict
    const tried = new Set(likely)
    this.search(before, [findings.filter((finding) => !tried.has(finding))], passesOnPage)
    return verdict
  }

  private clearedBySamples(page: Parsed, findings: readonly Finding[], context: number): Finding[] {
    const sampleOf = sampler(page, context)
    const passes = (group: readonly Finding[]) => {
      const { original, edited } = sampleOf(editsOf(group))
      return isHarmless(this.parse(original), this.parse(edited))
    }
    const cleared = new Set(this.search(page, byNeighborhood(findings), passes))
    return findings.filter((finding) => cleared.has(finding))
  }

  /** The fixes in the groups that pass. A group that fails is halved, the larger first, while the allowance lasts. */
  private search(page: Parsed, groups: Finding[][], passes: (group: Finding[]) => boolean): Finding[] {
    const end = this.charactersParsed + allowanceFor(page)
    const queue = groups.filter((group) => group.length > 0)
    const passed: Finding[][] = []
    for (const group of queue) {
      if (this.charactersParsed > end) break
      if (passes(group)) passed.push(group)
      else if (group.length > 1) queue.push(...halves(group))
    }
    return passed.flat()
  }
}

function allowanceFor({ text }: Parsed): number {
  return Math.max(SEARCH_CHARACTERS, SEARCH_PAGES * text.length)
}

/** What makes one fix of a rule harmful often does so for all, so rules are parted first. */
function halves(group: readonly Finding[]): [Finding[], Finding[]] {
  const rules = [...new Set(group.map(({ rule }) => rule))]
  if (rules.length === 1) return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]
  const first = new Set(rules.slice(0, rules.length >> 1))
  return [group.filter(({ rule }) => first.has(rule)), group.filter(({ rule }) => !first.has(rule))]
}

function isHarmless(before: Parsed, after: Parsed): boolean {
  return !after.problems.some((problem) => problem.kind === 'limit') && sameToReader(before.document, after.document)
}
