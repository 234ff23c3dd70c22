/** The source tree of a Markdown page: its physical lines, each marked with what it turned out to be. */

import type { Nodes, Root } from 'mdast'
import { oneLine } from '../document/inline.js'
import { indexAt } from '../document/sorted.js'
import { type LineState, type Role, SourceLine, type SourceTree, START_STATE } from '../roff/source.js'
import type { Reading } from './document.js'
import { descendants, isComment, spanOf } from './nodes.js'

/** Past `end`, where the page passed a limit, the text stays in one piece. */
export function sourceTreeOf(text: string, end: number): SourceTree {
  const byteOrderMark = text.startsWith('\ufeff')
  const children: SourceLine[] = []
  for (let start = byteOrderMark ? 1 : 0; start < text.length; ) {
    const feed = start > end ? -1 : text.indexOf('\n', start)
    const newline = feed < 0 ? '' : feed > start && text[feed - 1] === '\r' ? '\r\n' : '\n'
    const next = feed < 0 ? text.length : feed + 1
    const value = text.slice(start, next - newline.length)
    const line = new SourceLine(
      value.trim() ? 'text' : 'blank',
      value,
      start,
      start + value.length,
      children.length + 1,
    )
    line.newline = newline
    if (next > end) line.role = 'skipped'
    children.push(line)
    start = next
  }
  return { type: 'root', byteOrderMark, children }
}

export function markLines(lines: readonly SourceLine[], root: Root, reading: Reading): void {
  const linesOf = (node: Nodes) => {
    const { start, end } = spanOf(node)
    return lines.slice(indexAt(lines, start), indexAt(lines, Math.max(start, end - 1)) + 1)
  }
  const mark = (node: Nodes, role: Role, change: Partial<LineState> = {}) => {
    for (const line of linesOf(node)) Object.assign(line, { role, state: { ...line.state, ...change } })
  }
  markSections(lines, reading)
  for (const node of descendants(root)) {
    if (node.type === 'code') mark(node, 'body', { filled: false, example: true })
    else if (node.type === 'table') mark(node, 'table-row', { table: true })
    else if (node.type === 'defListTerm') mark(node, 'tag')
    else if (node.type === 'definition') mark(node, 'definition')
    else if (reading.sections.has(node)) mark(node, 'heading')
    else if (reading.termLines.has(node))
      Object.assign(lines[indexAt(lines, spanOf(node).start)] ?? {}, { role: 'tag' })
    else if (isComment(node)) {
      const { start, end } = spanOf(node)
      for (const line of linesOf(node)) {
        const isAlone =
          /^[\s>]*$/.test(line.value.slice(0, Math.max(0, start - line.start))) &&
          !line.value.slice(end - line.start).trim()
        if (isAlone) line.type = 'comment'
      }
    }
  }
  for (const node of reading.opening.nodes) {
    if (node === reading.opening.ronn) mark(node, 'tag', { section: 'NAME' })
    else mark(node, 'skipped', { filled: false })
  }
}

function markSections(lines: readonly SourceLine[], { sections }: Reading): void {
  const titles = new Map<number, string>()
  for (const [node, { depth, heading }] of sections) {
    if (depth === 1) titles.set(indexAt(lines, spanOf(node).start), oneLine(heading).toUpperCase())
  }
  let state = START_STATE
  for (const [index, line] of lines.entries()) {
    const section = titles.get(index)
    if (section !== undefined) state = { ...START_STATE, section }
    line.state = state
  }
}
