/** The places where a source line could end, unseen by every reader of the page. */
import { type Edit, endsSentence, type Page, possibleGaps, type Span } from '../../../src/lint/rule.js'
import { matchesIn } from '../../shared/matches.js'
import { faceAt } from '../../shared/prose-fonts.js'
import { breakCost } from './phrases.js'
import type { Gap } from './plan.js'

export interface BreakableGap extends Gap {
  wordBefore: string
  edits: readonly Edit[]
}

/** Added inside a short quotation, a short aside, or a run of bold or italic words. */
const ENCLOSED_COST = 16
const SHORT_ENCLOSURE = /\([^()]{1,50}\)|(?<!\S)["“][^"”]{1,50}["”]/g

export function gapsIn(page: Page, line: Span): BreakableGap[] {
  const { prose } = page
  const base = prose.indexFrom(line.start)
  const text = prose.text.slice(base, prose.indexFrom(line.end))
  const isLiteral = (index: number) => faceAt(prose, base + index) !== 'roman'
  const sentenceEnds = new Set(
    possibleGaps(text)
      .filter(endsSentence(text, page.vocabulary.abbreviations, isLiteral))
      .map(({ from }) => from),
  )
  const enclosed = new Uint8Array(text.length)
  for (const { index, 0: whole } of matchesIn(text, SHORT_ENCLOSURE)) enclosed.fill(1, index, index + whole.length)

  const matches = matchesIn(text, /[^ ]+/g)
  const words = matches.map(([word]) => word)
  return matches.flatMap(({ index: to }, position) => {
    const before = matches[position - 1]
    if (!before) return []
    const [wordBefore] = before
    const from = before.index + wordBefore.length
    const edits = prose.breakLine(base + from, base + to)
    const [edit] = edits ?? []
    if (!edits || !edit || page.withholds(edits)) return []
    const isEnclosed = enclosed[from] === 1 || (isLiteral(from - 1) && isLiteral(from) && isLiteral(to))
    return {
      start: edit.start,
      end: edit.end,
      cost: breakCost(words, position) + (isEnclosed ? ENCLOSED_COST : 0),
      // A period with `\&` after it ends no sentence.
      endsSentence: sentenceEnds.has(from) && !page.text.startsWith('\\&', edit.start - 2),
      prefix: edit.text.length - edit.text.indexOf('\n') - 1,
      wordBefore,
      edits,
    }
  })
}
