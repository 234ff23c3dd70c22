/** The parts of links and of their definitions. */
import type { Association, Definition } from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { matchAt, type Passage } from './source.js'

/** The identifiers that a page defines. */
export interface Labels {
  links: Set<string>
  footnotes: Set<string>
}

interface Target {
  url: string
  title: string | null
  end: number
}

export const LABEL = /\[((?:[^[\]\\]|\\.){0,999})\]/sy
export const FOOTNOTE_LABEL = /\[\^((?:[^\s[\]\\]|\\\S){1,999})\]/y
const ANGLED = /<((?:[^<>\\\r\n]|\\.)*)>/y
const TITLE = /[ \t\r\n]+(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|\(((?:[^()\\]|\\.)*)\))/sy
const GAP = /[ \t\r\n]*/y
const LINE_END = /[ \t]*(?![^\r\n])/y
/** Without a bound, each of many unclosed links would be read to the paragraph's end. */
const MAX_PARENTHESES = 32

export function association(label: string): Association {
  return { identifier: normalizeIdentifier(label).toLowerCase(), label: decodeString(label) }
}

const afterGap = (text: string, index: number) => index + (matchAt(GAP, text, index)?.[0].length ?? 0)

function destination(text: string, start: number): Target | undefined {
  if (text[start] === '<') {
    const [found, url = ''] = matchAt(ANGLED, text, start) ?? []
    return found ? { url: decodeString(url), title: null, end: start + found.length } : undefined
  }
  let depth = 0
  let end = start
  for (; text.charAt(end) > ' ' && !(text[end] === ')' && depth === 0); end++) {
    if (text[end] === '\\' && /[()\\]/.test(text.charAt(end + 1))) end++
    else if (text[end] === ')') depth--
    else if (text[end] === '(' && ++depth > MAX_PARENTHESES) return undefined
  }
  return depth === 0 ? { url: decodeString(text.slice(start, end)), title: null, end } : undefined
}

function withTitle(text: string, target: Target): Target {
  const [found, ...forms] = matchAt(TITLE, text, target.end) ?? []
  return found
    ? { url: target.url, title: decodeString(forms.join('')) || null, end: target.end + found.length }
    : target
}

/** `(url "title")` */
export function inlineTarget(text: string, start: number): Target | undefined {
  const bare = text[start] === '(' && destination(text, afterGap(text, start + 1))
  if (!bare) return undefined
  const target = withTitle(text, bare)
  const close = afterGap(text, target.end)
  return text[close] === ')' ? { ...target, end: close + 1 } : undefined
}

/** The lines of the form `[label]: url "title"` at a paragraph's start, and the index at which the last one ends. */
export function definitionsIn(passage: Passage): { definitions: Definition[]; end: number } {
  const { text } = passage
  const definitions: Definition[] = []
  for (let end = 0; ; ) {
    const start = afterGap(text, end)
    const [found = '', label = ''] = matchAt(LABEL, text, start) ?? []
    const from = afterGap(text, start + found.length + 1)
    const bare = label.trim() && text[start + found.length] === ':' ? destination(text, from) : undefined
    const forms = bare && bare.end > from ? [withTitle(text, bare), bare] : []
    const target = forms.find((form) => matchAt(LINE_END, text, form.end))
    if (!target) return { definitions, end }
    const { url, title } = target
    end = target.end
    definitions.push({ type: 'definition', ...association(label), url, title, position: passage.position(start, end) })
  }
}
