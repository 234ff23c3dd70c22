import picocolors from 'picocolors'
import { printable } from '../../common/printable.js'
import type { Finding } from '../../lint/types.js'
import { textColumns } from '../../render/text/columns.js'
import { excerpt } from './excerpt.js'
import { caveats, fixAdvice, tally } from './summary.js'
import type { Reporter, ReporterOptions } from './types.js'

const MIN_ROOM = 24

function wrapped(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length && textColumns(longer) <= width) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines
}

export function createReporter({ color, width }: ReporterOptions): Reporter {
  const { bold, dim, red, yellow, cyan } = picocolors.createColors(color)
  const tints = { error: red, warning: yellow, hint: cyan }

  function block(file: string, source: string, finding: Finding): string {
    const { line, column, endLine, endColumn, severity, message, rule, fix } = finding
    const tint = tints[severity]
    const gutter = `${String(line).padStart(5)} | `
    const room = Math.max(width - gutter.length, MIN_ROOM)
    const { text, indent, length } = excerpt(source, column - 1, endLine > line ? source.length : endColumn - 1, room)
    return [
      `${bold(`${file}:${line}:${column}`)}: ${bold(tint(severity))} ${dim(`[${rule}]${fix ? ` (${fix.safety} fix)` : ''}`)}`,
      ...wrapped(printable(message), width - 2).map((part) => `  ${part}`),
      dim(gutter) + text,
      `${dim('| '.padStart(gutter.length))}${' '.repeat(indent)}${tint('^'.repeat(length))}\n\n`,
    ].join('\n')
  }

  return {
    *page({ name, findings, text }) {
      const file = printable(name)
      const lines = text().split('\n')
      for (const finding of findings) yield block(file, lines[finding.line - 1] ?? '', finding)
    },
    end: (totals) =>
      `${[bold(tally(totals)), ...caveats(totals), fixAdvice(totals, width)].filter(Boolean).join('\n')}\n`,
  }
}
