/** Takes characters, breaks and vertical space as a formatter does, and makes blocks of them. */
import { NO_BREAK_SPACE, plainText } from '../../document/inline.js'
import type { Table } from '../../document/table.js'
import type { Block, Inline, Paragraph, Preformatted, TaggedItem, ThematicBreak } from '../../document/types.js'
import { accented } from '../glyphs.js'
import { type Budget, checkLimit } from '../limits.js'
import { type Face, face, ROMAN } from './faces.js'
import { Layout } from './layout.js'
import { Settings } from './settings.js'
import { InlineWriter, type Wrapper } from './writer.js'

/** More empty lines in a row than this say nothing more. */
const MAX_EMPTY_LINES = 100

/** A deeper hanging indent would leave a terminal no room for the text. */
const DEEPEST_HANG = 60

const isBlank = (node: Inline) => node.type === 'text' && node.value.trim() === ''

export class Flow {
  readonly layout: Layout
  settings = new Settings()
  /** Vertical space is ignored until the next text, as after a heading. */
  noSpace = false
  /** Columns since the start of the input line, from which tabs are measured. */
  column = 0
  /** Half-lines above the baseline. */
  raised = 0
  /** The position has moved back, so an accent would land on the last letter. */
  backedUp = false
  wrapper: Wrapper | undefined = undefined

  /** The wrapper that last took any text. */
  lastWrapped: Wrapper | undefined = undefined

  private gap = 0
  /** An output line is `empty` if it holds only what takes no room, such as `\&`. */
  private line: 'none' | 'empty' | 'started' = 'none'
  /** The font of the space that a line end has left for the next word. */
  private space: Face | undefined = undefined
  private writer: InlineWriter
  private inLabel = false
  private block: Paragraph | Preformatted | undefined = undefined
  private blockEdge = 0
  private blockIndent = 0
  /** An item with no body yet. */
  private freshItem: TaggedItem | undefined = undefined

  constructor(
    private readonly budget: Budget,
    private readonly margin: number,
  ) {
    this.layout = new Layout(margin)
    this.writer = new InlineWriter(budget)
  }

  get lineStarted(): boolean {
    return this.line === 'started'
  }

  /** The columns that filled text has taken since the last break, with the space that waits after it. */
  get lineWidth(): number {
    if (!this.lineStarted || this.block?.type !== 'paragraph') return 0
    const { children } = this.block
    const line = children.slice(children.findLastIndex(({ type }) => type === 'break') + 1)
    return plainText(line).length + (this.space ? 1 : 0)
  }

  get labelIsEmpty(): boolean {
    return this.writer.nodes.length === 0
  }

  write(characters: string): void {
    if (this.backedUp) {
      this.backedUp = false
      if (this.lineStarted && this.writer.amend((letter) => accented(letter, characters))) return
    }
    let value = characters
    if (this.line !== 'started' && this.settings.filled && value.charCodeAt(0) === 32) {
      value = value.replace(/^ +/, (spaces) => NO_BREAK_SPACE.repeat(spaces.length))
    }
    this.prepare()
    const { font } = this.settings
    this.writer.write(value, this.raised === 0 && !font.code ? font : this.adjusted(font))
    this.column += value.length
  }

  /** No-fill text is constant-width as a whole. */
  private adjusted(font: Face): Face {
    const shift = this.raised > 0 ? 'super' : this.raised < 0 ? 'sub' : undefined
    return face({ ...font, code: font.code && this.settings.filled, shift })
  }

  add(node: Inline): void {
    this.prepare()
    this.writer.add(node)
  }

  /** Space that keeps its width. */
  pad(columns: number): void {
    if (columns <= 0) return
    checkLimit('indent', columns)
    this.budget.expand(columns)
    this.write((this.settings.filled ? NO_BREAK_SPACE : ' ').repeat(columns))
  }

  /** Something that takes no room, but makes an output line. */
  touch(): void {
    if (this.line === 'none') this.line = 'empty'
  }

  /** A gap between words, unless the output line ends first. */
  wordSpace(font = this.settings.font): void {
    if (this.line === 'started') this.space = font
  }

  cancelSpace(): void {
    this.space = undefined
  }

  endInputLine(): void {
    this.column = this.raised = 0
    this.backedUp = false
    if (this.settings.filled) {
      this.wordSpace()
    } else {
      this.touch()
      this.endOutputLine()
    }
  }

  /** An explicit break, which also keeps an item's text from starting beside its tag. */
  breakLine(): void {
    if (this.freshItem && !this.inLabel) this.freshItem.stacked = true
    this.endOutputLine()
  }

  endOutputLine(): void {
    if (this.line === 'empty' && !this.inLabel) {
      // An empty first line of an item is the one beside its tag.
      if (this.freshItem && !this.freshItem.stacked) this.freshItem.stacked = true
      else this.gap++
      this.noSpace = false
      this.settings.temporaryIndent = undefined
    }
    this.line = 'none'
    this.space = undefined
  }

