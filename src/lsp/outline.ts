/** A page's sections and tagged terms, and the stretches that fold. */
import { type DocumentSymbol, type FoldingRange, type SymbolInformation, SymbolKind } from 'vscode-languageserver/node'
import { memoize } from '../common/memoize.js'
import { printable } from '../common/printable.js'
import type { Page } from '../lint/page/types.js'
import { descendants, spanOf } from '../markdown/nodes.js'
import type { Span } from '../roff/source.js'
import type { Draft } from './draft.js'
import { type Entry, termsOf } from './terms.js'

/** The calls that open a block, each with the one that closes it. */
const CLOSERS = new Map(
  'EX EE,nf fi,TS TE,EQ EN,RS RE,SY YS,Bl El,Bd Ed,Rs Re,Fo Fc,de .,de1 .,am .,ig .'
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
)

function sectionsOf({ headings, text }: Page): Entry[] {
  let open: (Entry & { depth: number })[] = []
  return headings.map(({ title, depth, line, start, end }) => {
    for (const closed of open.filter((each) => each.depth >= depth)) closed.end = line.start
    open = open.filter((each) => each.depth < depth)
    const section = { name: title, depth, label: { start, end }, start: line.start, end: text.length }
    open.push(section)
    return section
  })
}

/** Without the empty lines at its end. */
function trimmed(text: string, { start, end }: Span): Span {
  while (end > start && /\s/.test(text.charAt(end - 1))) end--
  return { start, end }
}

export function outlineOf(draft: Draft, page: Page): DocumentSymbol[] {
  const entries = [
    ...sectionsOf(page).map((entry) => ({ ...entry, kind: SymbolKind.Namespace })),
    ...termsOf(page).map((entry) => ({ ...entry, kind: SymbolKind.Key })),
  ]
  const top: DocumentSymbol[] = []
  const open: { end: number; children: DocumentSymbol[] }[] = []
  for (const { name, kind, label, ...span } of entries.sort((a, b) => a.start - b.start)) {
    // Editors refuse a symbol that has no name, or whose label lies outside it.
    if (!name.trim()) continue
    const { start, end } = trimmed(page.text, span)
    while ((open.at(-1)?.end ?? Infinity) <= start) open.pop()
    const range = draft.rangeOf({ start: Math.min(start, label.start), end: Math.max(end, label.end) })
    const symbol = { name: printable(name), kind, range, selectionRange: draft.rangeOf(label), children: [] }
    const siblings = open.at(-1)?.children ?? top
    siblings.push(symbol)
    open.push({ end: span.end, children: symbol.children })
  }
  return top
}

/** For an editor that takes no tree. */
export function flattened(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ])
}

function blocksOf({ mdast, lines }: Page): Span[] {
  if (mdast) return [...descendants(mdast)].filter(({ type }) => ['code', 'table', 'yaml'].includes(type)).map(spanOf)
  const blocks: Span[] = []
  const startsAwaiting = memoize((_closer: string): number[] => [])
  for (const { name, start, end } of lines) {
    const closer = CLOSERS.get(name)
    if (closer) startsAwaiting(closer).push(start)
    const from = startsAwaiting(name).pop()
    if (from !== undefined) blocks.push({ start: from, end })
  }
  return blocks
}

function commentsOf({ lines }: Page): Span[] {
  const runs: Span[] = []
  for (const [index, { type, start, end }] of lines.entries()) {
    if (type !== 'comment') continue
    const run = runs.at(-1)
    if (run && lines[index - 1]?.type === 'comment') run.end = end
    else runs.push({ start, end })
  }
  return runs
}

export function foldsOf(draft: Draft, page: Page): FoldingRange[] {
  const fold = (span: Span, kind?: string): FoldingRange => {
    const { start, end } = draft.rangeOf(trimmed(page.text, span))
    return { startLine: start.line, endLine: end.line, kind }
  }
  const parts = [...sectionsOf(page), ...termsOf(page), ...blocksOf(page)]
  return [...parts.map((span) => fold(span)), ...commentsOf(page).map((span) => fold(span, 'comment'))]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
}
