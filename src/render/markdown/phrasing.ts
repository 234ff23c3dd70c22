/** Running text as mdast. */
import type { PhrasingContent } from 'mdast'
import { NO_BREAK_SPACE, plainText, text } from '../../document/inline.js'
import type { Inline, Link, Text } from '../../document/types.js'
import { merged, trimEnd } from '../../markdown/inline.js'
import { addressOf, type Flat, isSafeUrl, withOuterSpaces } from '../links.js'
import { sentenceStarts } from '../sentences.js'

/** Only a paragraph can have several source lines. */
export type Setting = 'paragraph' | 'line'

const PUNCTUATION = /[\p{P}\p{S}]/u
const isStyled = (run: Text): boolean => Boolean(run.bold || run.italic || run.code)

export function phrasing(inlines: Inline[], setting: Setting): PhrasingContent[] {
  const nodes = merged(withPlainEdges(merged(singleSpaced(flatten(inlines)))))
  if (setting === 'paragraph') breakSentences(nodes)
  return nodes.map((node): PhrasingContent => {
    if (node.type === 'text') return styled(node)
    if (node.type === 'link') return link(node)
    return setting === 'paragraph' ? node : { type: 'html', value: '<br>' }
  })
}

function flatten(inlines: Inline[]): Flat[] {
  return inlines.flatMap((node): Flat | Flat[] => {
    if (node.type === 'reference') return flatten(node.children)
    if (node.type === 'equation') return text(node.value)
    if (node.type === 'link') return isSafeUrl(node.url.trim()) ? withOuterSpaces(node) : unlinked(node)
    if (node.type === 'break') return node
    return text(node.value, { ...node, shift: undefined })
  })
}

/** The address is still shown, as in HTML. */
function unlinked({ url, children }: Link): Flat[] {
  const label = plainText(children)
  return flatten(label.includes(url) ? children : [...children, text(label.trim() ? ` ⟨${url}⟩` : url)])
}

/** One space between words, and none or no break at the ends of a line. */
function singleSpaced(nodes: Flat[]): Flat[] {
  const result: Flat[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    if (node.type === 'break') trimEnd(result)
    if (node.type === 'text') {
      node.value = node.value.replace(/[ \t\r\n]+/g, ' ')
      const isAfterSpace = !last || last.type === 'break' || (last.type === 'text' && last.value.endsWith(' '))
      if (isAfterSpace && node.value.startsWith(' ')) node.value = node.value.slice(1)
    }
    if (node.type === 'text' ? node.value : node.type === 'link' || result.length > 0) result.push(node)
  }
  trimEnd(result)
  while (result.at(-1)?.type === 'break') result.pop()
  return result
}

/** `**` counts for nothing inside a space, or between a mark and a letter, so such edges are left plain. */
function withPlainEdges(nodes: Flat[]): Flat[] {
  const isLetter = (node: Flat | undefined, at: number) =>
    node?.type === 'text' && !isStyled(node) && /[^\s\p{P}\p{S}]/u.test(node.value.at(at) ?? '')
  return nodes.flatMap((node, index) => {
    if (node.type !== 'text' || !isStyled(node)) return node
    const { value } = node
    const isEdge = (at: number, tight: boolean) =>
      /\s/.test(value.charAt(at)) || (tight && PUNCTUATION.test(value.charAt(at)))
    const [tightBefore, tightAfter] = [isLetter(nodes[index - 1], -1), isLetter(nodes[index + 1], 0)]
    if (node.code && (tightBefore || tightAfter)) node = text(value, { code: true })
    let start = 0
    let end = value.length
    while (start < end && isEdge(start, tightBefore && !node.code)) start++
    while (start < end && isEdge(end - 1, tightAfter && !node.code)) end--
    return [text(value.slice(0, start)), { ...node, value: value.slice(start, end) }, text(value.slice(end))]
  })
}

function breakSentences(nodes: Flat[]): void {
  const starts = sentenceStarts(nodes)
  let next = 0
  let offset = 0
  for (const node of nodes) {
    const { length } = plainText([node])
    const gaps = new Set<number>()
    while ((starts[next] ?? Number.POSITIVE_INFINITY) <= offset + length) gaps.add((starts[next++] ?? 0) - offset - 1)
    if (node.type === 'text' && !node.code && gaps.size > 0) {
      node.value = node.value.replace(/ /g, (space, at: number) => (gaps.has(at) ? '\n' : space))
    }
    offset += length
  }
}

function styled({ value, bold, italic, code }: Text): PhrasingContent {
  let node: PhrasingContent = code
    ? { type: 'inlineCode', value: value.replaceAll(NO_BREAK_SPACE, ' ') }
    : { type: 'text', value }
  if (bold) node = { type: 'strong', children: [node] }
  return italic ? { type: 'emphasis', children: [node] } : node
}

function link({ url, children }: Link): PhrasingContent {
  const label = phrasing(
    children.flatMap((child) => ('children' in child ? child.children : child)),
    'line',
  )
  return {
    type: 'link',
    url,
    children: label.length > 0 ? label : [{ type: 'text', value: addressOf(url) }],
  }
}
