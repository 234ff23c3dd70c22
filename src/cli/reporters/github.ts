/** Workflow commands, which GitHub Actions shows as annotations. */
import { printable } from '../../common/printable.js'
import type { Finding } from '../../lint/types.js'
import type { Reporter } from './types.js'

const COMMANDS = { error: 'error', warning: 'warning', hint: 'notice' } as const

const escapeData = (text: string) => printable(text.replace(/[%\r\n]/g, encodeURIComponent))
const escapeProperty = (text: string) => escapeData(text).replace(/[:,]/g, encodeURIComponent)

function annotation(file: string, { line, column, endLine, endColumn, rule, severity, message }: Finding): string {
  // GitHub takes columns only for an annotation on one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : ''
  const title = escapeProperty(`manwright (${rule})`)
  // The log shows the message alone, so it names the place too.
  const data = escapeData(`${file}:${line}:${column}: ${message}`)
  const place = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns}`
  return `::${COMMANDS[severity]} ${place},title=${title}::${data}\n`
}

export function createReporter(): Reporter {
  return {
    *page({ name, findings }) {
      for (const finding of findings) yield annotation(name, finding)
    },
    end: ({ failures }) => failures.map((message) => `::error title=manwright::${escapeData(message)}\n`).join(''),
  }
}
