/** Blocks whose lines are kept as they are: code, comments and front matter. */
import type { Code, Html, Yaml } from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import type { Line } from './line.js'
import type { Source } from './source.js'

export const CODE_INDENT = 4

export interface Verbatim {
  /** False if the block has ended before this line. */
  take(line: Line): boolean
  finish(): Code | Html
}

const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/
const CLOSING_FENCE = /^(`+|~+)[ \t]*$/
const HTML_OPENING = /^<!(?:--|\[CDATA\[|(?=[A-Za-z]))/
const HTML_CLOSINGS: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>', '<!': '>' }

export function indentedCode(source: Source, first: Line): Verbatim {
  const { start } = first.whole
  first.takeIndent(CODE_INDENT)
  const lines = [first.whole]
  let kept = 1
  return {
    take(line) {
      if (!line.isEmpty && line.indent < CODE_INDENT) return false
      line.takeIndent(CODE_INDENT)
      lines.push(line.whole)
      if (!line.isEmpty) kept = lines.length
      return true
    },
    finish() {
      const value = lines
        .slice(0, kept)
        .map(({ text }) => text)
        .join('\n')
      const position = source.position(start, lines[kept - 1]?.end ?? start)
      return { type: 'code', lang: null, meta: null, value, position }
    },
  }
}

export function fencedCode(source: Source, first: Line): Verbatim | undefined {
  const fence = FENCE.exec(first.text)?.[0]
  if (!fence) return undefined
  const { start, indent } = first
  const [, lang, meta] = /^(\S*)\s*(.*)$/s.exec(decodeString(first.text.slice(fence.length).trim())) ?? []
  const lines: string[] = []
  let { end } = first
  let isClosed = false
  return {
    take(line) {
      if (isClosed) return false
      end = line.end
      isClosed = line.indent < CODE_INDENT && Boolean(CLOSING_FENCE.exec(line.text)?.[1]?.startsWith(fence))
      line.takeIndent(indent)
      if (!isClosed) lines.push(line.whole.text)
      return true
    },
    finish() {
      const position = source.position(start, end)
      return { type: 'code', lang: lang || null, meta: meta || null, value: lines.join('\n'), position }
    },
  }
}

export function htmlBlock(source: Source, first: Line): Verbatim | undefined {
  const closing = HTML_CLOSINGS[HTML_OPENING.exec(first.text)?.[0] ?? '']
  if (!closing) return undefined
  const { start } = first.whole
  const lines = [first.whole.text]
  let { end } = first
  return {
    take(line) {
      if (lines.at(-1)?.includes(closing)) return false
      lines.push(line.whole.text)
      end = line.end
      return true
    },
    finish: () => ({ type: 'html', value: lines.join('\n'), position: source.position(start, end) }),
  }
}

/** pandoc lets `...` end it too. */
export function frontMatter(source: Source): Yaml | undefined {
  const { text, lines } = source
  const [first, second] = lines
  if (!first || !second || text.slice(first.start, first.end).trimEnd() !== '---') return undefined
  const last = lines.findIndex(
    ({ start, end }, index) => index > 0 && /^(?:---|\.\.\.)[ \t]*$/.test(text.slice(start, end)),
  )
  if (last < 0) return undefined
  const value = text.slice(second.start, lines[last - 1]?.end)
  return { type: 'yaml', value, position: source.position(first.start, lines[last]?.end ?? 0) }
}
