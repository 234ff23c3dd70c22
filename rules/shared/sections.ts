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

const sectionsByTitle = oncePer((page: Page) => {
  const sections = new Map<string, Section>()
  sectionHeadings(page).forEach((heading, index, all) => {
    const title = heading.title.toUpperCase()
    const end = all[index + 1]?.line.start ?? page.text.length
    if (!sections.has(title)) sections.set(title, { heading, start: heading.body.start, end })
  })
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

/** The paragraphs, tags and cells of prose that lie in a span. */
export function paragraphsOf(page: Page, { start, end }: Span): Paragraph[] {
  const { prose } = page
  const indexFrom = (offset: number) =>
    prose.indexFrom(page.lines[lineFrom(page, offset)]?.start ?? page.text.length + 1)
  const paragraphs: Paragraph[] = []
  let from = indexFrom(start)
  for (const piece of prose.text.slice(from, indexFrom(end)).split('\n')) {
    const text = piece.trim()
    if (text) paragraphs.push({ text, from: from + piece.indexOf(text) })
    from += piece.length + 1
  }
  return paragraphs
}
