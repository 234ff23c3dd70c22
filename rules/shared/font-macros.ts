import type { Page, SourceLine } from '../../src/lint/rule.js'

export const ALTERNATING_MACROS = ['BI', 'BR', 'IB', 'IR', 'RB', 'RI'] as const
export const FONT_MACROS: ReadonlySet<string> = new Set(['B', 'I', 'SB', 'SM', ...ALTERNATING_MACROS])

/** A text line, or a call that sets its arguments as text. */
export const isText = (line: SourceLine | undefined) => line?.type === 'text' || FONT_MACROS.has(line?.name ?? '')

/** The calls of these macros, name by name, less those that the page defines itself. */
export function standardCalls(page: Page, ...names: string[]): SourceLine[] {
  return standardCallsWhere(page, names, () => true)
}

/** Those of them that pass a test. */
export function standardCallsWhere(page: Page, names: readonly string[], test: (line: SourceLine) => boolean) {
  const found: SourceLine[] = []
  for (const name of names)
    for (const line of page.calls(name)) if (test(line) && line.callee !== 'user') found.push(line)
  return found
}

/** Text as one macro argument. */
export const asArgument = (text: string) => (/[ "]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

/** What must stand before this text for it to start a text line. */
export const guardFor = (text: string) => (/^[.' ]|^T\}/.test(text) ? '\\&' : '')
