/** What groff warns of, as the rules that present it need it. */
import type { Page, SourceLine, Span, Warning } from '../../src/lint/rule.js'

export type WarningOf<Kind extends Warning['kind']> = Warning & { kind: Kind }

export function warningsOf<Kind extends Warning['kind']>({ warnings = [] }: Page, ...kinds: Kind[]): WarningOf<Kind>[] {
  return warnings.filter((warning): warning is WarningOf<Kind> => kinds.includes(warning.kind as Kind))
}

/** Where the line itself has this escape, if it has. A string or a macro may have brought it in. */
export function escapeIn(page: Page, { line, nested }: Warning, written: string): Span | undefined {
  return nested ? undefined : page.escapesIn(line).find(({ source }) => source === written)
}

/** How a message starts for a fault that the line brings in from elsewhere. */
export function through({ name, callee }: SourceLine): string {
  return name === 'so' ? 'In the included file, ' : callee === 'user' ? `In .${name}, ` : 'Here '
}
