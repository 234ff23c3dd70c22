import type { Page, SourceLine } from '../../src/lint/rule.js'

export const ALTERNATING_MACROS = ['BI', 'BR', 'IB', 'IR', 'RB', 'RI'] as const
export const FONT_MACROS: ReadonlySet<string> = new Set(['B', 'I', 'SB', 'SM', ...ALTERNATING_MACROS])

/** The calls of these macros of the man package, less those that the page defines itself. */
export function standardCalls(page: Page, ...names: string[]): SourceLine[] {
  return page.calls(...names).filter((line) => line.callee !== 'user')
}

/** Text as one macro argument. */
export const asArgument = (text: string) => (/[ "]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

/** What must stand before this text for it to start a text line. */
export const guardFor = (text: string) => (/^[.' ]|^T\}/.test(text) ? '\\&' : '')
