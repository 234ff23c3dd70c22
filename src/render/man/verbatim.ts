import { NO_BREAK_SPACE, plainText } from '../../document/inline.js'
import type { Inline } from '../../document/types.js'
import { escapeText, protectLine } from './escape.js'
import { addRun, fontName, type Run, withEscapes } from './fonts.js'

/** The source of text that is not filled. A font macro would join lines, so fonts are escapes. */
export function verbatimLines(inlines: Inline[]): string[] {
  const lines: Run[][] = [[]]
  const add = (node: Inline): void => {
    if ('children' in node) {
      node.children.forEach(add)
      return
    }
    const font = node.type === 'text' ? fontName({ ...node, code: false }) : 'R'
    for (const [index, value] of plainText([node]).replaceAll(NO_BREAK_SPACE, ' ').split('\n').entries()) {
      if (index > 0) lines.push([])
      addRun(lines.at(-1) ?? [], { font, source: escapeText(value, true) })
    }
  }
  inlines.forEach(add)
  return lines.map((runs) => protectLine(withEscapes(runs).trimEnd()) || '\\&')
}
