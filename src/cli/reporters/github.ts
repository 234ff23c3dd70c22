/** Workflow commands, which GitHub Actions shows as annotations. */
import { appendFileSync } from 'node:fs'
import { causeOf } from '../../common/errors.js'
import { printable } from '../../common/printable.js'
import type { Finding } from '../../lint/types.js'
import { warn } from '../output.js'
import { kindOf } from './by-rule.js'
import { JobSummary } from './job-summary.js'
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

function appendSummary(file: string, markdown: string): void {
  try {
    appendFileSync(file, markdown)
  } catch (error) {
    warn(`${file}: cannot write the job summary: ${causeOf(error)}`)
  }
}

export function createReporter(): Reporter {
  const summaryFile = process.env.GITHUB_STEP_SUMMARY
  const summary = new JobSummary()
  // GitHub shows the first ten warnings, so those about style wait for the others.
  let style = ''
  return {
    *page({ name, findings }) {
      for (const finding of findings) {
        if (summaryFile) summary.add(name, finding)
        if (kindOf(finding) === 'style') style += annotation(name, finding)
        else yield annotation(name, finding)
      }
    },
    end(totals) {
      if (summaryFile) appendSummary(summaryFile, summary.markdown(totals))
      return totals.failures.map((message) => `::error title=manwright::${escapeData(message)}\n`).join('') + style
    },
  }
}
