import type { Node } from 'unist'
import type { VFile } from 'vfile'
import { type LintOptions, lint } from '../library/lint.js'

export const SOURCE = 'manwright'

const FATAL = { error: true, warning: false, hint: undefined }

/** Rules look at the file's text, not at the tree, so this works after remark-parse too. */
export function manLint(options?: LintOptions): (tree: Node, file: VFile) => undefined {
  return (_tree, file) => {
    const findings = lint(String(file), { name: file.path, ...options })
    for (const { line, column, endLine, endColumn, rule, severity, message } of findings) {
      // manParse has told of a limit already.
      if (rule === 'incomplete' && file.messages.some(({ reason }) => reason === message)) continue
      const place = { start: { line, column }, end: { line: endLine, column: endColumn } }
      file.message(message, { place, ruleId: rule, source: SOURCE }).fatal = FATAL[severity]
    }
  }
}
