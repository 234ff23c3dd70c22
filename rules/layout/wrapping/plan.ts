/** Chooses the breaks of one long line, all together, as the cheapest path through its gaps. */
import type { Span } from '../../../src/lint/rule.js'

/** The span covers the spaces that a line end would replace. */
export interface Gap extends Span {
  cost: number
  endsSentence: boolean
  /** How many characters the new line needs before its text, such as an indent. */
  prefix: number
}

const OVERFLOW_COST = 100
const OVERFLOW_COST_A_CHARACTER = 10
const SCRAP_COST = 10_000
/** What a line with nothing on it would cost. It is small, so that an even length only decides between like places. */
const EMPTY_LINE_COST = 6
/** A line shorter than this share of the limit is a scrap, unless it is a whole sentence. One word needs more. */
const SCRAP_SHARE = 0.2
/** How many starts that overflow are tried for a line, so that a very long word can keep a scrap beside it. */
const MAX_OVERFLOWS = 8

export function planBreaks<Place extends Gap>(line: Span, gaps: readonly Place[], limit: number): Place[] {
  const planned: Place[] = []
  let from = edgeAt(line.start)
  let inner: Place[] = []
  const wrapTo = (to: Gap) => {
    if (widthOf(from, to) > limit) for (const gap of cheapestBreaks(from, inner, to, limit)) planned.push(gap)
    from = to
    inner = []
  }
  for (const gap of gaps) {
    if (gap.endsSentence) {
      wrapTo(gap)
      planned.push(gap)
    } else inner.push(gap)
  }
  wrapTo(edgeAt(line.end))
  return planned
}

const edgeAt = (offset: number): Gap => ({ start: offset, end: offset, cost: 0, endsSentence: true, prefix: 0 })
const widthOf = (from: Gap, to: Gap) => from.prefix + to.start - from.end

interface Path {
  gap: Gap
  total: number
  previous?: Path
}

function cheapestBreaks<Place extends Gap>(first: Gap, inner: readonly Place[], last: Gap, limit: number): Place[] {
  const paths: Path[] = [{ gap: first, total: 0 }]
  for (const gap of [...inner, last]) {
    let best: Path = { gap, total: Infinity }
    for (let index = paths.length - 1, overflows = 0; index >= 0 && overflows < MAX_OVERFLOWS; index--) {
      const previous = paths[index] as Path
      if (widthOf(previous.gap, gap) > limit) overflows++
      const total = previous.total + lineCost(previous.gap, gap, limit, index === paths.length - 1) + gap.cost
      if (total < best.total) best = { gap, total, previous }
    }
    paths.push(best)
  }
  const chosen = new Set<Gap>()
  for (let path = paths.at(-1); path; path = path.previous) chosen.add(path.gap)
  return inner.filter((gap) => chosen.has(gap))
}

function lineCost(from: Gap, to: Gap, limit: number, isOneWord: boolean): number {
  const width = widthOf(from, to)
  if (width > limit) return OVERFLOW_COST + OVERFLOW_COST_A_CHARACTER * (width - limit)
  if (to.start - from.end < limit * SCRAP_SHARE * (isOneWord ? 1.5 : 1)) return SCRAP_COST
  return EMPTY_LINE_COST * (1 - width / limit) ** 2
}
