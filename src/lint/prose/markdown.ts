/** How Markdown pages are read and rewritten. Only the types of mdast are imported, so lint loads no Markdown parser. */

import type { Nodes, Text } from 'mdast'
import { oneLine } from '../../document/inline.js'
import { indexAt } from '../../document/sorted.js'
import type { Block, Section } from '../../document/types.js'
import { spanOf, textOf, titleOf } from '../../markdown/nodes.js'
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Page } from '../page/types.js'
import { continuationIndent } from '../readers/markdown-edits.js'
import type { Dialect, HeadingLine } from './dialect.js'
import { MarkdownProse } from './markdown-prose.js'

/** At the start of a line these open a list, a quote, a heading, a definition or a rule. */
const BLOCK_MARK = /\d{1,9}[.)](?!\S)|[-+*:](?!\S)|[>|]|#(?=#{0,5}(?!\S))|[-=*_](?=[-=*_ \t|:]{0,200}$)|~(?=~~)/my

export const markdownDialect: Dialect = {
  readProse(parsed, builder) {
    if (parsed.mdast) new MarkdownProse(parsed, builder).read(parsed.mdast)
  },
  headings,
  write,
  breakLine,
}

function headings({ mdast, tree, document }: Parsed): HeadingLine[] {
  const found: HeadingLine[] = []
  const open: number[] = []
  for (const node of mdast?.children ?? []) {
    const whole = spanOf(node)
    const line = tree.children[indexAt(tree.children, whole.start)]
    if (node.type !== 'heading' || line?.role !== 'heading') continue
    while ((open.at(-1) ?? 0) >= node.depth) open.pop()
    const children = titleOf(node)
    const { start } = spanOf(children[0] ?? node)
    const { end } = spanOf(children.at(-1) ?? node)
    const title = textOf({ ...node, children })
      .replace(/\s+/g, ' ')
      .trim()
    found.push({ depth: open.push(node.depth), title, line, start, end, after: whole.end })
  }
  // The sections that the title stands for, such as ronn's NAME, are placed at the title.
  const line = tree.children.find(({ role, state }) => role === 'skipped' || state.section === 'NAME')
  const written = new Set(found.map(({ title }) => title.toUpperCase()))
  const implied = document.children.filter(isSection).flatMap(({ heading }): HeadingLine[] => {
    const title = oneLine(heading)
    if (!line || written.has(title) || (title !== 'NAME' && title !== 'DESCRIPTION')) return []
    return [{ depth: 1, title, line, start: line.start, end: line.end, after: line.start }]
  })
  return implied.concat(found)
}

const isSection = (block: Block): block is Section => block.type === 'section'

/** The nodes that hold the span, from the root down. */
function pathTo({ mdast }: Parsed, { start, end }: Span): Nodes[] {
  const path: Nodes[] = []
  for (let node: Nodes | undefined = mdast; node; ) {
    path.push(node)
    const children: Nodes[] = 'children' in node ? node.children : []
    let low = 0
    for (let high = children.length; low < high; ) {
      const middle = (low + high) >> 1
      if (spanOf(children[middle] as Nodes).end < end) low = middle + 1
      else high = middle
    }
    // An empty span between two nodes belongs to the one that is text.
    const holders = children.slice(low, low + 2).filter((child) => spanOf(child).start <= start)
    node = holders.find((child): child is Text => child.type === 'text') ?? holders[0]
  }
  return path
}

function write(parsed: Parsed, line: SourceLine, span: Span, plain: string): Edit[] | undefined {
  const holder = pathTo(parsed, span).at(-1)?.type
  if (holder === 'code') return [{ ...span, text: plain }]
  if (holder !== 'text') return undefined
  const text = plain.replace(/[\\`*[\]<|]|&(?=#?\w+;)|\b_|_\b/g, '\\$&').replaceAll('\u00a0', '&nbsp;')
  const opensLine = span.start - line.start < 200 && /^[\s>]*$/.test(parsed.text.slice(line.start, span.start))
  const opensBlock = opensLine && matchAt(BLOCK_MARK, text + parsed.text.slice(span.end, span.end + 200), 0)
  return opensBlock ? undefined : [{ ...span, text }]
}

function breakLine(page: Page, line: SourceLine, span: Span): Edit[] | undefined {
  const path = pathTo(page, span)
  const paragraph = path.find((node) => node.type === 'paragraph')
  if (line.role !== 'body' || !paragraph || path.at(-1)?.type !== 'text') return undefined
  // The new line starts below the text of this one, as far as the converters allow.
  const { start } = spanOf(paragraph)
  const prefix = start >= line.start ? page.text.slice(line.start, start) : (/^[ \t>]*/.exec(line.value)?.[0] ?? '')
  const indent = continuationIndent(page, line, prefix.replace(/[^\t>]/g, ' '))
  return [{ ...span, text: (line.newline || page.lines[0]?.newline || '\n') + indent }]
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at
  return pattern.exec(text)?.[0]
}
