import { printableJson } from '../../input/printable.js'
import type { Reporter } from './types.js'

export function createReporter(): Reporter {
  let opened = false
  return {
    page({ name: file, findings }) {
      const rows = findings.map(({ line, column, endLine, endColumn, rule, severity, message, fix }) =>
        printableJson({ file, line, column, endLine, endColumn, rule, severity, message, fix: fix?.safety ?? null }),
      )
      const lead = opened ? ',' : '['
      opened = true
      return `${lead}\n  ${rows.join(',\n  ')}`
    },
    end: () => (opened ? '\n]\n' : '[]\n'),
  }
}
