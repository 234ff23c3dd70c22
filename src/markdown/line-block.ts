import type { Paragraph, PhrasingContent } from 'mdast'
import { NO_BREAK_SPACE } from '../document/inline.js'
import { spanOf } from './nodes.js'

/** In pandoc's line block, each line starts with `| ` and keeps its line end and indent. Other paragraphs stay as they are. */
export function withLineBlock(paragraph: Paragraph, source: string): PhrasingContent[] {
  if (!source.startsWith('| ', spanOf(paragraph).start)) return paragraph.children
  return paragraph.children.flatMap((node, index): PhrasingContent | PhrasingContent[] => {
    if (node.type !== 'text') return node
    const lines = (index === 0 ? `\n${node.value}` : node.value).split(/\r?\n\|(?: |(?=[\r\n]|$))/)
    return lines.flatMap((line, number): PhrasingContent[] => {
      if (number === 0) return [{ type: 'text', value: line }]
      const value = line.replace(/^ +/, (indent) => NO_BREAK_SPACE.repeat(indent.length))
      return index === 0 && number === 1 ? [{ type: 'text', value }] : [{ type: 'break' }, { type: 'text', value }]
    })
  })
}
