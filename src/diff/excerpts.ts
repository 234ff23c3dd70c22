/** Picks what is worth showing of a section's merged lines: the changes, and enough around them to find the place. */
import { text } from '../document/inline.js'
import { type MergedLine, marksOf, note } from './merge.js'
import type { Excerpt, Span } from './types.js'
import { addRun } from './words.js'

/** Unchanged characters kept on each side of a change, rounded up to whole words. */
const CONTEXT = 50
const ELLIPSIS: Span = { kind: 'same', lead: ' ', runs: [text('…')] }

export function excerptsOf(lines: MergedLine[]): Excerpt[] {
  const excerpts: Excerpt[] = []
  const labels: MergedLine[] = []
  const shown = new Set<MergedLine>()
  for (const line of lines) {
    const { kind, indent } = line.layout
    while ((labels.at(-1)?.layout.indent ?? -Infinity) >= indent) labels.pop()
    if (line.remark || line.marks.some((mark) => mark.kind !== 'same')) {
      for (const [depth, each] of [...labels, line].entries()) {
        if (!shown.has(each)) excerpts.push(excerpt(each, depth))
        shown.add(each)
      }
    }
    if (kind === 'term' || kind === 'subheading') labels.push(line)
  }
  return excerpts
}

function excerpt(line: MergedLine, depth: number): Excerpt {
  const { layout, remark } = line
  const marks = marksOf(line)
  const literal = layout.kind === 'example'
  const spans = joined(literal ? marks : abridged(marks))
  return { depth, literal, spans: remark ? [...spans, note(remark)] : spans }
}

function abridged(marks: Span[]): Span[] {
  const changes = marks.some(({ kind }) => kind !== 'same')
  const after = nearChange(marks, !changes)
  const before = nearChange(marks.toReversed(), false).reverse()
  const isNear = (index: number) => after[index] || before[index]
  return marks.flatMap((mark, index) => {
    if (isNear(index) || (index > 0 && isNear(index - 1) && isNear(index + 1))) return [mark]
    return index === 0 || isNear(index - 1) ? [ELLIPSIS] : []
  })
}

/** For each word, whether a change, or else the start if `fromStart`, comes shortly before it. */
function nearChange(marks: Span[], fromStart: boolean): boolean[] {
  let left = fromStart ? CONTEXT : 0
  return marks.map(({ kind, lead, runs }) => {
    const isNear = kind !== 'same' || left > 0
    left = kind === 'same' ? runs.reduce((rest, { value }) => rest - value.length, left - lead.length) : CONTEXT
    return isNear
  })
}

function joined(marks: Span[]): Span[] {
  const spans: Span[] = []
  for (const { kind, lead, runs } of marks) {
    let span = spans.at(-1)
    if (span?.kind === kind) addRun(span.runs, text(lead, span.runs.at(-1)))
    else {
      const replaces = kind === 'added' && span?.kind === 'removed'
      span = { kind, lead: span && !replaces ? lead : '', runs: [] }
      spans.push(span)
    }
    for (const run of runs) addRun(span.runs, run)
  }
  return spans
}
