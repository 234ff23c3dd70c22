/** Blocks, a line at a time: each open container takes its mark, new blocks open, and what is left is text. */
import type { Blockquote, FootnoteDefinition, Heading, List, ListItem, Paragraph, Root, Table, TableCell } from 'mdast'
import type { DefListDescriptionNode, DefListNode, DefListTermNode } from 'mdast-util-definition-list'
import type { Span } from '../../roff/source.js'
import { alignmentsOf, cellsOf } from './cells.js'
import { Line } from './line.js'
import { association, definitionsIn, FOOTNOTE_LABEL, type Labels } from './links.js'
import { isBlank, matchAt, type Source, trimmed } from './source.js'
import { hasGap, Tree } from './tree.js'
import { CODE_INDENT, fencedCode, frontMatter, htmlBlock, indentedCode, type Verbatim } from './verbatim.js'

const MAY_OPEN_BLOCK = /[-+*_=#>:|[<`~\d]/
const HEADING = /^#{1,6}(?![^ \t])/
const UNDERLINE = /^(?:=+|-+)[ \t]*$/
const RULE = /^([-*_])[ \t]*\1[ \t]*\1/
const ITEM = /^(?:[-+*]|(\d{1,9})[.)])(?![^ \t])/

export class BlockParser {
  private readonly tree: Tree
  private readonly labels: Labels = { links: new Set(), footnotes: new Set() }
  /** The last character of the marks of each list's items. */
  private readonly listMarks = new Map<List, string | undefined>()
  /** How many of the open containers this line lies in. */
  private depth = 1
  // At most one of these three is open.
  private paragraph: Span[] = []
  private verbatim: Verbatim | undefined
  private table: Table | undefined

  constructor(private readonly source: Source) {
    this.tree = new Tree(source)
  }

  parse(): { root: Root; unread: Tree['unread']; labels: Labels } {
    const { source, tree } = this
    const matter = frontMatter(source)
    if (matter) tree.add(matter)
    for (const span of source.lines.slice(matter?.position?.end.line)) this.read(new Line(source.text, span))
    this.depth = 1
    this.close()
    return { root: tree.root, unread: tree.unread, labels: this.labels }
  }

  private read(line: Line): void {
    const { open } = this.tree
    this.depth = 1
    while (open[this.depth]?.continues(line)) this.depth++
    if (!this.isLazy && this.verbatim?.take(line)) return
    if (this.verbatim) this.close()

    while (line.indent < CODE_INDENT && MAY_OPEN_BLOCK.test(line.first)) {
      if (this.underline(line) || this.rule(line) || this.heading(line) || this.openVerbatim(line)) return
      if (this.quote(line) || this.item(line) || this.footnote(line) || this.description(line)) continue
      if (this.openTable(line)) return
      break
    }
    if (line.isEmpty) this.close()
    else if (this.paragraph.length > 0) this.paragraph.push(line)
    else if (this.table && !this.isLazy && line.indent < CODE_INDENT) this.addRow(this.table, line)
    else {
      this.close()
      if (line.indent >= CODE_INDENT) this.verbatim = indentedCode(this.source, line)
      else this.paragraph.push(line)
    }
  }

  /** The line lacks a container's mark, so only a paragraph can go on there. */
  private get isLazy(): boolean {
    return this.depth < this.tree.open.length
  }

  private get inParagraph(): boolean {
    return this.paragraph.length > 0 && !this.isLazy
  }

  /** Ends the open block, and the containers that this line is not in. Gives the block if it is a paragraph. */
  private close(): Paragraph | undefined {
    const paragraph = this.closeParagraph()
    if (this.verbatim) this.tree.add(this.verbatim.finish())
    this.verbatim = this.table = undefined
    this.tree.leave(this.depth)
    return paragraph
  }

