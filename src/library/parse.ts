import { type LineEnd, withLineFeeds } from '../common/line-ends.js'
import { isMarkdownName } from '../document/page-name.js'
import type { Document } from '../document/types.js'
import { locator } from '../lint/page/positions.js'
import type { PageInput } from '../lint/types.js'
import { parseMarkdown } from '../markdown/parse.js'
import { parseRoff } from '../parse.js'
import type { IncludeReader, Parsed, Parser, ProblemKind } from '../roff/parsed.js'

export interface PageOptions {
  /** The page's path or file name. One that ends in `.md` makes the page Markdown. */
  name?: string | undefined
  /** Reads the files that `.so` names. Without it, none is read. */
  readInclude?: IncludeReader | undefined
}

export interface ParsedDocument extends Document {
  /** What the document lacks. After a problem of kind `limit`, the rest of the page is missing. */
  problems: { kind: ProblemKind; message: string; line: number; column: number }[]
}

export function parse(text: string, options: PageOptions = {}): ParsedDocument {
  return withProblems(parsePage(text, options))
}

export function parsePage(given: string, options: PageOptions): Parsed {
  const { text, parse, name, readInclude } = inputOf(given, options)
  return parse(text, { name, readInclude })
}

export function inputOf(text: string, { name, readInclude }: PageOptions): PageInput & { lineEnd: LineEnd } {
  if (typeof text !== 'string') throw new TypeError("The page must be a string; decode a file's bytes first")
  return { ...withLineFeeds(text), name, readInclude, parse: parserOf(name) }
}

export function parserOf(name = ''): Parser {
  return isMarkdownName(name) ? parseMarkdown : parseRoff
}

export function withProblems({ document, problems, text }: Parsed): ParsedDocument {
  const locate = locator(text)
  return { ...document, problems: problems.map(({ kind, message, start }) => ({ kind, message, ...locate(start) })) }
}
