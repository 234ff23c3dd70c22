import { NO_BREAK_SPACE } from '../document/inline.js'
import { fill, literal, type Run, type Style } from '../render/text/lines.js'
import { fontStyle } from '../render/text/runs.js'
import { Sheet } from '../render/text/sheet.js'
import type { DocumentDiff, Span } from './types.js'

const INDENT = 4

const color =
  (code: number): Style =>
  (text) =>
    `\x1b[${code}m${text}\x1b[39m`

/** The brackets are those of `git diff --word-diff`. They stay when there is colour, which not everyone can tell apart. */
const MARKINGS: Readonly<Record<Span['kind'], { open: string; close: string; tint?: Style }>> = {
  same: { open: '', close: '' },
  removed: { open: '[-', close: '-]', tint: color(31) },
  added: { open: '{+', close: '+}', tint: color(32) },
  note: { open: '«', close: '»', tint: color(36) },
}

function runsOf(spans: Span[], styled: boolean, bold?: true): Run[] {
  return spans.flatMap(({ kind, lead, runs }) => {
    const { open, close, tint } = MARKINGS[kind]
    const tinted = (value: string, font?: Style): Run => {
      if (!styled) return { value }
      return { value, style: tint && font ? (text) => tint(font(text)) : (tint ?? font) }
    }
    const content = runs.map((run) => tinted(run.value, fontStyle({ bold, ...run })))
    return [{ value: lead }, tinted(open), ...content, tinted(close)]
  })
}

/** Each section's name, and its changes below it. */
export function diffToText(diff: DocumentDiff, { width, styled }: { width: number; styled: boolean }): string {
  const sheet = new Sheet(width)
  const put = (runs: Run[], margin: number, isLiteral = false) => {
    // Wide gaps are words that may have changed, so they must not shrink.
    const held = runs.map((run) => ({ ...run, value: run.value.replace(/ {2,}/g, unbreakable) }))
    for (const line of isLiteral ? literal(runs) : fill(held, () => sheet.room(margin))) {
      sheet.put(line, sheet.column(margin))
    }
  }
  for (const { heading, excerpts } of diff) {
    sheet.gap()
    put(runsOf(heading, styled, true), 0)
    for (const [index, { depth, literal, spans }] of excerpts.entries()) {
      const previous = excerpts[index - 1]
      if (previous && previous.depth >= depth && !(literal && previous.literal)) sheet.gap()
      put(runsOf(spans, styled), INDENT * (depth + 1), literal)
    }
  }
  return sheet.lines.map(({ text }) => `${text}\n`).join('')
}

const unbreakable = (gap: string) => NO_BREAK_SPACE.repeat(gap.length)
