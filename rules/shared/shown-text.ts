/** Searches the part of the source that readers see, telling characters from the insides of escapes. */
import { type Page, readEscape, type SourceLine, type Span } from '../../src/lint/rule.js'
import { FONT_MACROS } from './font-macros.js'
import type { Search } from './matches.js'

const ALL_SHOWN = new Set([...FONT_MACROS, 'SH', 'SS', 'SY', 'OP', 'MR', 'UR', 'UE', 'MT', 'ME'])
const UNSHOWN_ROLES = new Set(['definition', 'skipped', 'table-layout', 'equation'])

/** Where the printed text of a line ends; at its start if it prints none. Measurements are not text. */
function shownEnd(page: Page, line: SourceLine): number {
  if (UNSHOWN_ROLES.has(line.role)) return line.start
  if (line.type === 'text') return line.contentEnd
  if (line.callee === 'user' || line.callee === 'request') return line.start
  if (page.language === 'mdoc') return line.name === 'Bl' || line.name === 'Bd' ? line.start : line.contentEnd
  if (line.name === 'IP') return line.args[0]?.end ?? line.start
  return ALL_SHOWN.has(line.name) ? line.contentEnd : line.start
}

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
  // Escapes are read once each, from the line's start up to `read`.
  let read = 0
  let backslash = -1
  for (let from = 0, start = search(text, 0); start !== -1; start = search(text, from)) {
    if (!line || start > line.end) {
      line = page.lineAt(start)
      limit = wanted(line) ? shownEnd(page, line) : line.start
      read = 0
      backslash = line.plain ? -1 : line.value.indexOf('\\')
    }
    from = start < limit ? start + 1 : Math.max(line.end, start + 1)
    if (start >= limit || (line.type === 'call' && start === line.start)) continue
    const column = start - line.start
    let last = -1
    while (backslash !== -1 && backslash <= column) {
      last = backslash
      read = readEscape(line.value, backslash).end
      backslash = line.value.indexOf('\\', read)
    }
    if (column < read && last !== column) continue
    const end = last === column ? line.start + read : start + 1
    found.push({ start, end, line, source: text.slice(start, end) })
  }
  return found
}

/** A named glyph, spelled as the style has it. */
export const namedGlyph = (page: Page, name: string) =>
  page.style.bracketGlyphs && page.language === 'man' ? `\\[${name}]` : `\\(${name}`
