/** Finds a page's sections, and the lines and prose in them. */
import type { Heading, Page, SourceLine, Span } from '../../src/lint/rule.js'
import { oncePer } from './once.js'

export const sectionHeadings = oncePer((page: Page): readonly Heading[] =>
  page.headings.filter(({ depth }) => depth === 1),
)

/** The span is the body, with its subsections. */
interface Section extends Span {
  heading: Heading
}

/** The first section of each title, which is given in capitals. */
export const sectionsByTitle = oncePer((page: Page): ReadonlyMap<string, Section> => {
  const sections = new Map<string, Section>()
  const all = sectionHeadings(page)
  for (let index = 0; index < all.length; index++) {
    const heading = all[index] as Heading
    const title = heading.title.toUpperCase()
    const end = index + 1 < all.length ? (all[index + 1] as Heading).line.start : page.text.length
    if (!sections.has(title)) sections.set(title, { heading, start: heading.body.start, end })
  }
  return sections
})

/** The first section that has this title, in any case. */
export function findSection(page: Page, title: string): Section | undefined {
  return sectionsByTitle(page).get(title)
}

/** The index of the first line that starts at `offset` or later. */
function lineFrom(page: Page, offset: number): number {
  const index = page.indexAt(offset)
  return (page.lines[index]?.start ?? offset) < offset ? index + 1 : index
}

/** The lines that start in a span and that the formatter acts on. */
export function linesOf(page: Page, { start, end }: Span): SourceLine[] {
  return page.lines
    .slice(lineFrom(page, start), lineFrom(page, end))
    .filter((line) => line.type !== 'comment' && line.role !== 'definition' && line.role !== 'skipped')
}

export interface Paragraph {
  text: string
  /** Where it starts in `prose.text`. */
  from: number
}

function proseFrom(page: Page, offset: number): number {
  return page.prose.indexFrom(page.lines.at(lineFrom(page, offset))?.start ?? page.text.length + 1)
}

/** The paragraphs, tags and cells of prose that lie in a span. */
export function paragraphsOf(page: Page, { start, end }: Span): Paragraph[] {
  const { prose } = page
  const { text } = prose
  const stop = proseFrom(page, end)
  const paragraphs: Paragraph[] = []
  for (let from = proseFrom(page, start); from < stop; ) {
    const next = text.indexOf('\n', from)
    const to = next === -1 ? stop : Math.min(next, stop)
    const rest = text.slice(from, to).trimStart()
    if (rest) paragraphs.push({ text: rest.trimEnd(), from: to - rest.length })
    from = to + 1
  }
  return paragraphs
}
