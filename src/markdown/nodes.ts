/** Small questions about mdast nodes. Lint asks them too, so nothing here loads the parser. */
import type { Heading, Nodes, PhrasingContent } from 'mdast'
import type {} from 'mdast-util-definition-list'
import type { Span } from '../roff/source.js'

export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 }
}

/** The node and all below it, in source order. */
export function* descendants(root: Nodes): Generator<Nodes> {
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child)
  }
}

/** The node's characters, without markup or comments. */
export function textOf(root: Nodes): string {
  let text = ''
  for (const node of descendants(root)) {
    if (node.type === 'html') text += withoutComments(node.value)
    else if ('value' in node) text += node.value
    else if ('alt' in node) text += node.alt ?? ''
    else if (node.type === 'footnoteReference') text += `[${node.label}]`
    else if (node.type === 'break') text += '\n'
  }
  return text
}

/** A heading's text, less pandoc's attributes such as `{#id}` or `{.unnumbered}`. */
export function titleOf({ children }: Heading): PhrasingContent[] {
  const last = children.at(-1)
  if (last?.type !== 'text') return children
  const cut = /\s\{(?:[#.]\w[^{}]{0,200}|-)\}$/.exec(last.value)?.[0].length
  if (!cut) return children
  const position = last.position && { ...last.position, end: { ...last.position.end, offset: spanOf(last).end - cut } }
  return children.with(-1, { type: 'text', value: last.value.slice(0, -cut), position })
}

export function withoutComments(html: string): string {
  let text = ''
  let at = 0
  for (let open = html.indexOf('<!--'); open >= 0; open = html.indexOf('<!--', at)) {
    const close = html.indexOf('-->', open + 2)
    if (close < 0) break
    text += html.slice(at, open)
    at = close + 3
  }
  return text + html.slice(at)
}

export function isComment(node: Nodes): boolean {
  return node.type === 'html' && !withoutComments(node.value).trim()
}

/** `<br>` is the one tag that counts as markup, since a table cell has no other way to end a line. */
export function isBreak(node: Nodes): boolean {
  return node.type === 'break' || (node.type === 'html' && /^<br ?\/?>$/i.test(node.value))
}
