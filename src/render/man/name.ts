import { plainText } from '../../document/inline.js'
import type { Inline } from '../../document/types.js'
import { escapeText, protectLine } from './escape.js'
import { lineRuns } from './words.js'

/** An entry of the NAME section in the one form that `mandb` indexes: no fonts, and `\-` after the names. */
export function nameLines(inlines: Inline[]): string[] | undefined {
  const lines: string[] = []
  for (const entry of plainText(inlines).trim().split('\n')) {
    const line = entry.replace(/\s+/g, ' ').trim()
    const dash = / (?:-{1,3}|[–—]) /.exec(line)
    if (!dash) return undefined
    const description = lineRuns([{ type: 'text', value: line.slice(dash.index + dash[0].length) }])
    const names = escapeText(line.slice(0, dash.index), true)
    if (lines.length > 0) lines.push('.br')
    lines.push(protectLine(`${names} \\- ${description.map((run) => run.source).join('')}`))
  }
  return lines
}
