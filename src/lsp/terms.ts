/** The tagged terms of a page, each with the source of what is said of it. */
import type { Nodes } from 'mdast'
import { oneLine } from '../document/inline.js'
import type { Page } from '../lint/page/types.js'
import { UNKNOWN_TEXT } from '../lint/prose/builder.js'
import { descendants, spanOf } from '../markdown/nodes.js'
import { parseRoff } from '../parse.js'
import type { SourceLine, Span } from '../roff/source.js'

export interface Entry extends Span {
  name: string
  /** The source of the name. */
  label: Span
}

/** A bullet, or a label such as `1.` or `(a)`. */
const MARKER = /^(?:[•*+o–—-]|\(?\d+[.)]|\(?[a-z]\)|\[\d+\])?$/
const ENDS_ITEM = new Set(['TP', 'TQ', 'P', 'PP', 'LP', 'HP', 'RE'])

/** The prose has no text for what mdoc's macros print, so the term is set by itself. */
function mdocTerm(source: string): string {
  const [list] = parseRoff(`.Dd\n.Bl -tag\n${source}\n.El\n`).document.children
  return list?.type === 'taggedList' ? oneLine(list.children[0]?.terms[0] ?? []) : ''
}

function mdocTerms({ lines, text }: Page): Entry[] {
  const entries: Entry[] = []
  /** For each open list, its last item. */
  const lists: (Entry | undefined)[] = []
  for (const [index, line] of lines.entries()) {
    const { name, role, start, args, contentEnd } = line
    if (role === 'definition' || role === 'skipped') continue
    if (name === 'Bl') lists.push(undefined)
    const closed = role === 'heading' ? lists.splice(0) : name === 'It' || name === 'El' ? lists.splice(-1) : []
    for (const item of closed) if (item) item.end = start
    if (name !== 'It') continue
    let last = index
    while (lines[last + 1]?.role === 'tag' && lines[last + 1]?.name !== 'It') last++
    const label = { start: args[0]?.start ?? contentEnd, end: contentEnd }
    const term = role === 'tag' ? mdocTerm(text.slice(start, lines[last]?.end)) : ''
    const item = { name: term, label, start, end: text.length }
    lists.push(item)
    entries.push(item)
  }
  return entries
}

function manItem({ lines, text }: Page, index: number): Span {
  const tag = lines[index] as SourceLine
  const opener = lines[index - 1]
  let next = index + 1
  for (let line = lines[next]; line && line.role !== 'heading'; line = lines[++next]) {
    const ends = ENDS_ITEM.has(line.name) || (line.name === 'IP' && Boolean(line.args[0]?.text))
    if (ends && line.role !== 'definition' && line.state.margin <= tag.state.margin) break
  }
  const start = opener?.name === 'TP' || opener?.name === 'TQ' ? opener.start : tag.start
  return { start, end: lines[next]?.start ?? text.length }
}

/** `items` are the page's list items and definition lists. */
function markdownItem({ lines, text }: Page, index: number, items: readonly Nodes[]): Span {
  const { start, end } = lines[index] as SourceLine
  const node = items.findLast((each) => spanOf(each).start < end && spanOf(each).end >= end)
  const item = node && spanOf(node)
  if (node?.type === 'listItem' && item && item.start >= start) return { start, end: item.end }
  let next = index + 1
  while (next < lines.length && !['tag', 'heading'].includes(lines[next]?.role ?? '')) next++
  return { start, end: Math.min(item?.end ?? text.length, lines[next]?.start ?? text.length) }
}

function termsInProse(page: Page): Entry[] {
  const { prose, mdast } = page
  const items = mdast && [...descendants(mdast)].filter(({ type }) => type === 'listItem' || type === 'defList')
  const entries: Entry[] = []
  for (const { index: from, 0: paragraph } of prose.text.matchAll(/\S.*/g)) {
    let to = from
    while (to < from + paragraph.length && prose.kindAt(to) === 'tag') to++
    const name = prose.text.slice(from, to).trimEnd()
    if (!name || prose.lineAt(from).state.section === 'NAME') continue
    const label = prose.span(from, from + name.length)
    const index = page.indexAt(label.start)
    const span = items ? markdownItem(page, index, items) : manItem(page, index)
    entries.push({ name: name.replaceAll(UNKNOWN_TEXT, '…'), label, ...span })
  }
  return entries
}

export function termsOf(page: Page): Entry[] {
  return page.view(page.language === 'mdoc' ? mdocTerms : termsInProse).filter(({ name }) => !MARKER.test(name))
}
