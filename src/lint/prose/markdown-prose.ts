/** The one walk over a Markdown page's tree that gives its running text. */

import type { Nodes, Text } from 'mdast'
import { indexAt } from '../../document/sorted.js'
import { isBreak, isComment, spanOf } from '../../markdown/nodes.js'
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine } from '../../roff/source.js'
import type { ProseKind } from '../page/types.js'
import { BOLD, CODE, ITALIC, type ProseBuilder, ROMAN, UNKNOWN_TEXT } from './builder.js'
import { CodeComments } from './code-comments.js'

const KINDS: Partial<Record<SourceLine['role'], ProseKind>> = { heading: 'heading', tag: 'tag', 'table-row': 'table' }
const FONTS: Partial<Record<Nodes['type'], number>> = { strong: BOLD, emphasis: ITALIC }
const TEXT_BLOCKS = new Set(['paragraph', 'heading', 'tableCell', 'defListTerm'])
/** A backslash escape, a character reference, or a line end with the indent and quote marks after it. */
const NOT_ITSELF = /\\[!-/:-@[-`{-~]|&#?\w{1,32};|(?:\r\n?|\n)[ \t>]*/g

export class MarkdownProse {
  private readonly source: string
  private readonly lines: readonly SourceLine[]

  constructor(
    parsed: Parsed,
    private readonly builder: ProseBuilder,
  ) {
    this.source = parsed.text
    this.lines = parsed.tree.children
  }

  read(node: Nodes, font = ROMAN): void {
    const { builder } = this
    const { start, end } = spanOf(node)
    if (TEXT_BLOCKS.has(node.type)) {
      if (this.lineAt(start)?.role === 'skipped') return
      this.startText(start)
    }
    builder.font = font
    if (isBreak(node)) this.startText(end)
    else if (node.type === 'text') this.readText(node)
    else if (node.type === 'code') this.readComments(start, end)
    else if (node.type === 'inlineCode') this.readCode(start, end, font)
    else if (node.type === 'link' && this.source[start] === '<') this.literal(start + 1, end - 1, font)
    else if ('children' in node) for (const child of node.children) this.read(child, font | (FONTS[node.type] ?? 0))
    else if (/^(?:html|image|footnoteReference)/.test(node.type) && !isComment(node)) {
      builder.font = CODE
      builder.put(UNKNOWN_TEXT, start, end)
    }
  }

  private lineAt(offset: number): SourceLine | undefined {
    return this.lines[indexAt(this.lines, offset)]
  }

  private startText(offset: number): void {
    this.builder.part()
    this.builder.kind = KINDS[this.lineAt(offset)?.role ?? 'body'] ?? 'text'
  }

  /** The node's value has its escapes resolved and its source has the places, so the two are read side by side. */
  private readText(node: Text): void {
    const { builder, source } = this
    const { value } = node
    const { start, end } = spanOf(node)
    let done = start
    let shown = 0
    for (const { 0: found, index } of source.slice(start, end).matchAll(NOT_ITSELF)) {
      const at = start + index
      const isLineEnd = /^[\r\n]/.test(found)
      let last = at
      while (isLineEnd && last > done && /[ \t]/.test(source.charAt(last - 1))) last--
      builder.copy(done, last)
      shown += last - done
      done = at + found.length
      if (isLineEnd) {
        shown += value.startsWith('\r\n', shown) ? 2 : 1
        if (builder.kind === 'tag') this.startText(done)
        else builder.gap(last, done)
      } else {
        const isLiteral = found[0] === '&' && value.startsWith(found, shown)
        const text = isLiteral ? found : String.fromCodePoint(value.codePointAt(shown) ?? 0xfffc)
        builder.put(text === '\n' ? ' ' : text, at, done)
        shown += text.length
      }
    }
    builder.copy(done, end)
  }

  private readCode(start: number, end: number, font: number): void {
    let ticks = 0
    while (this.source[start + ticks] === '`') ticks++
    this.literal(start + ticks, end - ticks, font)
  }

  private literal(start: number, end: number, font: number): void {
    this.builder.font = font | CODE
    this.builder.put(this.source.slice(start, end).replace(/[\r\n]/g, ' '), start, end)
  }

  private readComments(start: number, end: number): void {
    const { builder } = this
    const comments = new CodeComments({
      builder,
      startLine: () => {},
      read: (words, offset) => builder.copy(offset, offset + words.length),
      endLine: (line, offset) => builder.gap(offset, line.end + line.newline.length),
    })
    const lines = this.lines.slice(indexAt(this.lines, start), indexAt(this.lines, end - 1) + 1)
    for (const line of lines) comments.read(line)
  }
}
