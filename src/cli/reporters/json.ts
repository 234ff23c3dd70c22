import { printableJson } from '../../common/printable.js'
import type { Reporter } from './types.js'

export function createReporter(): Reporter {
  let opened = false
  return {
    *page({ name: file, findings }) {
      for (const { line, column, endLine, endColumn, rule, severity, message, fix } of findings) {
        const row = { file, line, column, endLine, endColumn, rule, severity, message, fix: fix?.safety ?? null }
        yield `${opened ? ',' : '['}\n  ${printableJson(row)}`
        opened = true
      }
    },
    end: () => (opened ? '\n]\n' : '[]\n'),
  }
}
