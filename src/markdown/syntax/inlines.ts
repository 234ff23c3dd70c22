/** Running text: code spans, links, tags and breaks. No search for a closing mark is made twice. */
import type { Nodes, PhrasingContent, Reference } from 'mdast'
import { textOf } from '../nodes.js'
import { type Piece, resolve, runAt, takeFrom } from './emphasis.js'
import { association, FOOTNOTE_LABEL, inlineTarget, LABEL, type Labels } from './links.js'
import { matchAt, type Passage, trimmedEnd } from './source.js'

/** An escape, a line end that may be a hard break, or the start of other markup. */
const MARK = /\\(?:[!-/:-@[-`{-~]|\r\n?|\n)|(?<= {2})(?:\r\n?|\n)|`+|!?\[|[\]*_<]/g
const BACKTICKS = /`+/g
const URL_LINK = /<([A-Za-z][A-Za-z\d+.-]{1,31}:[^\0- <>]*)>/y
const MAIL_LINK =
  /<([\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?(?:\.[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?)*)>/y
const TAG =
  /<(?:\/[A-Za-z][A-Za-z\d-]*\s*|[A-Za-z][A-Za-z\d-]*(?:\s+[A-Za-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?)>/y
/** Comments and their like, each with the mark that ends it. */
const ENCLOSED: readonly (readonly [RegExp, string])[] = [
  [/<!--/y, '-->'],
  [/<!\[CDATA\[/y, ']]>'],
  [/<![A-Za-z]/y, '>'],
  [/<\?/y, '?>'],
]

export function parseInlines(passage: Passage, labels: Labels, parent: Nodes['type']): PhrasingContent[] {
  return new InlineParser(passage, labels, parent === 'tableCell').parse()
}

class InlineParser {
  private readonly text: string
  private readonly pieces: Piece[] = []
  /** The offsets of each `[` and `![` that is still open. */
  private readonly brackets: number[] = []
  /** A link cannot hold another, so a `[` before this offset opens none. */
  private lastLink = 0
  /** The last offset of each run of backticks. */
  private lastRuns: Map<string, number> | undefined
  /** The closing marks that the rest of the text lacks. */
  private readonly missing = new Set<string>()

  constructor(
    private readonly passage: Passage,
    private readonly labels: Labels,
    private readonly inTable: boolean,
  ) {
    this.text = passage.text
  }

  parse(): PhrasingContent[] {
    for (let found = matchAt(MARK, this.text, 0); found; ) {
      const { 0: mark, index } = found
      found = matchAt(MARK, this.text, this.read(mark, index) ?? index + mark.length)
    }
    return resolve(this.passage, this.pieces, { start: 0, end: this.text.length })
  }

  /** Each reader gives the offset at which to go on, or undefined to go on after the mark. */
  private read(mark: string, start: number): number | undefined {
    switch (mark.at(mark[0] === '\\' ? 0 : -1)) {
      case '\\':
        return /[\r\n]/.test(mark) ? this.add({ type: 'break' }, start, start + mark.length) : undefined
      case '`':
        return this.code(mark, start)
      case '<':
        return this.autolink(start) ?? this.html(start)
      case '[':
        return this.openBracket(start, start + mark.length - 1)
      case ']':
        return this.closeBracket(start)
      case '*':
      case '_': {
        const run = runAt(this.text, start)
        if (run.opens || run.closes) this.pieces.push(run)
        return run.end
      }
      default:
        return this.add({ type: 'break' }, trimmedEnd(this.text, { start: 0, end: start }), start + mark.length)
    }
  }

  private add(node: PhrasingContent, start: number, end: number): number {
    node.position = this.passage.position(start, end)
    this.pieces.push({ start, end, node })
    return end
  }

  private code(ticks: string, start: number): number | undefined {
    const { text } = this
    this.lastRuns ??= new Map(Array.from(text.matchAll(/`+/g), (run) => [run[0], run.index]))
    if ((this.lastRuns.get(ticks) ?? 0) <= start) return undefined
    let run = matchAt(BACKTICKS, text, start + ticks.length)
    while (run && run[0] !== ticks) run = BACKTICKS.exec(text)
    if (!run) return undefined
    let value = text.slice(start + ticks.length, run.index)
    if (/^[ \r\n]/.test(value) && /[ \r\n]$/.test(value) && value.trim()) value = value.slice(1, -1)
    if (this.inTable) value = value.replace(/\\([\\|])/g, (pair, escaped) => (escaped === '|' ? escaped : pair))
    return this.add({ type: 'inlineCode', value }, start, run.index + ticks.length)
  }

  private autolink(start: number): number | undefined {
    const url = matchAt(URL_LINK, this.text, start)?.[1]
    const value = url ?? matchAt(MAIL_LINK, this.text, start)?.[1]
    if (!value) return undefined
    const end = start + value.length + 2
    const children = [{ type: 'text' as const, value, position: this.passage.position(start + 1, end - 1) }]
    return this.add({ type: 'link', url: url ?? `mailto:${value}`, title: null, children }, start, end)
  }

  private html(start: number): number | undefined {
    const { text } = this
    const closing = ENCLOSED.find(([opening]) => matchAt(opening, text, start))?.[1]
    const end = closing ? this.endOf(closing, start + 2) : matchAt(TAG, text, start) && TAG.lastIndex
    return end ? this.add({ type: 'html', value: text.slice(start, end) }, start, end) : undefined
  }

  private endOf(closing: string, from: number): number | undefined {
    const index = this.missing.has(closing) ? -1 : this.text.indexOf(closing, from)
    if (index >= 0) return index + closing.length
    this.missing.add(closing)
    return undefined
  }

  private openBracket(start: number, bracket: number): number | undefined {
    const [found = '', label] = matchAt(FOOTNOTE_LABEL, this.text, bracket) ?? []
    const note = label && association(label)
    if (note && this.labels.footnotes.has(note.identifier)) {
      return this.add({ type: 'footnoteReference', ...note }, bracket, bracket + found.length)
    }
    this.brackets.push(start)
    return undefined
  }

  private closeBracket(close: number): number | undefined {
    const start = this.brackets.pop()
    if (start === undefined) return undefined
    const isImage = this.text[start] === '!'
    if (!isImage && start < this.lastLink) return undefined
    const open = isImage ? start + 1 : start
    const target = inlineTarget(this.text, close + 1) ?? this.reference(open, close)
    if (!target) return undefined
    const children = resolve(this.passage, takeFrom(this.pieces, start), { start: open + 1, end: close })
    const { end, ...rest } = target
    if (isImage) {
      const alt = textOf({ type: 'paragraph', children })
      return this.add(
        'url' in rest ? { type: 'image', ...rest, alt } : { type: 'imageReference', ...rest, alt },
        start,
        end,
      )
    }
    this.lastLink = start
    return this.add(
      'url' in rest ? { type: 'link', ...rest, children } : { type: 'linkReference', ...rest, children },
      start,
      end,
    )
  }

  /** Brackets are a reference only if the page defines their label. */
  private reference(open: number, close: number): (Reference & { end: number }) | undefined {
    if (this.labels.links.size === 0) return undefined
    const [after = '', full] = matchAt(LABEL, this.text, close + 1) ?? []
    const [, own = ''] = matchAt(LABEL, this.text, open) ?? []
    if (!full && open + own.length + 1 !== close) return undefined
    const found = association(full || own)
    if (!this.labels.links.has(found.identifier)) return undefined
    const referenceType = full ? 'full' : after ? 'collapsed' : 'shortcut'
    return { ...found, referenceType, end: close + 1 + after.length }
  }
}
