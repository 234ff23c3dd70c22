/** Finds a page's sections, and the lines and prose in them. */
import type { Heading, Page, SourceLine, Span } from '../../src/lint/rule.js'
import { firstIndex } from './ordering.js'

export function sectionHeadings(page: Page): Heading[] {
  return page.headings.filter((heading) => heading.depth === 1)
}

/** The body of the first section with one of these titles, in any case, with its subsections. */
export function findSection(page: Page, ...titles: string[]): (Span & { heading: Heading }) | undefined {
  const headings = sectionHeadings(page)
  const index = headings.findIndex((heading) => titles.includes(heading.title.toUpperCase()))
  const heading = headings[index]
  return heading && { heading, start: heading.body.start, end: headings[index + 1]?.line.start ?? page.text.length }
}

/** The lines that start in a span and that the formatter acts on. */
export function linesOf(page: Page, { start, end }: Span): SourceLine[] {
  const { lines } = page
  const indexFrom = (offset: number) => firstIndex(lines.length, (index) => (lines[index]?.start ?? 0) >= offset)
  return lines
    .slice(indexFrom(start), indexFrom(end))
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
  const indexFrom = (offset: number) => firstIndex(prose.text.length, (index) => prose.lineAt(index).start >= offset)
  const paragraphs: Paragraph[] = []
  let from = indexFrom(start)
  for (const piece of prose.text.slice(from, indexFrom(end)).split('\n')) {
    const text = piece.trim()
    if (text) paragraphs.push({ text, from: from + piece.indexOf(text) })
    from += piece.length + 1
  }
  return paragraphs
}
