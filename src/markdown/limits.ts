/** How large and how deep a Markdown page may be. */
import type { Nodes, Root } from 'mdast'
import { spanOf } from './nodes.js'

const MOST_CHARACTERS = 1 << 20
const MOST_LINES = 30_000
/** For blocks and inlines together. */
const DEEPEST = 100

export class LimitPassed extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message)
  }
}

export function sizeLimit(text: string): LimitPassed | undefined {
  const lineEnds = /\r\n?|\n/g
  const start = text.slice(0, MOST_CHARACTERS)
  for (let lines = 1; lineEnds.test(start); lines++) {
    if (lines === MOST_LINES && lineEnds.lastIndex < text.length) {
      return new LimitPassed(`The page has more than ${MOST_LINES} lines of Markdown`, lineEnds.lastIndex)
    }
  }
  if (text.length <= MOST_CHARACTERS) return undefined
  return new LimitPassed('The page has more than 1 MiB of Markdown', MOST_CHARACTERS)
}

/** Ends the tree before the first node that lies too deep for the code that walks it. */
export function cutDeepNodes(root: Root): LimitPassed | undefined {
  const cut = (node: Nodes, depth: number): LimitPassed | undefined => {
    if (depth > DEEPEST) return new LimitPassed('The markup is nested too deeply', spanOf(node).start)
    if (!('children' in node)) return undefined
    for (const [index, child] of node.children.entries()) {
      const limit = cut(child, depth + 1)
      if (!limit) continue
      node.children.length = depth === DEEPEST ? index : index + 1
      return limit
    }
    return undefined
  }
  return cut(root, 0)
}
