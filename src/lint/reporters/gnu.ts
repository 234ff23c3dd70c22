import { printable } from '../../input/printable.js'
import type { Reporter } from './types.js'

export function createReporter(): Reporter {
  return {
    page({ name, findings }) {
      const file = printable(name)
      let lines = ''
      for (const { line, column, severity, message, rule } of findings) {
        lines += `${file}:${line}:${column}: ${severity}: ${printable(message)} [${rule}]\n`
      }
      return lines
    },
    end: () => '',
  }
}
