import type { Definition, Nodes, PhrasingContent } from 'mdast'
import { oneLine, sameFont, text } from '../document/inline.js'
import type { Font, Inline } from '../document/types.js'
import { isBreak, spanOf, textOf, withoutComments } from './nodes.js'

export interface InlineSetting {
  definitions: ReadonlyMap<string, Definition>
  /** The page is written for ronn, where `[OPTIONS][]` and `[ls(1)][]` need no definition. */
  ronn: boolean
  /** The identifiers of the page's headings, as `headingLabel` gives them. */
  headings: ReadonlySet<string>
  /** The text that the tree was read from; some forms can be told only there. */
  source: string
}

const PAGE_MENTION = /^([\w.:+@[-]+)\((\d\w*|n)\)$/
const IMPLICIT_LINK = /(?<![\w\]])\[([^[\]]+)\]\[([^[\]]*)\]/g
/** `<host:port>` and `<user@host>` have the form of a link too, but stand for what the reader will type. */
const ADDRESS = /^(?:[^:]+:\/\/|mailto:[^@]+@[^.]+\.|(?:news|tel|xmpp):)/i

export const headingLabel = (title: string) =>
  title
    .trim()
    .replace(/[\s-]+/g, ' ')
    .toUpperCase()

export function readInlines(nodes: readonly PhrasingContent[], setting: InlineSetting): Inline[] {
  const inlines: Inline[] = []
  for (const node of nodes) read(node, {}, setting, inlines)
  return trimmed(merged(inlines))
}

function read(node: Nodes, font: Font, setting: InlineSetting, into: Inline[]): void {
  if (isBreak(node)) {
    trimEnd(into)
    into.push({ type: 'break' })
    return
  }
  if (node.type === 'link' && setting.source[spanOf(node).start] === '<' && !ADDRESS.test(node.url)) {
    addText(`<${textOf(node)}>`, font, into)
    return
  }
  switch (node.type) {
    case 'text':
      if (setting.ronn) addRonnText(node.value, font, setting, into)
      else addText(node.value, font, into)
      return
    case 'html':
      addText(withoutComments(node.value), font, into)
      return
    case 'inlineCode':
      addText(node.value, { ...font, code: true }, into)
      return
    case 'footnoteReference':
      addText(`[${node.label ?? node.identifier}]`, font, into)
      return
    case 'link':
    case 'linkReference':
    case 'image':
    case 'imageReference': {
      const children: Inline[] = []
      if ('children' in node) for (const child of node.children) read(child, font, setting, children)
      else addText(node.alt ?? '', font, children)
      addLink('url' in node ? node.url : (setting.definitions.get(node.identifier)?.url ?? ''), children, into)
      return
    }
    default: {
      const inner = {
        ...font,
        bold: font.bold || node.type === 'strong',
        italic: font.italic || node.type === 'emphasis',
      }
      if ('children' in node) for (const child of node.children) read(child, inner, setting, into)
      else if ('value' in node) addText(node.value, font, into)
    }
  }
}

/** Two pairs of brackets are a link if they name a heading or a page; `m[i][j]` and `[-a][-b]` stay as typed. */
function addRonnText(value: string, font: Font, { headings }: InlineSetting, into: Inline[]): void {
  let done = 0
  for (const { 0: found, 1: label = '', 2: named, index } of value.matchAll(IMPLICIT_LINK)) {
    const target = named || label
    const [, name, section] = PAGE_MENTION.exec(target) ?? []
    if (!name && !headings.has(headingLabel(target))) continue
    addText(value.slice(done, index), font, into)
    if (named && name && section)
      into.push({ type: 'reference', name, section, children: [text(label.replace(/\s+/g, ' '), font)] })
    else addText(label, font, into)
    done = index + found.length
  }
  addText(value.slice(done), font, into)
}

function addText(source: string, font: Font, into: Inline[]): void {
  const last = into.at(-1)
  let value = source.replace(/[ \t\r\n]+/g, ' ')
  if (value.startsWith(' ') && (last?.type === 'break' || (last?.type === 'text' && last.value.endsWith(' ')))) {
    value = value.slice(1)
  }
  if (value) into.push(text(value, font))
}

/** Joins text in the same font. That is left to the end, since each look at a growing string would copy it. */
export function merged<Node extends Inline>(nodes: readonly Node[]): Node[] {
  const result: Node[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    if (node.type === 'text' && last?.type === 'text' && sameFont(last, node)) last.value += node.value
    else if (node.type !== 'text' || node.value) result.push(node)
  }
  return result
}

/** A link such as `[ls(1)](ls.1.md)` points into the same manual, so it is a reference. */
function addLink(url: string, content: Inline[], into: Inline[]): void {
  const children = merged(content.flatMap((child) => ('children' in child ? child.children : [child])))
  const [, name, section] = (!/^\w+:|^[#/]/.test(url) && PAGE_MENTION.exec(oneLine(children))) || []
  if (name && section) into.push({ type: 'reference', name, section, children })
  else if (url) into.push({ type: 'link', url, children })
  else for (const child of children) into.push(child)
}

/** Takes away a space at the end, in place. */
export function trimEnd(inlines: Inline[]): void {
  const last = inlines.at(-1)
  if (last?.type !== 'text' || !last.value.endsWith(' ')) return
  last.value = last.value.slice(0, -1)
  if (!last.value) inlines.pop()
}

function trimmed(inlines: Inline[]): Inline[] {
  trimEnd(inlines)
  while (inlines.at(-1)?.type === 'break') inlines.pop()
  const [first] = inlines
  if (first?.type !== 'text' || !first.value.startsWith(' ')) return inlines
  first.value = first.value.slice(1)
  return first.value ? inlines : inlines.slice(1)
}
