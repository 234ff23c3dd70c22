/** Finds characters in no-fill text, and tells code from the English of its comments. */

import type { Page, SourceLine } from '../../src/lint/rule.js'
import { ALTERNATING_MACROS } from './font-macros.js'
import { matchesIn, type Search } from './matches.js'
import { findShown, type Shown } from './shown-text.js'

const COMMENT_MARK = /\/\*|\*\/|(?<![:\w/])\/\/ |(?<=\S[ \t"]{1,80})(?<![$\w]"?)# /g

export const isCode = ({ state, role }: SourceLine) => !state.filled && !state.table && role !== 'heading'

/** There, in a macro that alternates fonts, a `#` is the root's prompt. */
function opensFirstArgument({ name, args: [first] }: SourceLine, offset: number): boolean {
  return ALTERNATING_MACROS.some((macro) => macro === name) && first?.start === offset - Number(first?.quoted)
}

/** Tells whether places in no-fill text lie in a C or shell comment. Ask in source order. */
class Comments {
  private index = 0
  private inBlock = false
  private inLine = false
  private marks: RegExpExecArray[] | undefined

  constructor(private readonly page: Page) {}

  cover(line: SourceLine, offset: number): boolean {
    const { lines } = this.page
    this.skipToBlockOf(line)
    for (let current = lines[this.index]; current && current !== line; current = lines[++this.index]) {
      if (current.type !== 'comment' && current.value.includes('*')) this.readTo(current, current.end)
      this.inLine = false
      this.marks = undefined
    }
    this.readTo(line, offset)
    return this.inBlock || this.inLine
  }

  /** No comment reaches from one block into the next. */
  private skipToBlockOf(line: SourceLine): void {
    let first = this.page.indexAt(line.start)
    while (first > this.index && isCode(this.page.lines[first - 1] as SourceLine)) first--
    if (first === this.index) return
    this.index = first
    this.inBlock = this.inLine = false
    this.marks = undefined
  }

  private readTo(line: SourceLine, offset: number): void {
    this.marks ??= matchesIn(line.content, COMMENT_MARK).reverse()
    for (let mark = this.marks.at(-1); mark && line.start + mark.index < offset; mark = this.marks.at(-1)) {
      this.marks.pop()
      // After a name, as in dir/*, the star is a wildcard.
      if (mark[0] === '/*') this.inBlock ||= !/[\w*.]/.test(line.value.charAt(mark.index - 1))
      else if (mark[0] === '*/') this.inBlock = false
      else this.inLine ||= !opensFirstArgument(line, line.start + mark.index)
    }
  }
}

/** The places in no-fill text where a search stops. */
export function findInCode(page: Page, search: Search): (Shown & { inComment: boolean })[] {
  const comments = new Comments(page)
  return findShown(page, search, isCode).map(({ start, end, line, source }) => {
    return { start, end, line, source, inComment: comments.cover(line, start) }
  })
}
