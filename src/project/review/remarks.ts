/** Groups a page's findings by the lines that a reviewer would quote, each group with those lines corrected. */
import { applyEdits, editsOf, withoutConflicts } from '../../fix/edits.js'
import { type Hunk, hunksBetween } from '../../git/lines.js'
import { locator } from '../../lint/page/positions.js'
import type { Finding } from '../../lint/types.js'
import type { ReviewedPage } from './lint.js'
import type { Patch } from './series.js'

export interface Remark {
  file: string
  /** The last one to have added any of the lines. */
  patch: Patch | undefined
  /** The sign is the one that a line has in a diff; empty without a patch. */
  quoted: { number: number; sign: string; text: string }[]
  findings: Finding[]
  /** What to write in place of the quoted lines. */
  correction: string[] | undefined
}

/** Lines `from` up to `to`, counted from 0. */
interface Stretch {
  from: number
  to: number
  findings: Finding[]
  hunks: Hunk[]
}

/** Of a longer finding only the start is quoted, and a fix that reaches further is not shown. */
const MAX_LINES = 8

/** Neighbouring lines that are corrected one for one get a remark each. */
function lineByLine(hunk: Hunk): Hunk[] {
  const { from, to, start, end } = hunk
  if (to - from !== end - start) return [hunk]
  return Array.from({ length: to - from }, (_, n) => ({
    from: from + n,
    to: from + n + 1,
    start: start + n,
    end: start + n + 1,
  }))
}

/** Stretches that share a line become one. */
function merged(stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = []
  for (const stretch of stretches.sort((a, b) => a.from - b.from)) {
    const last = result.at(-1)
    if (!last || last.to <= stretch.from) result.push(stretch)
    else {
      last.to = Math.max(last.to, stretch.to)
      last.findings.push(...stretch.findings)
      last.hunks.push(...stretch.hunks)
    }
  }
  return result
}

export function remarksOn({ name, findings, text: textOf, origins, corrected }: ReviewedPage): Remark[] {
  const text = textOf()
  const locate = locator(text)
  const lines = text.split('\n')
  const fixed = (corrected ?? applyEdits(text, editsOf(withoutConflicts(findings, text.length)))).split('\n')
  // A newline that is added at the end makes no line to show.
  if (lines.at(-1) !== '' && fixed.at(-1) === '') fixed.pop()
  const tooWide = new Set<Finding>()

  function stretchOf(finding: Finding): Stretch {
    const spans = [finding, ...((finding.uses?.[0] ?? finding).fix?.edits ?? [])]
    const numbers = spans.flatMap(({ start, end }) => [start, Math.max(start, end - 1)]).map((at) => locate(at).line)
    const [from, to] = [numbers.reduce((a, b) => Math.min(a, b)) - 1, numbers.reduce((a, b) => Math.max(a, b))]
    if (to - from <= MAX_LINES) return { from, to, findings: [finding], hunks: [] }
    tooWide.add(finding)
    return { from: finding.line - 1, to: finding.line, findings: [finding], hunks: [] }
  }

  const ofFindings = findings.map(stretchOf)
  const starts = new Set(ofFindings.map(({ from }) => from))
  const ofHunks = hunksBetween(lines, fixed)
    .flatMap(lineByLine)
    .map((hunk): Stretch => {
      // Lines that are only inserted go with the faulty line below them, or else with the one above.
      const from = hunk.from < hunk.to || starts.has(hunk.from) ? hunk.from : Math.max(hunk.from - 1, 0)
      return { from, to: Math.max(hunk.to, from + 1), findings: [], hunks: [hunk] }
    })

  return merged([...ofFindings, ...ofHunks]).flatMap(({ from, to, findings: own, hunks }) => {
    if (own.length === 0) return []
    const patches = origins?.slice(from, to) ?? []
    const [first, last] = [hunks[0], hunks.at(-1)]
    const shows = first && last && !own.some((finding) => tooWide.has(finding))
    return {
      file: name,
      patch: patches.reduce((a, b) => (b && (!a || b.index > a.index) ? b : a), undefined),
      quoted: lines
        .slice(from, to)
        .map((line, n) => ({ number: from + n + 1, sign: origins ? (patches[n] ? '+' : ' ') : '', text: line })),
      findings: own.sort((a, b) => a.start - b.start),
      correction: shows ? fixed.slice(first.start - (first.from - from), last.end + (to - last.to)) : undefined,
    }
  })
}
