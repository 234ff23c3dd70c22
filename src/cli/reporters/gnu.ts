import { printable } from '../../common/printable.js'
import type { Reporter } from './types.js'

export function createReporter(): Reporter {
  return {
    *page({ name, findings }) {
      const file = printable(name)
      for (const { line, column, severity, message, rule } of findings) {
        yield `${file}:${line}:${column}: ${severity}: ${printable(message)} [${rule}]\n`
      }
    },
    end: () => '',
  }
}
