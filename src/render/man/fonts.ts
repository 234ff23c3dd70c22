/** Runs of text in several fonts, as a font macro where one will do, else with escapes. */
import type { Font } from '../../document/types.js'
import { argument, protectLine } from './escape.js'

export type FontName = 'R' | 'B' | 'I' | 'BI'

/** Roff source in one font. */
export interface Run {
  font: FontName
  source: string
}

/** A terminal has no constant-width font to change to, and manuals set literal text in bold. */
export function fontName({ bold, italic, code }: Font): FontName {
  if (italic) return bold ? 'BI' : 'I'
  return bold || code ? 'B' : 'R'
}

export function addRun(runs: Run[], { font, source }: Run): void {
  const last = runs.at(-1)
  if (last?.font === font) last.source += source
  else if (source) runs.push({ font, source })
}

export function withEscapes(runs: readonly Run[], base: FontName = 'R'): string {
  let source = ''
  let current = base
  for (const run of runs) {
    source += run.font === current ? run.source : `\\f[${run.font}]${run.source}`
    current = run.font
  }
  // groff 1.23 ignores a change of font after \c.
  return current === base ? source : source.replace(/(?:\\c)?$/, `\\f[${base}]$&`)
}

/** One line of source. */
export function fontLine(runs: readonly Run[]): string {
  return fontMacro(runs) ?? fontMacro(withSpacesAbsorbed(runs)) ?? protectLine(withEscapes(runs))
}

function fontMacro(runs: readonly Run[]): string | undefined {
  const [first, second] = runs
  if (!first || (first.font === 'R' && !second)) return undefined
  const alternates = runs.every(({ font }, index) => font !== 'BI' && font === runs[index % 2]?.font)
  return alternates
    ? `.${first.font}${second?.font ?? ''} ${runs.map((run) => argument(run.source)).join(' ')}`
    : undefined
}

/** A space looks the same in bold, so `-o FILE` needs only two fonts. */
function withSpacesAbsorbed(runs: readonly Run[]): Run[] {
  const result: Run[] = []
  for (const run of runs) addRun(result, run.source.trim() ? run : { ...run, font: 'B' })
  return result
}
