/** Questions about escapes that several rules ask. */
import type { Escape, Page, Span } from '../../src/lint/rule.js'

/** No real escape is longer, and the limit keeps a search short on an endless line. */
const MAX_ESCAPE_LENGTH = 80

export function escapeAt(page: Page, start: number): Escape | undefined {
  const [first] = page.text[start] === '\\' ? page.escapesIn({ start, end: start + MAX_ESCAPE_LENGTH }) : []
  return first?.start === start ? first : undefined
}

export function escapeBefore(page: Page, end: number): Escape | undefined {
  const start = Math.max(page.lineAt(end).start, end - MAX_ESCAPE_LENGTH)
  const last = page.escapesIn({ start, end }).at(-1)
  return last?.end === end ? last : undefined
}

/** Whether a stretch of one line has an escape of any of these kinds, given as one string. */
export function hasEscape(page: Page, span: Span, kinds: string): boolean {
  return page.escapesIn(span).some(({ kind }) => kind !== '' && kinds.includes(kind))
}

export const isFontChange = (sequence: Escape | undefined): sequence is Escape => sequence?.kind === 'f'

/** `\fP`, `\f[]` or `\fR`. */
export const endsFont = ({ kind, argument }: Escape) => kind === 'f' && ['', 'P', 'R'].includes(argument)

/** The source of a stretch of one line, less its escapes or just those that pass a test. */
export function withoutEscapes(page: Page, span: Span, test = (_: Escape) => true): string {
  let kept = ''
  let done = span.start
  for (const sequence of page.escapesIn(span)) {
    if (!test(sequence)) continue
    kept += page.text.slice(done, sequence.start)
    done = sequence.end
  }
  return kept + page.text.slice(done, span.end)
}
