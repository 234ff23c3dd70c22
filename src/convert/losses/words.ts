/** Whole words and lines that never reach the reader. */
import type { Root } from 'mdast'
import { indexAt } from '../../document/sorted.js'
import { descendants, spanOf } from '../../markdown/nodes.js'
import type { Problem } from '../../roff/parsed.js'
import type { Span } from '../../roff/source.js'
import { type Alignment, wordsIn } from '../alignment.js'
import { type Evidence, quoted } from './evidence.js'

const FONT_ESCAPE = /\\f(?:\[\w*\]|\(\w\w|\w)/g
/** Markup of one Markdown dialect that is text to another: attributes, entities, tags, fenced blocks, captions. */
const DIALECT_MARKUP =
  /\{[^{}\n]{0,200}\}|&#?\w{1,32};|<[^<>\n]{0,200}>|\]\[[^[\]\n]{0,200}\]|\[!\w+\]|^(?::::|%|@@).*|^[ \t]*Table:/gm
const TWIN_REACH = 400
const TEXT_NODES = new Set(['text', 'inlineCode', 'code'])

const wordsOf = (text: string) => wordsIn(text).map(({ start, end }) => text.slice(start, end).toLowerCase())

/** Lines that the converter let begin with a dot or an apostrophe, which formatters take for a call and drop. */
export function droppedLines({ output, source, alignment }: Evidence): Problem[] {
  const roffLines = output.tree.children
  const dropped = new Set(
    output.problems
      .filter(({ kind }) => kind === 'unknown-macro')
      .map(({ start }) => roffLines[indexAt(roffLines, start)]?.value ?? '')
      .map((roff) => roff.charAt(0) + wordsOf(roff.replace(FONT_ESCAPE, '')).slice(0, 3).join(' ')),
  )
  if (dropped.size === 0) return []
  return source.tree.children.flatMap(({ value, start: lineStart, end }): Problem[] => {
    const at = value.search(/[.']/)
    const words = wordsIn(value)
    if (at === -1 || (words[0]?.start ?? 0) < at || words.every((word) => alignment.isShown(lineStart + word.start))) {
      return []
    }
    if (!dropped.has(value.charAt(at) + wordsOf(value).slice(0, 3).join(' '))) return []
    const start = lineStart + at
    const message =
      `The converter lets ${quoted(value.slice(at))} start a line of roff, so it is taken for a macro and dropped; ` +
      'start the line with something else'
    return [{ kind: 'lost-text', message, start, end }]
  })
}

/** Lines of Markdown that a bar made into a table which tbl cannot read. ronn does that to a synopsis. */
export function brokenTables({ output, source, alignment }: Evidence): Problem[] {
  if (!source.mdast) return []
  const roffLines = output.tree.children
  const rows = output.problems
    .filter(({ kind }) => kind === 'table-syntax')
    .map(({ start }) => wordsOf((roffLines[indexAt(roffLines, start)]?.value ?? '').replace(FONT_ESCAPE, '')).join(' '))
  if (rows.length === 0) return []
  const broken = new Set(rows)
  return source.tree.children.flatMap(({ value, start, end, state }): Problem[] => {
    if (state.table || !value.includes('|') || !broken.has(wordsOf(value).join(' '))) return []
    if (wordsIn(value).every((word) => alignment.isShown(start + word.start))) return []
    const message = `The converter takes ${quoted(value)} for a table, and it is dropped; write \\| for each bar`
    return [{ kind: 'lost-text', message, start, end }]
  })
}

/** Of Markdown we know what is text, so any word of it must be shown. */
export function lostMarkdownWords({ source, alignment, shown, output }: Evidence): Problem[] {
  const { mdast, text, tree } = source
  if (!mdast) return []
  const elsewhere = new Set(wordsOf(Object.values(output.document.title).join(' ')))
  for (const { start, end } of wordsIn(shown.text)) {
    if (alignment.offsetOf(start) === -1) elsewhere.add(shown.text.slice(start, end).toLowerCase())
  }
  const unplaced = [...elsewhere].join(' ')
  const plain = text.replace(DIALECT_MARKUP, (markup) => ' '.repeat(markup.length))
  const lost: Span[] = []
  let run: Span | undefined
  // What stands before the first shown word is front matter of some kind.
  let isInBody = false
  let twinsEnd = 0
  for (const { start, end } of textWords(mdast, plain)) {
    const line = tree.children[indexAt(tree.children, start)]
    const word = text.slice(start, end).toLowerCase()
    if (!line || line.role === 'skipped') continue
    if (alignment.isShown(start)) {
      isInBody ||= shown.passageAt(alignment.indexOf(start)).kind !== 'title'
      run = undefined
    } else if (run && run.start >= line.start) run.end = end
    else if (isInBody && start >= twinsEnd && !unplaced.includes(word)) {
      twinsEnd = endOfTwins(alignment, start)
      if (twinsEnd > start) continue
      run = { start, end }
      lost.push(run)
    }
  }
  return lost.map((span) => {
    const message = `The converter drops ${quoted(text.slice(span.start, span.end))}; check the markup around it`
    return { kind: 'lost-text', message, ...span }
  })
}

/**
 * If what is not shown starts with the same words as the shown text after it, either may have been aligned: of
 * `[green tea][GREEN TEA]`, the text or the label. Gives the end of those words.
 */
function endOfTwins(alignment: Alignment, start: number): number {
  const text = alignment.source.slice(start, start + TWIN_REACH)
  const [spans, words] = [wordsIn(text), wordsOf(text)]
  const shown = spans.findIndex((word) => alignment.isShown(start + word.start))
  let twins = 0
  while (twins < shown && words[twins] === words[shown + twins]) twins++
  return start + (spans[twins - 1]?.end ?? 0)
}

function* textWords(root: Root, text: string): Generator<Span> {
  for (const node of descendants(root)) {
    if (!TEXT_NODES.has(node.type)) continue
    const { start, end } = spanOf(node)
    // The first line of a fenced block names its language.
    const fence = node.type === 'code' ? (/^(?:```|~~~).*/.exec(text.slice(start, end))?.[0].length ?? 0) : 0
    for (const word of wordsIn(text.slice(start + fence, end))) {
      yield { start: start + fence + word.start, end: start + fence + word.end }
    }
  }
}
