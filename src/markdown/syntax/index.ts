/**
 * From text to mdast, in time that grows in step with the text. The dialect is CommonMark with front matter, tables,
 * footnotes and definition lists; only `<!` opens an HTML block, or a line such as `<file>` would swallow what follows.
 */
import type { Root } from 'mdast'
import { LimitPassed, sizeLimit } from '../limits.js'
import { BlockParser } from './blocks.js'
import { parseInlines } from './inlines.js'
import { Source } from './source.js'

/** The tree of the text, or of its lines before the one that passes a limit. Offsets count from the text's start. */
export function readTree(text: string): { root: Root; limit: LimitPassed | undefined } {
  const limit = sizeLimit(text)
  try {
    return { root: treeBefore(text, limit), limit }
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error
    return { root: treeBefore(text, error), limit: error }
  }
}

function treeBefore(text: string, limit: LimitPassed | undefined): Root {
  const kept = limit ? text.slice(0, limit.offset) : text
  const end = limit ? Math.max(kept.lastIndexOf('\n'), kept.lastIndexOf('\r')) + 1 : text.length
  const source = new Source(kept.slice(0, end).replaceAll('\0', '\ufffd'))
  const { root, unread, labels } = new BlockParser(source).parse()
  // A link may be defined below its use, so running text comes second.
  for (const [node, lines] of unread) node.children = parseInlines(source.passage(lines), labels, node.type)
  return root
}
