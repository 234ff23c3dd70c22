/**
 * Turns indents into nesting. roff only ever moves a margin, and pages move it in many ways, so the tree is built
 * from where each block stands and not from the macros that put it there.
 */
import type { Block, Inline, Section, TaggedItem } from '../../document/types.js'
import { checkLimit } from '../limits.js'
import { mayBeBullet, splitBullets } from './bullets.js'

/** Holds the blocks whose indent, in columns from the page's edge, is from `floor` to `ceiling`. */
interface Container {
  owner: { children: Block[] }
  indent: number
  floor: number
  ceiling: number
  /** For the body of a list item, where its tag stands. */
  tagIndent: number | undefined
}

/** Beyond every indent. Infinity would take a box of its own in each container. */
const ANY = 2 ** 30 - 1

function outermost(owner: Container['owner'], indent: number): Container {
  return { owner, indent, floor: -ANY, ceiling: ANY, tagIndent: undefined }
}

export class Layout {
  private readonly root: Container['owner'] = { children: [] }
  /** Those whose lists may hold bullets. */
  private readonly bulletOwners: Container['owner'][] = []
  private section: Section | undefined = undefined
  private outer: Container[] = []
  private top: Container

  /** `margin` is the indent of a section's plain text. */
  constructor(private readonly margin: number) {
    this.top = outermost(this.root, margin)
  }

  openSection(depth: number, heading: Inline[]): void {
    const section: Section = { type: 'section', depth, heading, children: [] }
    ;(depth > 1 && this.section ? this.section : this.root).children.push(section)
    if (depth === 1) this.section = section
    this.outer = []
    this.top = outermost(section, this.margin)
  }

  place(block: Block, indent: number): void {
    this.moveTo(indent)
    this.top.owner.children.push(block)
  }

  /** Tags with no text and no gap between them share an item. */
  openItem(term: Inline[], indent: number, width: number, tight: boolean): TaggedItem {
    this.closeItems(indent)
    this.moveTo(indent)
    const { owner } = this.top
    let list = owner.children.at(-1)
    if (list?.type !== 'taggedList') {
      list = { type: 'taggedList', children: [] }
      owner.children.push(list)
    }
    if (mayBeBullet(term)) this.bulletOwners.push(owner)
    let item = list.children.at(-1)
    if (tight && item?.children.length === 0) {
      item.terms.push(term)
      item.indent = width
      if (item.stacked) item.stacked = undefined
    } else {
      item = { type: 'taggedItem', terms: [term], indent: width, children: [] }
      if (tight) item.tight = true
      list.children.push(item)
    }
    const floor = indent + Math.min(width, 1)
    this.push({ owner: item, indent: indent + width, floor, ceiling: ANY, tagIndent: indent })
    return item
  }

  /** Ends the items whose tags stand at this indent or further right. */
  closeItems(indent: number): void {
    while (this.top.floor > indent || (this.top.tagIndent ?? -ANY) >= indent) this.pop()
  }

  finish(): Block[] {
    if (this.bulletOwners.length === 0) return this.root.children
    // In place, since an item that becomes a bullet takes its list of children along.
    for (const { children } of new Set(this.bulletOwners)) {
      for (const block of children.splice(0)) {
        for (const part of block.type === 'taggedList' ? splitBullets(block) : [block]) children.push(part)
      }
    }
    return this.root.children
  }

  private moveTo(indent: number): void {
    while (indent < this.top.floor || indent > this.top.ceiling) this.pop()
    const amount = indent - this.top.indent
    // Before the first heading there is no margin to stand to the left of.
    if (amount === 0 || (amount < 0 && this.top.owner === this.root)) return
    const owner: Block = { type: 'indent', amount, children: [] }
    this.top.owner.children.push(owner)
    const ceiling = amount < 0 ? this.top.indent - 1 : this.top.ceiling
    this.push({ owner, indent, floor: indent, ceiling, tagIndent: undefined })
  }

  private push(container: Container): void {
    checkLimit('nesting', this.outer.push(this.top))
    checkLimit('indent', container.indent)
    this.top = container
  }

  private pop(): void {
    this.top = this.outer.pop() ?? this.top
  }
}
