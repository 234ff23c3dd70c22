/** How large and how deep a Markdown page may be. */
import type { Nodes, Root } from 'mdast'
import { spanOf } from './nodes.js'

const MAX_CHARACTERS = 1 << 20
const MAX_LINES = 30_000
/** For blocks and inlines together. */
const DEEPEST = 100
const MAX_COLUMNS = 100
/** Lists and quotes within one another. */
export const MAX_CONTAINERS = 40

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
  const start = text.slice(0, MAX_CHARACTERS)
  for (let lines = 1; lineEnds.test(start); lines++) {
    if (lines === MAX_LINES && lineEnds.lastIndex < text.length) {
      return new LimitPassed(`The page has more than ${MAX_LINES} lines of Markdown`, lineEnds.lastIndex)
    }
  }
  if (text.length <= MAX_CHARACTERS) return undefined
  return new LimitPassed('The page has more than 1 MiB of Markdown', MAX_CHARACTERS)
}

/** Ends the tree before the first node that lies too deep, or too far along a table's row. */
export function cutAtLimit(root: Root): LimitPassed | undefined {
  const cut = (node: Nodes, depth: number): LimitPassed | undefined => {
    if (!('children' in node)) return undefined
    for (const [index, child] of node.children.entries()) {
      const cause = causeAt(node, depth, index)
      const limit = cause ? new LimitPassed(cause, spanOf(child).start) : cut(child, depth + 1)
      if (!limit) continue
      node.children.length = cause ? index : index + 1
      return limit
    }
    return undefined
  }
  return cut(root, 0)
}

function causeAt(parent: Nodes, depth: number, index: number): string | undefined {
  if (depth === DEEPEST) return 'The markup is nested too deeply'
  return parent.type === 'tableRow' && index === MAX_COLUMNS
    ? `A table has more than ${MAX_COLUMNS} columns`
    : undefined
}
