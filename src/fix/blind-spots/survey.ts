/** What the blind spots ask of a page, and the ways in which each reaches from its cause to the edits that it covers. */
import { indexAt } from '../../document/sorted.js'
import type { Edit } from '../../lint/page/types.js'
import type { NestedLine, Parsed } from '../../roff/parsed.js'
import type { SourceLine } from '../../roff/source.js'
import type { Watcher } from './odd-sequences.js'

export interface Survey {
  page: Parsed
  lines: readonly SourceLine[]
  /** Each line of the page, followed by those that it ran. */
  steps: readonly NestedLine[]
  /** For each line, the number of its section or subsection. */
  sections: readonly number[]
}

/** Gives the test of an edit, or nothing if the page is free of this blind spot. */
export type Finder = (survey: Survey) => ((edit: Edit) => boolean) | undefined

export function surveyOf(page: Parsed): Survey {
  const lines = page.tree.children
  let headings = 0
  const sections = lines.map(({ role }, index) =>
    role === 'heading' && lines[index - 1]?.role !== role ? ++headings : headings,
  )
  const own = lines.map((line) => ({ line, cause: line }))
  const steps = [...own, ...(page.nested ?? [])].sort((a, b) => a.cause.start - b.cause.start)
  return { page, lines, steps, sections }
}

export function wholePage(holds: (survey: Survey) => boolean): Finder {
  return (survey) => (holds(survey) ? () => true : undefined)
}

export function onLines(find: (survey: Survey) => ReadonlySet<SourceLine>): Finder {
  return (survey) => {
    const { lines } = survey
    const found = find(survey)
    if (found.size === 0) return undefined
    return ({ start, end }) =>
      lines.slice(indexAt(lines, start), indexAt(lines, Math.max(start, end - 1)) + 1).some((line) => found.has(line))
  }
}

/** The sections of these offsets' lines and of the lines beside them, since only a heading resets the font and margins. */
export function sectionsAround(find: (survey: Survey) => number[]): Finder {
  return onLines((survey) => {
    const { lines, sections } = survey
    const indexes = find(survey).map((offset) => indexAt(lines, offset))
    const doubtful = new Set(indexes.flatMap((index) => sections.slice(Math.max(0, index - 1), index + 2)))
    return new Set(doubtful.size > 0 ? lines.filter((_, index) => doubtful.has(sections[index] ?? 0)) : [])
  })
}

/** The sections around the lines that a watcher doubts. */
export function watched(watcherFor: (survey: Survey) => Watcher): Finder {
  return sectionsAround((survey) => {
    const { steps } = survey
    const watch = watcherFor(survey)
    return steps.filter(({ line }, step) => watch(line, steps[step + 1]?.line)).map(({ cause }) => cause.start)
  })
}
