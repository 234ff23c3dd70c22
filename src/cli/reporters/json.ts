import { printableJson } from '../../common/printable.js'
import { fieldsOf } from '../../library/findings.js'
import type { Reporter } from './types.js'

export function createReporter(): Reporter {
  let opened = false
  return {
    *page({ name: file, findings }) {
      for (const finding of findings) {
        yield `${opened ? ',' : '['}\n  ${printableJson({ file, ...fieldsOf(finding) })}`
        opened = true
      }
    },
    end: () => (opened ? '\n]\n' : '[]\n'),
  }
}
