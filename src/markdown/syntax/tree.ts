/** The tree of blocks as it grows: which containers are open, and where each block ends. */
import type {
  Blockquote,
  FootnoteDefinition,
  Heading,
  ListItem,
  Nodes,
  Paragraph,
  Root,
  RootContent,
  TableCell,
} from 'mdast'
import type { DefListDescriptionNode, DefListTermNode } from 'mdast-util-definition-list'
import type { Span } from '../../roff/source.js'
import { LimitPassed, MAX_CONTAINERS } from '../limits.js'
import { spanOf } from '../nodes.js'
import type { Line } from './line.js'
import type { Source } from './source.js'

export type TextBlock = Paragraph | Heading | TableCell | DefListTermNode
type Holder = Root | Blockquote | ListItem | FootnoteDefinition | DefListDescriptionNode

export interface Container {
  node: Holder
  /** The list of which it is an item. */
  list?: Nodes
  /** Takes the container's mark or indent from a line; false if the line lacks it. */
  continues(line: Line): boolean
}

export class Tree {
  readonly root: Root
  /** The blocks whose running text is still to be parsed, with its lines. */
  readonly unread = new Map<TextBlock, readonly Span[]>()
  readonly open: Container[]

  constructor(private readonly source: Source) {
    this.root = {
      type: 'root',
      children: [],
      position: source.position(source.lines[0]?.start ?? 0, source.text.length),
    }
    this.open = [{ node: this.root, continues: () => true }]
  }

  /** The blocks in the open container at a depth, or in the innermost. */
  blocks(depth = this.open.length): RootContent[] {
    return (this.open[depth - 1]?.node ?? this.root).children
  }

  add(node: RootContent): void {
    this.blocks().push(node)
  }

  withText<Node extends TextBlock>(node: Node, lines: readonly Span[]): Node {
    this.unread.set(node, lines)
    return node
  }

  enter(container: Container): void {
    if (this.open.length > MAX_CONTAINERS) {
      throw new LimitPassed('Lists and quotes are nested too deeply', spanOf(container.node).start)
    }
    this.open.push(container)
  }

  /** Leaves `depth` containers open. */
  leave(depth: number): void {
    while (this.open.length > depth) {
      const { node, list } = this.open.pop() as Container
      this.extend(node, spanOf(node.children.at(-1) ?? node).end)
      if (node.type === 'listItem')
        node.spread = node.children.some((child, index) => hasGap(node.children[index - 1], child))
      if (list) this.extend(list, spanOf(node).end)
      if (list?.type === 'list') list.spread ||= hasGap(list.children.at(-2), node)
    }
  }

  extend(node: Nodes, end: number): void {
    if (node.position && end > spanOf(node).end) node.position.end = this.source.point(end)
  }
}

/** Whether blank lines stand between two nodes. */
export function hasGap(before: Nodes | undefined, after: Nodes): boolean {
  return before !== undefined && (after.position?.start.line ?? 0) - (before.position?.end.line ?? 0) > 1
}
