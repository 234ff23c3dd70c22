/** What the lint engine needs to know of a page's language. */
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Heading, Page } from '../page/types.js'
import type { ProseBuilder } from './builder.js'

export type HeadingLine = Omit<Heading, 'body'> & {
  /** Where the heading's source ends, underline or closing marks included. */
  after: number
}

export interface Dialect {
  /** Gives the builder the running text, in source order. */
  readProse(parsed: Parsed, builder: ProseBuilder): void
  headings(parsed: Parsed): HeadingLine[]
  /** Edits that put `plain` in place of `span`, which starts on `line` and holds no markup. */
  write(parsed: Parsed, line: SourceLine, span: Span, plain: string): Edit[] | undefined
  /** Edits that turn the spaces of `span` into a line end that no reader can see. */
  breakLine(page: Page, line: SourceLine, span: Span): Edit[] | undefined
}
