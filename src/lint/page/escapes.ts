/** The escapes of a roff page with their places, and the part of a line that is printed. */
import { indexAt } from '../../document/sorted.js'
import { readEscape } from '../../roff/escapes.js'
import type { Language } from '../../roff/parsed.js'
import type { SourceLine, Span } from '../../roff/source.js'
import { ALTERNATING_FONTS, SINGLE_FONTS } from '../prose/man-calls.js'
import type { Escape, Page } from './types.js'

const OTHER_TEXT_MACROS = ['SH', 'SS', 'SY', 'OP', 'MR', 'UR', 'UE', 'MT', 'ME']
const PRINTS_ARGUMENTS = new Set([...SINGLE_FONTS.keys(), ...ALTERNATING_FONTS.keys(), ...OTHER_TEXT_MACROS])
const UNPRINTED_ROLES = new Set(['definition', 'skipped', 'table-layout', 'equation'])
const NO_ESCAPES: readonly Escape[] = []

export function printedEnd(language: Language, line: SourceLine): number {
  if (UNPRINTED_ROLES.has(line.role)) return line.start
  if (line.type === 'text') return line.contentEnd
  if (line.callee === 'user' || line.callee === 'request') return line.start
  if (language === 'mdoc') return line.name === 'Bl' || line.name === 'Bd' ? line.start : line.contentEnd
  if (line.name === 'IP') return line.args[0]?.end ?? line.start
  return PRINTS_ARGUMENTS.has(line.name) ? line.contentEnd : line.start
}

/** Reads a line's escapes once, when a rule first asks about that line. */
export class Escapes {
  private readonly byLine = new Map<SourceLine, Escape[]>()

  constructor(private readonly page: Page) {}

  within({ start, end }: Span): readonly Escape[] {
    const line = this.page.lineAt(start)
    const all = this.on(line)
    if (start <= line.start && end >= line.contentEnd) return all
    const found: Escape[] = []
    for (let index = indexAt(all, start); index < all.length; index++) {
      const sequence = all[index] as Escape
      if (sequence.end > end) break
      if (sequence.start >= start) found.push(sequence)
    }
    return found
  }

  startingWith(openings: readonly string[]): Escape[] {
    const { page } = this
    const { text } = page
    const found: Escape[] = []
    for (const opening of openings) {
      for (let at = text.indexOf(opening); at !== -1; ) {
        const line = page.lineAt(at)
        at = text.indexOf(opening, Math.max(line.end, at + 1))
        if (line.role === 'definition' || line.role === 'skipped') continue
        for (const sequence of this.on(line)) if (sequence.source.startsWith(opening)) found.push(sequence)
      }
    }
    return openings.length > 1 ? found.sort((a, b) => a.start - b.start) : found
  }

  private on(line: SourceLine): readonly Escape[] {
    const { language } = this.page
    if (line.plain || language === 'markdown') return NO_ESCAPES
    let found = this.byLine.get(line)
    if (found) return found
    found = []
    const { content } = line
    const limit = printedEnd(language, line)
    for (let at = content.indexOf('\\'); at !== -1; ) {
      const { kind, argument, end } = readEscape(content, at)
      const start = line.start + at
      const source = content.slice(at, end)
      found.push({ start, end: line.start + end, kind, argument, source, line, printed: start < limit })
      at = content.indexOf('\\', end)
    }
    this.byLine.set(line, found)
    return found
  }
}
