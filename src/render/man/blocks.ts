/** Blocks as man macros. */
import { oneLine } from '../../document/inline.js'
import type { Block, BulletList, Inline, Paragraph, Preformatted, Section, TaggedList } from '../../document/types.js'
import { argument, escapeText, phrase } from './escape.js'
import { fill } from './fill.js'
import { fontLine, withEscapes } from './fonts.js'
import { nameLines } from './name.js'
import { tableLines } from './table.js'
import { verbatimLines } from './verbatim.js'
import { lineRuns } from './words.js'

const LINE_LENGTH = 78
const USUAL_INDENT = 7
const MIN_ROOM = 24
/** A line from the indent to the right margin. */
const RULE = String.raw`\l'\n[.l]u-\n[.i]u'`

/** A run of blocks that share a left margin. */
interface Scope {
  /** Columns from the edge of the page. */
  margin: number
  /** The indent of the list item that the blocks are the body of. */
  item?: number
  /** The last macro began a paragraph, so the next text needs none. */
  fresh: boolean
  /** The last block was text at this margin, so tight text needs only a new line. */
  afterText?: boolean
}

export class BlockWriter {
  readonly lines: string[] = []
  hasTable = false
  private section = ''
  /** The indent that `.TP` and `.IP` use when they are given none. */
  private prevailing = USUAL_INDENT
  /** `.PD 0` is in force. */
  private compact = false

  blocks(blocks: Block[], scope: Scope = { margin: USUAL_INDENT, fresh: false }): void {
    for (const block of blocks) {
      this.block(block, scope)
      scope.fresh = false
      scope.afterText = block.type === 'paragraph' || block.type === 'preformatted'
    }
  }

  private block(block: Block, scope: Scope): void {
    const room = Math.max(MIN_ROOM, LINE_LENGTH - scope.margin)
    switch (block.type) {
      case 'section':
        this.heading(block)
        this.blocks(block.children, { margin: USUAL_INDENT, fresh: true })
        break
      case 'paragraph':
        this.paragraph(block, scope, room)
        break
      case 'preformatted':
        this.verbatim(block, scope, 0)
        break
      case 'indent': {
        const [only, other] = block.children
        if (only?.type === 'preformatted' && !other) this.verbatim(only, scope, block.amount)
        else if (only) this.indented(block.children, scope, Math.min(block.amount, room - MIN_ROOM))
        break
      }
      case 'taggedList':
      case 'bulletList':
        if (scope.item === undefined) this.list(block, scope.margin)
        else this.inset('.RS', () => this.list(block, scope.margin), scope)
        break
      case 'table':
        if (block.children.length === 0) break
        this.hasTable = true
        this.startParagraph(scope)
        this.add(tableLines(block, room))
        break
      case 'thematicBreak':
        this.startParagraph(scope)
        this.add([RULE])
    }
  }

  private add(lines: readonly string[]): void {
    for (const line of lines) this.lines.push(line)
  }

  /** Sets the gap that the next paragraph macro leaves. */
  private space(tight = false): void {
    if (tight !== this.compact) this.lines.push(tight ? '.PD 0' : '.PD')
    this.compact = tight
  }

  private heading({ depth, heading }: Section): void {
    const runs = lineRuns(heading).map((run) => (run.font === 'R' ? { ...run, font: 'B' as const } : run))
    this.section = depth === 1 ? oneLine(heading).toUpperCase() : ''
    this.space()
    this.lines.push(`${depth === 1 ? '.SH' : '.SS'} ${phrase(withEscapes(runs, 'B') || '\\&')}`)
    this.prevailing = USUAL_INDENT
  }

  private startParagraph(scope: Scope, tight = false): void {
    if (scope.fresh) return
    this.space(tight)
    if (scope.item !== undefined) this.lines.push(this.withIndent('.IP', '.IP ""', scope.item))
    else {
      this.lines.push('.P')
      this.prevailing = USUAL_INDENT
    }
  }

  private withIndent(usual: string, beforeIndent: string, indent: number): string {
    const line = indent === this.prevailing ? usual : `${beforeIndent} ${indent}`
    this.prevailing = indent
    return line
  }

  private paragraph({ children, tight }: Paragraph, scope: Scope, room: number): void {
    const { lines, ragged } = fill(children, room)
    if (lines.length === 0) return
    if (!tight || !scope.afterText) this.startParagraph(scope, tight)
    else if (!/^\.(?:EE|fi)$/.test(this.lines.at(-1) ?? '')) this.lines.push('.br')
    const source = (this.section === 'NAME' && nameLines(children)) || lines
    this.add(ragged && source === lines ? ['.na', source.join('\n'), '.ad'] : source)
  }

  private verbatim({ children, tight }: Preformatted, scope: Scope, indent: number): void {
    const [open, close] = this.section === 'SYNOPSIS' ? ['.nf', '.fi'] : ['.EX', '.EE']
    const lines = [open, verbatimLines(children).join('\n'), close]
    if (!tight || !scope.afterText) this.startParagraph(scope, tight)
    this.add(indent > 0 ? [`.in +${indent}n`, ...lines, '.in'] : lines)
  }

  private indented(blocks: Block[], scope: Scope, amount: number): void {
    const shift = (scope.item ?? 0) + amount
    const inner: Scope = { margin: scope.margin + amount, fresh: scope.fresh }
    this.inset(`.RS ${shift}`, () => this.blocks(blocks, inner), scope)
  }

  /** A bare `.RS` moves by the prevailing indent, which is the item's. */
  private inset(call: string, write: () => void, scope: Scope): void {
    const { prevailing } = this
    const isDeep = scope.margin > LINE_LENGTH - MIN_ROOM
    this.lines.push(isDeep ? '.RS 0' : call)
    this.prevailing = USUAL_INDENT
    write()
    this.lines.push('.RE')
    this.prevailing = prevailing
  }

  private list(list: TaggedList | BulletList, margin: number): void {
    for (const item of list.children) {
      const indent = Math.max(1, Math.min(Math.round(item.indent), MIN_ROOM))
      this.space(item.tight)
      if (item.type === 'bulletItem') this.label(escapeText(item.marker, true), indent)
      else this.terms(item.terms, indent)
      this.blocks(item.children, { margin: margin + indent, item: indent, fresh: true })
    }
  }

  private label(source: string, indent: number): void {
    const call = `.IP ${argument(source)}`
    this.lines.push(this.withIndent(call, call, indent))
  }

  private terms(terms: Inline[][], indent: number): void {
    for (const [index, term] of terms.entries()) {
      const runs = lineRuns(term)
      const line = fontLine(runs) || '\\&'
      if (terms.length === 1 && /^[([]?\w{1,4}[.)\]]$/.test(line)) this.label(line, indent)
      else this.lines.push(index > 0 ? '.TQ' : this.withIndent('.TP', '.TP', indent), line)
    }
  }
}