  private closeParagraph(): Paragraph | undefined {
    const { source, tree } = this
    let lines = this.paragraph
    if (!lines[0]) return undefined
    this.paragraph = []
    if (source.text[lines[0].start] === '[') {
      const passage = source.passage(lines)
      const { definitions, end } = definitionsIn(passage)
      for (const definition of definitions) {
        tree.add(definition)
        this.labels.links.add(definition.identifier)
      }
      if (end > 0) lines = passage.linesAfter(end - 1)
    }
    const [first, last] = [lines[0], lines.at(-1)]
    if (!first || !last) return undefined
    const position = source.position(first.start, last.end)
    const paragraph = tree.withText<Paragraph>({ type: 'paragraph', children: [], position }, lines)
    tree.add(paragraph)
    return paragraph
  }

  /** Removes the last block, a paragraph that has turned out to be something else, and gives its lines. */
  private takeBack(paragraph: Paragraph): readonly Span[] {
    const lines = this.tree.unread.get(paragraph) ?? []
    this.tree.unread.delete(paragraph)
    this.tree.blocks().pop()
    return lines
  }

  private underline(line: Line): boolean {
    const paragraph = this.inParagraph && UNDERLINE.test(line.text) && this.close()
    if (!paragraph) return false
    const lines = this.takeBack(paragraph)
    this.addHeading(line.first === '=' ? 1 : 2, { start: lines[0]?.start ?? 0, end: line.end }, lines)
    return true
  }

  private heading(line: Line): boolean {
    const depth = HEADING.exec(line.text)?.[0].length
    if (!depth) return false
    const { text } = this.source
    const title = trimmed(text, { start: line.start + depth, end: line.end })
    let { end } = title
    while (end > title.start && text[end - 1] === '#') end--
    if (isBlank(text[end - 1])) title.end = end
    this.close()
    this.addHeading(depth as Heading['depth'], line, [title])
    return true
  }

  private addHeading(depth: Heading['depth'], { start, end }: Span, lines: readonly Span[]): void {
    const position = this.source.position(start, end)
    this.tree.add(this.tree.withText<Heading>({ type: 'heading', depth, children: [], position }, lines))
  }

  private rule(line: Line): boolean {
    if (!RULE.test(line.text) || line.text.replaceAll(line.first, '').trim()) return false
    this.close()
    this.tree.add({ type: 'thematicBreak', position: this.source.position(line.start, line.end) })
    return true
  }

  private openVerbatim(line: Line): boolean {
    const verbatim = fencedCode(this.source, line) ?? htmlBlock(this.source, line)
    if (!verbatim) return false
    this.close()
    this.verbatim = verbatim
    return true
  }

  private quote(first: Line): boolean {
    if (first.first !== '>') return false
    this.close()
    const node: Blockquote = {
      type: 'blockquote',
      children: [],
      position: this.source.position(first.start, first.end),
    }
    const continues = (line: Line) => {
      if (line.first !== '>' || line.indent >= CODE_INDENT) return false
      line.takeMark(1)
      line.takeIndent(1)
      this.tree.extend(node, line.end)
      return true
    }
    continues(first)
    this.tree.add(node)
    this.tree.enter({ node, continues })
    this.depth++
    return true
  }

  private item(line: Line): boolean {
    const [mark, digits] = ITEM.exec(line.text) ?? []
    if (!mark) return false
    // A line of a paragraph may happen to start with a number.
    if (this.inParagraph && ((digits && digits !== '1') || !line.text.slice(mark.length).trim())) return false
    this.close()
    const position = () => this.source.position(line.start, line.end)
    let list = this.tree.blocks().at(-1)
    if (list?.type !== 'list' || this.listMarks.get(list) !== mark.at(-1)) {
      const start = digits ? Number(digits) : null
      list = { type: 'list', ordered: start !== null, start, spread: false, children: [], position: position() }
      this.listMarks.set(list, mark.at(-1))
      this.tree.add(list)
    }
    const node: ListItem = { type: 'listItem', spread: false, checked: null, children: [], position: position() }
    list.children.push(node)
    this.enterItem(line, mark.length, node, list)
    return true
  }

