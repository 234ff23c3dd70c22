import { lastAtMost } from '../../document/sorted.js'
import type { Page } from './types.js'

type Locator = (offset: number) => { line: number; column: number }

/** The offset at which each physical line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}

/** Turns offsets in `text` into lines and columns, both from 1. */
export function locator(text: string): Locator {
  const starts = lineStarts(text)
  return (offset) => {
    const index = lastAtMost(starts, offset)
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 }
  }
}

/** The same for a parsed page, whose lines know their numbers unless they are continued. */
export function pageLocator(page: Pick<Page, 'text' | 'lines' | 'indexAt'>): Locator {
  const { lines } = page
  let byText: Locator | undefined
  return (offset) => {
    const index = page.indexAt(offset)
    const line = index > 0 && index + 1 < lines.length ? lines[index] : undefined
    if (line && lines[index + 1]?.line === line.line + 1) return { line: line.line, column: offset - line.start + 1 }
    byText ??= locator(page.text)
    return byText(offset)
  }
}
