import { NO_BREAK_SPACE, sameFont, text } from '../document/inline.js'
import type { Font, Inline, Text } from '../document/types.js'
import { addressAfter } from '../render/text/runs.js'
import type { Layout } from './layout.js'

export interface Word {
  /** What is compared: the characters, and whether they touch the word before. */
  key: string
  lead: '' | ' '
  runs: Text[]
  /** On the first word of a paragraph or of a line that always begins there. */
  starts?: Layout
}

/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const PIECE = /[ \u00a0\t]+|[\u3000-\u9fff\uff00-\uffef]|[^ \u00a0\t\u3000-\u9fff\uff00-\uffef]+/g
const STANDS_ALONE = /^[\u3000-\u9fff\uff00-\uffef]/
const INVISIBLE = /[\u00ad\u200b\u2060]/g

/** The text of each line that a break or a newline ends. */
export function linesOf(inlines: readonly Inline[], lines: Text[][] = [[]]): Text[][] {
  for (const node of inlines) {
    if (node.type === 'break') lines.push([])
    else if ('value' in node) {
      for (const [index, value] of node.value.replace(INVISIBLE, '').split('\n').entries()) {
        if (index > 0) lines.push([])
        lines.at(-1)?.push(text(value, node.type === 'text' ? node : {}))
      }
    } else {
      linesOf(node.children, lines)
      if (node.type === 'link') lines.at(-1)?.push(text(addressAfter(node)))
    }
  }
  return lines
}

/** A gap that shows wider than one space, or at the start of the line, is a word too. */
export function wordsOf(line: readonly Text[], literal: boolean): Word[] {
  const words: Word[] = []
  let gap = ''
  let open: Word | undefined
  for (const run of line) {
    for (const piece of run.value.match(PIECE) ?? []) {
      if (piece[0] === ' ' || piece[0] === NO_BREAK_SPACE || piece[0] === '\t') {
        gap += piece
        open = undefined
        continue
      }
      const alone = STANDS_ALONE.test(piece)
      if (!open || alone) {
        const width = literal ? gap.length : shownWidth(gap, words.length === 0)
        const isWide = width > (words.length === 0 ? 0 : 1)
        if (isWide) words.push({ key: ' '.repeat(width), lead: '', runs: [text(' '.repeat(width))] })
        const touches = width === 0 && words.length > 0
        open = { key: touches ? '\0' : '', lead: isWide || touches ? '' : ' ', runs: [] }
        words.push(open)
        gap = ''
      }
      open.key += piece
      addRun(open.runs, text(piece, run))
      if (alone) open = undefined
    }
  }
  return words
}

function shownWidth(gap: string, atStart: boolean): number {
  const collapsed = gap.length > 1 ? gap.replace(/[ \t]+/g, ' ') : gap
  return atStart && collapsed[0] === ' ' ? collapsed.length - 1 : collapsed.length
}

/** Adds a copy of the run, as part of the last one if the font is the same. */
export function addRun(runs: Text[], run: Text): void {
  const last = runs.at(-1)
  if (last && sameFont(last, run)) last.value += run.value
  else if (run.value) runs.push({ ...run })
}

export function fontName({ bold, italic, code, shift }: Font): string {
  if (!bold && !italic && !code && !shift) return 'roman'
  const traits = [bold && 'bold', italic && 'italic', code && 'monospace', shift && `${shift}script`]
  return traits.filter(Boolean).join(' ')
}

/** For two words of the same characters, the first change of font, as in `italic → bold`. */
export function fontChange(before: Word, after: Word): string | undefined {
  for (const [index, old] of before.runs.entries()) {
    const now = after.runs[index] ?? old
    if (!sameFont(old, now)) return `${fontName(old)} → ${fontName(now)}`
    if (old.value.length < now.value.length) return `${fontName(before.runs[index + 1] ?? old)} → ${fontName(now)}`
    if (old.value.length > now.value.length) return `${fontName(old)} → ${fontName(after.runs[index + 1] ?? now)}`
  }
  return undefined
}
