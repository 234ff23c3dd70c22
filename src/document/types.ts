/**
 * The document: what a reader sees, with no trace of the language it was written in.
 * Widths and indents count terminal columns.
 */
import type { Equation } from './equation.js'
import type { Table } from './table.js'

export interface Document {
  type: 'document'
  title: TitleLine
  /** The names and the one-line description that the NAME section gives. */
  names: string[]
  description: string
  /** Set on a link page: the path that its one `.so` line names. */
  aliasOf?: string
  /** Sections, perhaps after blocks that stand before the first heading. */
  children: Block[]
}

/** The page's header and footer. A part that the page does not give is empty. */
export interface TitleLine {
  name: string
  section: string
  date: string
  source: string
  manual: string
}

export type Block = Section | Paragraph | Preformatted | Indent | TaggedList | BulletList | Table | ThematicBreak

/** Blocks and list items have an empty line before them unless they are tight or first in their parent. */
export interface Spaced {
  tight?: boolean
}

/** Depth 1 is a section; deeper ones are subsections, and stand among its children. */
export interface Section {
  type: 'section'
  depth: number
  heading: Inline[]
  children: Block[]
}

/** Filled text: a run of spaces is one gap, and lines end wherever the width says. */
export interface Paragraph extends Spaced {
  type: 'paragraph'
  /** How far later lines stand to the right of the first; negative if the first line is the indented one. */
  hang?: number
  align?: 'center' | 'right'
  children: Inline[]
}

/** Text whose every space and newline counts. It holds no tab and no `break`, and ends without a newline. */
export interface Preformatted extends Spaced {
  type: 'preformatted'
  /** The programming language, where the source names it. */
  lang?: string
  children: Inline[]
}

/** Blocks moved right, or left if the amount is negative. The first child says whether a gap comes before. */
export interface Indent {
  type: 'indent'
  amount: number
  children: Block[]
}

/** The first item says whether a gap comes before the list. */
export interface TaggedList {
  type: 'taggedList'
  children: TaggedItem[]
}

/** Terms and what is said of them. Labels such as `1.` and `(a)` are terms too. */
export interface TaggedItem extends Spaced {
  type: 'taggedItem'
  /** At least one; each stands on a line of its own. */
  terms: Inline[][]
  /** How far the body stands to the right of the terms. */
  indent: number
  /** The body starts below the last term even if there is room beside it. */
  stacked?: boolean
  /** There is an empty line between the last term and the body. */
  parted?: boolean
  children: Block[]
}

export interface BulletList {
  type: 'bulletList'
  children: BulletItem[]
}

export interface BulletItem extends Spaced {
  type: 'bulletItem'
  /** The bullet as the page drew it, such as `•` or `*`. */
  marker: string
  /** Absent for a roman one. */
  markerFont?: Font
  indent: number
  children: Block[]
}

export interface ThematicBreak extends Spaced {
  type: 'thematicBreak'
}

export type Inline = Text | Break | Link | Reference | Equation

export interface Font {
  bold?: boolean
  italic?: boolean
  /** Constant width. */
  code?: boolean
  shift?: 'super' | 'sub'
}

/** A run in one font. Hyphens and minus signs are ASCII; a space that must not break or shrink is U+00A0. */
export interface Text extends Font {
  type: 'text'
  value: string
}

export interface Break {
  type: 'break'
}

/** The URL is the page's own and may have any scheme; a renderer decides whether it is safe to link. */
export interface Link {
  type: 'link'
  url: string
  children: Inline[]
}

/** A mention of another page. The children hold all of it, as in `open(2)`. */
export interface Reference {
  type: 'reference'
  name: string
  section: string
  children: Inline[]
}
