/** Searches the part of the source that readers see, telling characters from the insides of escapes. */
import type { Page, SourceLine, Span } from '../../src/lint/rule.js'
import type { Search } from './matches.js'

/** A character or a whole escape. */
export interface Shown extends Span {
  line: SourceLine
  source: string
}

const everyLine = (_: SourceLine) => true

/** The shown characters and escapes that start where a search stops, on the `wanted` lines. */
export function findShown(page: Page, search: Search, wanted = everyLine): Shown[] {
  const found: Shown[] = []
  const { text } = page
  let line: SourceLine | undefined
  let limit = 0
  let escapes: readonly Span[] = []
  let next = 0
  for (let from = 0, start = search(text, 0); start !== -1; start = search(text, from)) {
    if (!line || start > line.end) {
      line = page.lineAt(start)
      limit = wanted(line) ? page.printedEnd(line) : line.start
      escapes = start < limit ? page.escapesIn(line) : []
      next = 0
    }
    from = start < limit ? start + 1 : Math.max(line.end, start + 1)
    if (start >= limit || (line.type === 'call' && start === line.start)) continue
    while (next < escapes.length && (escapes[next] as Span).end <= start) next++
    const sequence = escapes.at(next)
    if (sequence && sequence.start < start) continue
    const end = sequence?.start === start ? sequence.end : start + 1
    found.push({ start, end, line, source: text.slice(start, end) })
  }
  return found
}

/** A named glyph, spelled as the style has it. */
export const namedGlyph = (page: Page, name: string) =>
  page.style.bracketGlyphs && page.language === 'man' ? `\\[${name}]` : `\\(${name}`