  /** `: text` makes a term of each line of the paragraph above it. */
  private description(line: Line): boolean {
    if (!/^:[ \t]/.test(line.text)) return false
    const position = this.source.position(line.start, line.end)
    // As in pandoc, the term may be a list item's text, with the colon not indented.
    if (this.paragraph.length > 0 && this.tree.blocks(this.depth).at(-1)?.type !== 'defList')
      this.depth = this.tree.open.length
    if (this.inParagraph) this.close()
    const above = this.tree.blocks(this.depth).at(-1)
    const hasTerms = above?.type === 'paragraph' && position.start.line - (above.position?.end.line ?? 0) <= 2
    if (!hasTerms && above?.type !== 'defList') return false
    this.close()
    const terms = above.type === 'paragraph' ? this.takeBack(above) : []
    let list = this.tree.blocks().at(-1)
    if (list?.type !== 'defList') {
      list = { type: 'defList', children: [], position: this.source.position(terms[0]?.start ?? 0, line.end) }
      this.tree.add(list)
    }
    for (const term of terms) {
      const node: DefListTermNode = {
        type: 'defListTerm',
        children: [],
        position: this.source.position(term.start, term.end),
      }
      list.children.push(this.tree.withText(node, [term]))
    }
    const node: DefListDescriptionNode = { type: 'defListDescription', spread: false, children: [], position }
    node.spread = hasGap(list.children.at(-1), node)
    list.children.push(node)
    this.enterItem(line, 1, node, list)
    return true
  }

  /** An item holds the lines that are indented as far as its first text. */
  private enterItem(
    first: Line,
    markLength: number,
    node: ListItem | DefListDescriptionNode,
    list: List | DefListNode,
  ): void {
    const before = first.indent
    first.takeMark(markLength)
    const gap = first.isEmpty || first.indent > CODE_INDENT ? 1 : first.indent
    first.takeIndent(gap)
    const indent = before + markLength + gap
    let hasText = !first.isEmpty
    const continues = (line: Line) => {
      if (line.isEmpty ? !hasText : line.indent < indent) return false
      line.takeIndent(indent)
      hasText = true
      return true
    }
    this.tree.enter({ node, list, continues })
    this.depth++
  }

  private footnote(first: Line): boolean {
    const [found = '', label] = matchAt(FOOTNOTE_LABEL, first.text, 0) ?? []
    if (!label || first.text[found.length] !== ':') return false
    this.close()
    const position = this.source.position(first.start, first.end)
    const node: FootnoteDefinition = { type: 'footnoteDefinition', ...association(label), children: [], position }
    this.labels.footnotes.add(node.identifier)
    first.takeMark(found.length + 1)
    first.takeIndent(first.indent)
    const continues = (line: Line) => {
      if (!line.isEmpty && line.indent < CODE_INDENT) return false
      line.takeIndent(CODE_INDENT)
      return true
    }
    this.tree.add(node)
    this.tree.enter({ node, continues })
    this.depth++
    return true
  }

  /** A row of dashes makes a header of the line above it. */
  private openTable(line: Line): boolean {
    const { text } = this.source
    const header = this.paragraph.at(-1)
    const align = this.inParagraph ? alignmentsOf(text, line) : undefined
    if (!header || !align || cellsOf(text, header).length !== align.length) return false
    this.paragraph.pop()
    this.close()
    this.table = { type: 'table', align, children: [], position: this.source.position(header.start, line.end) }
    this.tree.add(this.table)
    this.addRow(this.table, header)
    return true
  }

  private addRow(table: Table, row: Span): void {
    const { source, tree } = this
    const children = cellsOf(source.text, row).map(({ start, end, content }) =>
      tree.withText<TableCell>({ type: 'tableCell', children: [], position: source.position(start, end) }, [content]),
    )
    table.children.push({ type: 'tableRow', children, position: source.position(row.start, row.end) })
    tree.extend(table, row.end)
  }
}
