import type { Page, Span } from '../../src/lint/rule.js'

type Field = 'name' | 'section' | 'date'

const POSITIONS: Readonly<Record<Field, number>> = { name: 0, section: 1, date: 2 }
const FRONT_MATTER_CHARACTERS = 2000

/** Where a finding about the page as a whole belongs: its title line, or else its first line. */
export function titleSpan(page: Page): Span {
  const line = page.calls('TH', 'Dt')[0] ?? page.lines[0]
  return { start: line?.start ?? 0, end: line?.contentEnd ?? 0 }
}

/** One part of the title line as readers see it, and its source; undefined unless the page has one such line, not empty. */
export function titleField(page: Page, field: Field): { value: string; where: Span } | undefined {
  const value = page.document.title[field]
  if (page.language === 'markdown') {
    const head = page.text.slice(0, FRONT_MATTER_CHARACTERS)
    const start = value ? head.indexOf(value, head.search(new RegExp(`^${field}:|\\(`, 'm'))) : -1
    return start === -1 ? undefined : { value, where: { start, end: start + value.length } }
  }
  const [line, another] = page.calls(page.language === 'mdoc' ? 'Dt' : 'TH')
  return line?.args[0] && !another ? { value, where: line.args[POSITIONS[field]] ?? titleSpan(page) } : undefined
}

/** Whether a build fills this in, as it does `@VERSION@`, `%%DATE%%`, `${date}` or `__mansuffix__`. */
export function isPlaceholder(value: string): boolean {
  return /[@%${]|^__/.test(value)
}
