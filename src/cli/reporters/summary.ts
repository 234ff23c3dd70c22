import { counted, withCommas } from '../../common/counted.js'
import { printable } from '../../common/printable.js'
import type { Totals } from './types.js'

export function findingCount({ error, warning, hint }: Totals): number {
  return error + warning + hint
}

export function tally(totals: Totals): string {
  const kinds = (['error', 'warning', 'hint'] as const).filter((severity) => totals[severity])
  const found = kinds.map((severity) => counted(totals[severity], severity)).join(', ')
  const known = totals.known ? `, apart from ${withCommas(totals.known)} in the baseline` : ''
  return `Checked ${counted(totals.pages, 'page')}: ${found || 'no findings'}${known}.`
}

/** What the tally leaves out, a line for each. The messages about failures may have scrolled away. */
export function caveats({ generated, failures }: Totals): string[] {
  return [
    generated > 0 &&
      `${counted(generated, 'generated page')} got only basic checks and no fix; see --include-generated.`,
    failures.length > 0 && `The run is incomplete: see ${counted(failures.length, 'failure')} above.`,
  ].filter((line) => line !== false)
}

/** What `fix` would do about the findings; empty if nothing. A long command gets a line of its own. */
export function fixAdvice({ safe, unsafe, fixCommand }: Totals, width: number): string {
  if (!safe && !unsafe) return ''
  if (!fixCommand) return `Add --format review for a reply that corrects ${withCommas(safe + unsafe)} of them.`
  const command = `"${printable(fixCommand)}${safe ? '' : ' --unsafe'}"`
  const more = unsafe ? `, and ${withCommas(unsafe)} more with --unsafe` : ''
  const effect = safe
    ? `would mend ${withCommas(safe)}${more}.`
    : `would mend ${withCommas(unsafe)}; add --diff to see how.`
  return command + (command.length + effect.length < width ? ' ' : '\n') + effect
}
