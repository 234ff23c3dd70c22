/** A page's unfilled text as a reader would copy it, each line with its place in the source. */
import { NO_BREAK_SPACE, plainText } from '../../document/inline.js'
import type { Block, Preformatted } from '../../document/types.js'
import { hunksBetween } from '../../git/lines.js'
import type { Parsed } from '../../roff/parsed.js'
import type { SourceLine } from '../../roff/source.js'

export interface CodeLine {
  text: string
  /** The line of the page, from 1. */
  line: number
}

export interface Listing {
  lines: CodeLine[]
  /** The programming language, where the source names it. */
  lang?: string | undefined
}

const MARK = '\ue000'
const MARKER = /^\ue000(\d+)$/
const CONTINUED = /\\c\s*$/

function leavesOf(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.type === 'section' || block.type === 'indent') return leavesOf(block.children)
    if (block.type !== 'taggedList' && block.type !== 'bulletList') return block
    return block.children.flatMap(({ children }) => leavesOf(children))
  })
}

/** A compiler might take a control character for a line end, where we do not. */
const rowsOf = ({ children }: Preformatted) =>
  plainText(children)
    .replaceAll(NO_BREAK_SPACE, ' ')
    .replace(/[\0-\t\v-\x1f]/g, ' ')
    .split('\n')

const isUnfilled = ({ state }: SourceLine) => !state.filled && !state.table

/** The document has no positions, so the page is set once more, with a line that gives its number before each line. */
export function roffListings({ tree }: Parsed, parse: (text: string) => Parsed): Listing[] {
  const listings: Listing[] = []
  const listingAt = new Map<number, Listing>()
  let open: Listing | undefined
  let continued = false
  let marked = ''
  for (const line of tree.children) {
    if (!isUnfilled(line) || line.role === 'heading') open = undefined
    else if (line.role === 'body' && line.type !== 'comment' && !continued) {
      if (!open) {
        open = { lines: [] }
        listings.push(open)
      }
      listingAt.set(line.line, open)
      marked += `${MARK}${line.line}\n`
    }
    if (line.type !== 'comment') continued = CONTINUED.test(line.content)
    marked += line.value + line.newline
  }

  let line = 0
  for (const block of leavesOf(parse(marked).document.children)) {
    if (block.type !== 'preformatted') line = 0
    else {
      if (!block.tight) listingAt.get(line)?.lines.push({ text: '', line })
      for (const text of rowsOf(block)) {
        const number = Number(MARKER.exec(text)?.[1])
        if (listingAt.has(number)) line = number
        else listingAt.get(line)?.lines.push({ text, line })
      }
    }
  }
  return listings
}

/** For Markdown and converted pages, whose source has the code much as it is shown. */
export function verbatimListings({ document }: Parsed, source: string): Listing[] {
  const listings = leavesOf(document.children)
    .filter((block) => block.type === 'preformatted')
    .map((block) => ({ lang: block.lang, lines: rowsOf(block).map((text) => ({ text, line: 1 })) }))
  const rows = listings.flatMap(({ lines }) => lines)
  const keyOf = (text: string) => text.replace(/[\s\\>]+/g, '')
  const written = source.split('\n').map(keyOf)
  // Empty lines are found everywhere, and would mislead the alignment.
  const shown = rows.filter(({ text }) => keyOf(text))
  const hunks = hunksBetween(
    shown.map(({ text }) => keyOf(text)),
    written,
  )
  let next = 0
  let shift = 0
  shown.forEach((row, index) => {
    for (let hunk = hunks[next]; hunk && hunk.to <= index; hunk = hunks[++next]) shift = hunk.end - hunk.to
    row.line = Math.min(index + shift + 1, written.length)
  })
  for (const { lines } of listings) {
    let above = lines.find(({ text }) => keyOf(text))?.line ?? 1
    for (const row of lines) above = row.line = keyOf(row.text) ? row.line : above
  }
  return listings
}

export const textOf = (lines: readonly CodeLine[]) => lines.map(({ text }) => `${text}\n`).join('')

export function trimmed(lines: readonly CodeLine[]): CodeLine[] {
  const isText = ({ text }: CodeLine) => text.trim() !== ''
  return lines.slice(Math.max(lines.findIndex(isText), 0), lines.findLastIndex(isText) + 1)
}
