/** A document as one string, with what is known of each stretch of it. */
import { oneLine } from '../document/inline.js'
import { indexAt } from '../document/sorted.js'
import type { Block, Document, Font, Inline } from '../document/types.js'
import type { Span } from '../roff/source.js'

export type PassageKind = 'title' | 'heading' | 'tag' | 'text' | 'table' | 'example'

/** A heading, term, paragraph, cell or example. The span counts in the shown text. */
export interface Passage extends Span {
  kind: PassageKind
  /** The heading of its section, in capitals. */
  section: string
  indent: number
}

export class ShownText {
  /** A newline ends each passage. */
  text = ''
  readonly passages: Passage[] = []
  private readonly fonts: { start: number; font: Font }[] = []
  private section = ''

  constructor({ title, children }: Document) {
    this.addPassage('title', [{ type: 'text', value: `${title.name}(${title.section})` }], 0)
    this.addBlocks(children, 'text', 0)
  }

  passageAt(index: number): Passage {
    return this.passages[indexAt(this.passages, index)] as Passage
  }

  fontAt(index: number): Font {
    return this.fonts[indexAt(this.fonts, index)]?.font ?? {}
  }

  private addBlocks(blocks: readonly Block[], kind: PassageKind, indent: number): void {
    for (const block of blocks) {
      if (block.type === 'section') {
        if (block.depth === 1) this.section = oneLine(block.heading).toUpperCase()
        this.addPassage('heading', block.heading, 0)
        this.addBlocks(block.children, kind, 0)
      } else if (block.type === 'paragraph') this.addPassage(kind, block.children, indent)
      else if (block.type === 'preformatted') this.addPassage('example', block.children, indent)
      else if (block.type === 'indent') this.addBlocks(block.children, kind, indent + block.amount)
      else if (block.type === 'table') {
        for (const row of block.children)
          for (const cell of row.children) this.addBlocks(cell.children, 'table', indent)
      } else if (block.type !== 'thematicBreak') {
        for (const item of block.children) {
          if (item.type === 'taggedItem') for (const term of item.terms) this.addPassage('tag', term, indent)
          this.addBlocks(item.children, kind, indent + item.indent)
        }
      }
    }
  }

  private addPassage(kind: PassageKind, inlines: readonly Inline[], indent: number): void {
    const start = this.text.length
    this.addInlines(inlines)
    this.passages.push({ kind, section: this.section, indent, start, end: this.text.length })
    this.text += '\n'
  }

  private addInlines(inlines: readonly Inline[]): void {
    for (const node of inlines) {
      if (node.type === 'break') this.text += '\n'
      else if ('value' in node) {
        this.fonts.push({ start: this.text.length, font: node.type === 'text' ? node : {} })
        this.text += node.value
      } else this.addInlines(node.children)
    }
  }
}
