/** Colours examples that are written in C. The page's own fonts and links stay as they are. */
import type { Element, ElementContent } from 'hast'
import { plainText } from '../../document/inline.js'
import type { Preformatted } from '../../document/types.js'
import { classes, element, textOf } from '../../render/html/nodes.js'

const MAX_EXAMPLE_LENGTH = 100_000
const KEYWORDS = new Set(
  `alignas alignof auto bool break case char const continue default do double else enum extern false float for goto if
  inline int long nullptr register restrict return short signed sizeof static struct switch true typedef typeof union
  unsigned void volatile while`.split(/\s+/),
)
const TOKEN =
  /(?<comment>\/\*[\s\S]*?(?:\*\/|$)|\/\/.*)|(?<string>"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\\w*.)'|(?<=include )<.{1,80}?>)|(?<directive>#[ ]{0,8}[a-z]+)|(?<number>\d[\w.]*)|\w+/g

const SURELY_C = /^ {0,16}(?:# ?include [<"]|(?:typedef )?(?:struct|union|enum)(?: \w+)? \{$)/m
const STATEMENT = /[\w)\]}];(?: +\/\*.*)?$/m
const SHELL_PROMPT = /^ {0,16}[$%] /m

interface Token {
  kind: string
  start: number
  end: number
}

function isC(block: Preformatted, text: string, section: string): boolean {
  if (block.lang) return /^[ch]$/i.test(block.lang)
  // In a synopsis, bold and italics say all that colour could.
  const isBold = block.children.some((node) => node.type === 'text' && node.bold && /#include|[(;]/.test(node.value))
  if (isBold || SHELL_PROMPT.test(text)) return false
  return SURELY_C.test(text) || (/^[23](?!pm|perl)/.test(section) && STATEMENT.test(text))
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  for (const { 0: word, index, groups = {} } of text.matchAll(TOKEN)) {
    const kind = KEYWORDS.has(word) ? 'keyword' : Object.keys(groups).find((name) => groups[name])
    if (kind) tokens.push({ kind, start: index, end: index + word.length })
  }
  return tokens
}

function paint(pre: Element, tokens: Token[]): void {
  let offset = 0
  let next = 0

  function split(value: string): ElementContent[] {
    const parts: ElementContent[] = []
    const start = offset
    const end = start + value.length
    const take = (until: number): ElementContent => {
      const part = value.slice(offset - start, until - start)
      offset = until
      return { type: 'text', value: part }
    }
    for (let token = tokens[next]; token && token.start < end; token = tokens[++next]) {
      if (token.start > offset) parts.push(take(token.start))
      parts.push(element('span', classes(token.kind), [take(Math.min(token.end, end))]))
      if (token.end > end) break
    }
    if (offset < end) parts.push(take(end))
    return parts
  }

  function visit(node: ElementContent): ElementContent[] {
    if (node.type === 'text') return split(node.value)
    if (node.type === 'element') node.children = node.children.flatMap(visit)
    return [node]
  }

  visit(pre)
}

export function highlight(pre: Element, block: Preformatted, section: string): void {
  const text = plainText(block.children)
  if (text.length <= MAX_EXAMPLE_LENGTH && isC(block, text, section)) paint(pre, tokensOf(textOf(pre)))
}
