/** What every language's parser takes and gives. Parsers touch no file and never throw. */
import type { Root } from 'mdast'
import type { Table } from '../document/table.js'
import type { Document } from '../document/types.js'
import type { SourceLine, SourceTree, Span } from './source.js'
import type { Warning } from './warnings.js'

/** `converted` is any other language: one that is known only through the project's converter. */
export type Language = 'man' | 'mdoc' | 'markdown' | 'converted'

/** Reads the file that `.so` names. `from` is the `path` of the including file, if that was included too. */
export type IncludeReader = (target: string, from?: string) => Included

/** An `unbuilt` file will be there once the project is built and installed. */
export type Included =
  { path: string; text: string } | { failure: 'missing' | 'outside' | 'unreadable' | 'unbuilt'; cause: string }

export interface ParseOptions {
  /** The page's path or file name. */
  name?: string
  readInclude?: IncludeReader
}

export type Parser = (text: string, options?: ParseOptions) => Parsed

export interface Parsed {
  language: Language
  text: string
  /** For Markdown, its physical lines as `text`, `blank` and `comment`. */
  tree: SourceTree
  document: Document
  problems: Problem[]
  /** Absent for Markdown. */
  warnings?: Warning[]
  /** Each table, with the line that opens it and, in roff, its last row. */
  tables: { line: SourceLine; last?: SourceLine; table: Table }[]
  /** What the page's lines ran in turn. Absent for Markdown, and if there was too much of it to keep. */
  nested?: NestedLine[]
  mdast?: Root
}

/** A line of a macro, a loop or an included file, or the body of a condition. */
export interface NestedLine {
  line: SourceLine
  /** The page's own line that led to it. */
  cause: SourceLine
}

export type ProblemKind =
  /** A call of nothing known; formatters drop the line. */
  | 'unknown-macro'
  /** An escape right after a macro's name. */
  | 'glued-macro'
  | 'unknown-escape'
  | 'unknown-glyph'
  | 'unknown-string'
  | 'unknown-register'
  | 'unknown-font'
  | 'macro-arguments'
  | 'table-syntax'
  | 'equation-syntax'
  | 'mdoc-structure'
  /** A request that runs or writes, or a `.so` that leaves the manual. */
  | 'unsafe-request'
  | 'missing-include'
  /** Valid input that manwright cannot show as groff would. */
  | 'unsupported'
  /** What a converter did to the source, or said of it. */
  | 'lost-text'
  | 'garbled-text'
  | 'converter-message'
  /** A limit was passed, and the document stops there. */
  | 'limit'

/** The span is the faulty escape or name where the line itself holds it, else the whole line. */
export interface Problem extends Span {
  kind: ProblemKind
  message: string
  /** The macro name, or the escape as written. */
  subject?: string
  /** What to write in place of the span, where that is known. */
  replacement?: string | undefined
}
