import type { Element, ElementContent } from 'hast'
import type { Text } from '../document/types.js'
import { classes, element, textNode } from '../render/html/nodes.js'
import type { DocumentDiff, Excerpt, Span } from './types.js'

/** Deeper excerpts stand at this depth, so that a style sheet can name every class. */
const DEEPEST = 3

/**
 * A `section` for each section that differs, with its name in a heading of this level, `ins` and `del` around the
 * words, `small.note` for remarks, and the classes `depth-1` to `depth-3` on what stands under a term or subheading.
 */
export function diffToHast(diff: DocumentDiff, headingLevel = 2): Element[] {
  return diff.map(({ heading, excerpts }) =>
    element('section', classes('change'), [element(`h${headingLevel}`, {}, spanNodes(heading)), ...blocks(excerpts)]),
  )
}

function blocks(excerpts: Excerpt[]): Element[] {
  const result: Element[] = []
  for (const [index, { depth, literal, spans }] of excerpts.entries()) {
    const previous = excerpts[index - 1]
    if (literal && previous?.literal && previous.depth === depth) result.at(-1)?.children.push(textNode('\n'))
    else result.push(element(literal ? 'pre' : 'p', classes(depth > 0 && `depth-${Math.min(depth, DEEPEST)}`)))
    for (const node of spanNodes(spans)) result.at(-1)?.children.push(node)
  }
  return result
}

function spanNodes(spans: Span[]): ElementContent[] {
  return spans.flatMap(({ kind, lead, runs }) => {
    const content = runs.map(fontNode)
    if (kind === 'same') return [textNode(lead), ...content]
    if (kind === 'note') return [textNode(lead), element('small', classes('note'), content)]
    return [textNode(lead), element(kind === 'added' ? 'ins' : 'del', {}, content)]
  })
}

function fontNode({ value, bold, italic, code, shift }: Text): ElementContent {
  const tags = [italic && 'i', bold && 'b', code && 'code', shift && (shift === 'super' ? 'sup' : 'sub')]
  return tags.reduce<ElementContent>((node, tag) => (tag ? element(tag, {}, [node]) : node), textNode(value))
}