  /** Indents the output lines after the current one. A paragraph that has had a break stays flush. */
  hangLaterLines(columns: number): void {
    const { settings, block } = this
    const { indent } = settings
    if (!settings.filled || this.inLabel || columns > DEEPEST_HANG) return
    if (!this.lineStarted) {
      settings.setIndent(indent + columns)
      settings.temporaryIndent = indent
    } else if (block?.type === 'paragraph' && !block.hang && block.children.every(({ type }) => type !== 'break')) {
      settings.setIndent(indent + columns)
      block.hang = columns
      this.blockIndent = settings.indent
    }
  }

  verticalSpace(lines: number): void {
    this.breakLine()
    if (!this.noSpace && lines > 0) this.gap += lines
  }

  /** What follows starts a new block, even at the same indent. */
  endBlock(): void {
    this.endOutputLine()
    this.block = undefined
  }

  place(block: Table | ThematicBreak): void {
    this.endBlock()
    const { indent, temporaryIndent } = this.settings
    this.settings.temporaryIndent = undefined
    this.open(block, temporaryIndent === undefined ? indent : Math.max(temporaryIndent, this.margin))
  }

  /** Text goes into a heading or a tag, until one of the two methods below takes it. */
  beginLabel(): void {
    if (this.inLabel) return
    this.endBlock()
    this.inLabel = true
    this.writer = new InlineWriter(this.budget)
  }

  /** Headings are bold by nature, so their text is not marked as such. */
  endHeading(depth: number): Inline[] {
    const heading = this.endLabel()
    for (const node of heading) if (node.type === 'text' && node.bold) node.bold = undefined
    this.budget.addNode()
    this.layout.openSection(depth, heading)
    this.freshItem = undefined
    this.gap = 0
    this.noSpace = true
    return heading
  }

  /** An empty tag starts no item: its text only goes on at the item's indent. */
  endTag(indent: number, width: number): TaggedItem | undefined {
    const term = this.endLabel()
    this.settings.setIndent(indent + width)
    if (term.length === 0) return undefined
    this.budget.addNode()
    const item = this.layout.openItem(term, Math.max(0, indent), Math.max(0, width), this.gap === 0)
    this.placed()
    this.freshItem = item
    return item
  }

  finish(): Block[] {
    return this.layout.finish()
  }

  private endLabel(): Inline[] {
    this.endOutputLine()
    this.inLabel = false
    const { nodes } = this.writer
    return nodes.every(isBlank) ? [] : nodes
  }

  private prepare(): void {
    if (this.line !== 'started') this.startLine()
    const { writer, wrapper, space } = this
    const changes = writer.wrapper !== wrapper
    if (space) {
      if (changes) writer.enter(undefined)
      writer.write(' ', space)
      this.space = undefined
    }
    if (changes) writer.enter(wrapper)
    this.lastWrapped = wrapper
  }

  private startLine(): void {
    this.line = 'started'
    if (this.inLabel) {
      if (this.writer.nodes.length > 0) this.writer.write(' ', ROMAN)
      return
    }
    const { settings, block } = this
    const { indent, align, filled } = settings
    const first = settings.temporaryIndent ?? indent
    settings.temporaryIndent = undefined
    const sameIndent = indent === this.blockIndent
    if (this.writer.wrapper !== this.wrapper) this.writer.enter(undefined)
    if (filled || align) {
      const goesOn = block?.type === 'paragraph' && sameIndent && first === indent && block.align === align
      if (goesOn && this.gap === 0) this.writer.add({ type: 'break' })
      else this.openParagraph(first)
    } else {
      if (block?.type === 'preformatted' && sameIndent && first >= this.blockEdge) {
        const lines = 1 + Math.min(this.gap, MAX_EMPTY_LINES)
        if (lines > 2) this.budget.expand(lines)
        this.writer.write(lines > 1 ? '\n'.repeat(lines) : '\n', ROMAN)
      } else this.openText('preformatted', first)
      if (first > this.blockEdge) {
        this.budget.expand(first - this.blockEdge)
        this.writer.write(' '.repeat(first - this.blockEdge), ROMAN)
      }
    }
    this.gap = 0
    this.noSpace = false
  }

  private openParagraph(first: number): void {
    const paragraph = this.openText('paragraph', first) as Paragraph
    const { indent, align } = this.settings
    if (first !== indent) paragraph.hang = indent - first
    if (align) paragraph.align = align
  }

  private openText(type: 'paragraph' | 'preformatted', first: number): Block {
    this.writer = new InlineWriter(this.budget)
    const block = { type, children: this.writer.nodes } as Paragraph | Preformatted
    this.block = block
    this.blockIndent = this.settings.indent
    this.blockEdge = Math.min(first, this.blockIndent)
    this.open(block, this.blockEdge)
    return block
  }

  private open(block: Paragraph | Preformatted | Table | ThematicBreak, indent: number): void {
    this.budget.addNode()
    if (this.gap === 0) block.tight = true
    this.layout.place(block, indent)
    this.placed()
  }

  /** The gap is used up, and an item that was waiting has either got its body or stays without. */
  private placed(): void {
    const item = this.freshItem
    if (item?.stacked && item.children.length === 0) item.stacked = undefined
    if (item && item.children.length > 0 && this.gap > 0) item.parted = true
    this.freshItem = undefined
    this.gap = 0
    this.noSpace = false
  }
}
