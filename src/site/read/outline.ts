/** Takes a page's rendered text apart: into entries, into passages to search, and into the words that are marked up. */
import type { Element, ElementContent } from 'hast'
import type { PageName } from '../../document/page-name.js'
import type { Target } from '../../render/html/anchors.js'
import { isLabel } from '../../render/html/names.js'
import { textOf } from '../../render/html/nodes.js'

/** A paragraph or a few, with the anchor and the title of the entry that they stand in. */
export interface Passage {
  id: string
  title: string
  text: string
  /** Whether it is the first of an entry that says something, and so stands for the title too. */
  opens: boolean
}

/** A heading, one or more terms, or a table's row, with all that is said under it. */
export interface Entry {
  targets: Target[]
  title: string
  parent: Entry | undefined
  /** The number of its first passage, and of the first one after it. */
  passage: number
  end: number
  /** In characters, with the entries inside it. */
  length: number
  /** The pages that its first passage refers to. */
  cites: PageName[]
  /** Whether it says nothing but where to look, as an entry of an index does. */
  points: boolean
}

/** A stretch of a passage's text, before its spaces are tidied. */
interface Span {
  start: number
  end: number
}

/** Words in a font of their own, in running text. */
export interface Mark extends Span {
  element: Element
  entry: Entry | undefined
  passage: { number: number; text: string; references: (Span & { page: PageName })[]; marks: Mark[] }
}

export interface Outline {
  passages: Passage[]
  entries: Entry[]
  marks: Mark[]
  examples: { text: string; passage: number }[]
}

const FONTS = new Set(['b', 'i', 'code'])
const WITHIN_WORDS = new Set(['span', 'sub', 'sup'])
/** A passage ends with the first block that takes it past this many characters. */
const PASSAGE_LENGTH = 400
const BETWEEN_CELLS: ElementContent = { type: 'text', value: '· ' }

const isElement = (node: ElementContent): node is Element => node.type === 'element'
const tidy = (text: string) => text.replace(/\s{2,}|\n/g, ' ').trim()
const isFilled = (cell: ElementContent) => /[^\s-]/.test(textOf(cell))
const carriesOn = ({ children }: Element) => children.length > 1 && !children.slice(0, -1).some(isFilled)

class Outliner {
  readonly outline: Outline = { passages: [], entries: [], marks: [], examples: [] }
  private readonly targets: Map<ElementContent | undefined, Target>
  private entry: Entry | undefined
  private pending: Mark['passage'] = { number: 0, text: '', references: [], marks: [] }
  private length = 0

  constructor(
    targets: Target[],
    private readonly pageOf: (link: Element) => PageName | undefined,
  ) {
    this.targets = new Map(targets.map((target) => [target.element, target]))
  }

  all(nodes: ElementContent[]): void {
    for (const node of nodes) {
      if (node.type !== 'element') this.pending.text += node.value
      else if (node.tagName === 'a' || FONTS.has(node.tagName)) this.phrase(node)
      else if (WITHIN_WORDS.has(node.tagName)) this.all(node.children)
      else this.block(node)
    }
  }

  endPassage(): void {
    const { entry, pending, outline } = this
    const text = tidy(pending.text)
    const opens = entry?.passage === outline.passages.length
    if (text || opens) {
      // Of a term's several names, the last is usually the most telling: `-a, --all`.
      outline.passages.push({ id: entry?.targets[0]?.ids.at(-1) ?? '', title: entry?.title ?? '', text, opens })
      if (opens && pending.references.length > 0) {
        entry.cites = pending.references.map(({ page }) => page)
        entry.points =
          text.length <= pending.references.reduce((sum, { start, end }) => sum + end - start + 2, 'See '.length)
      }
    }
    this.length += text.length
    this.pending = { number: outline.passages.length, text: '', references: [], marks: [] }
  }

  private phrase(element: Element): void {
    const { pending: passage, entry } = this
    const start = passage.text.length
    passage.text += textOf(element)
    const end = passage.text.length
    if (element.tagName === 'a') {
      const page = this.pageOf(element)
      if (page) passage.references.push({ start, end, page })
    } else {
      const mark = { start, end, element, entry, passage }
      passage.marks.push(mark)
      this.outline.marks.push(mark)
    }
  }

  private block(node: Element): void {
    const { tagName, children } = node
    const head = tagName === 'section' ? this.targets.get(children.find(isElement)) : undefined
    if (head) this.within([head], children.slice(children.indexOf(head.element) + 1))
    else if (tagName === 'dl') this.list(children.filter(isElement))
    else if (tagName === 'tbody') this.rows(children.filter(isElement))
    else if (tagName === 'pre') this.example(textOf(node))
    else this.all(children)
    this.pending.text += '\n'
    if (this.pending.text.length > PASSAGE_LENGTH && tagName !== 'td' && tagName !== 'br') this.endPassage()
  }

  /** A row that defines a term is an entry, along with the rows that carry on its last cell. */
  private rows(rows: Element[]): void {
    for (let at = 0; at < rows.length; ) {
      const row = rows[at++] as Element
      const [first, ...others] = row.children
      const head = this.targets.get(first)
      if (!head) {
        this.block(row)
        continue
      }
      const body = others.filter(isFilled).flatMap((cell, index) => (index > 0 ? [BETWEEN_CELLS, cell] : [cell]))
      for (let next = rows[at]; next && carriesOn(next); next = rows[++at]) body.push(next)
      this.within([head], body)
    }
  }

  private example(text: string): void {
    this.outline.examples.push({ text, passage: this.pending.number })
    this.pending.text += text
  }

  /** Terms share the first text that follows them. A label such as `1.` starts no entry. */
  private list(items: Element[]): void {
    let terms: Target[] = []
    for (const item of items) {
      const target = this.targets.get(item)
      if (target && !isLabel(tidy(textOf(item)))) terms.push(target)
      else if (terms.length === 0) this.block(item)
      else if (item.tagName === 'dd' && item.children.length > 0) {
        this.within(terms, item.children)
        terms = []
      }
    }
    if (terms.length > 0) this.within(terms, [])
  }

  private within(targets: Target[], body: ElementContent[]): void {
    this.endPassage()
    const { entry: parent, length: before, outline } = this
    const title = targets.map(({ element }) => tidy(textOf(element))).join(', ')
    const entry: Entry = {
      targets,
      title,
      parent,
      passage: outline.passages.length,
      end: 0,
      length: 0,
      cites: [],
      points: false,
    }
    outline.entries.push(entry)
    this.entry = entry
    this.all(body)
    this.endPassage()
    entry.length = this.length - before
    entry.points &&= outline.passages.length === entry.passage + 1
    const opening = outline.passages[entry.passage]
    if (opening && entry.points) opening.opens = false
    entry.end = outline.passages.length
    this.entry = parent
  }
}

export function outlineOf(
  nodes: ElementContent[],
  targets: Target[],
  pageOf: (link: Element) => PageName | undefined,
): Outline {
  const outliner = new Outliner(targets, pageOf)
  outliner.all(nodes)
  outliner.endPassage()
  return outliner.outline
}
