/** Weaves the old and the new words of a section into one run of lines. */
import { plainText, text } from '../document/inline.js'
import { align, append, type Stretch } from './align.js'
import { type Layout, layoutChange } from './layout.js'
import type { Passage } from './passages.js'
import type { Span } from './types.js'
import { fontChange, type Word, wordsOf } from './words.js'

export interface MergedLine {
  layout: Layout
  /** A word each. Empty if the text is `unchanged`, since few such lines are shown. */
  marks: Span[]
  unchanged?: Passage
  /** How its layout has changed, if it has. */
  remark?: string
}

/** This few words, between two longer changes, are there by chance, and only make the changes hard to read. */
const MAX_CHANCE_WORDS = 3

/** Past this many changed characters in a section, passages are compared whole, which takes far less memory. */
const MAX_SPLIT = 1_000_000

export function mergePassages(before: Passage[], after: Passage[]): MergedLine[] {
  const weaver = new Weaver()
  let changedSize = 0
  for (const stretch of align(before, after)) {
    if (stretch.same) {
      for (const [index, now] of stretch.after.entries()) {
        const remark = layoutChange((stretch.before[index] ?? now).layout, now.layout)
        weaver.lines.push({ layout: now.layout, marks: [], unchanged: now, remark })
      }
    } else {
      for (const { key } of stretch.before.concat(stretch.after)) changedSize += key.length
      const split = (passage: Passage) => wordsIn(passage, changedSize > MAX_SPLIT)
      weaver.weave(withoutChance(align(stretch.before.flatMap(split), stretch.after.flatMap(split))))
    }
  }
  return weaver.lines
}

export function marksOf({ marks, unchanged }: MergedLine): Span[] {
  if (!unchanged) return marks
  return wordsIn(unchanged, unchanged.key.length > MAX_SPLIT).map(({ lead, runs }) => ({ kind: 'same', lead, runs }))
}

function wordsIn({ runs, layout }: Passage, asOne: boolean): Word[] {
  const words: Word[] = asOne ? [{ key: plainText(runs), lead: ' ', runs }] : wordsOf(runs, layout.kind === 'example')
  if (words[0]) words[0].starts = layout
  return words
}

function withoutChance(stretches: Stretch<Word>[]): Stretch<Word>[] {
  const result: Stretch<Word>[] = []
  const size = (change?: Stretch<Word>) => (change ? Math.max(change.before.length, change.after.length) : 0)
  for (const [index, stretch] of stretches.entries()) {
    const { length } = stretch.after
    const [previous, next] = [result.at(-1), stretches[index + 1]]
    const replaces = [previous, next].some((change) => change?.before.length && change.after.length)
    const isChance = replaces && length <= MAX_CHANCE_WORDS && length < size(previous) && length < size(next)
    append(result, { ...stretch, same: stretch.same && !isChance })
  }
  return result
}

export const note = (value: string): Span => ({ kind: 'note', lead: ' ', runs: [text(value)] })

class Weaver {
  readonly lines: MergedLine[] = []

  weave(stretches: Stretch<Word>[]): void {
    for (const [index, { same, before, after }] of stretches.entries()) {
      const next = stretches[index + 1]
      if (same) this.kept(before, after, index > 0)
      else this.changed(before, after, next?.before[0], next?.after[0])
    }
  }

  /** After a change, the line of the first word has been begun already. */
  private kept(before: Word[], after: Word[], afterChange: boolean): void {
    let restyled: { change: string; before: Word[]; after: Word[] } | undefined
    const flush = () => {
      if (!restyled) return
      this.mark('removed', restyled.before)
      this.mark('added', restyled.after)
      this.lines.at(-1)?.marks.push(note(restyled.change))
      restyled = undefined
    }
    for (const [index, now] of after.entries()) {
      const old = before[index] ?? now
      const change = fontChange(old, now)
      if (old.starts || now.starts || change !== restyled?.change) flush()
      if (index > 0 || !afterChange) this.begin(old.starts, now.starts)
      if (change) {
        restyled ??= { change, before: [], after: [] }
        restyled.before.push(old)
        restyled.after.push(now)
      } else this.mark('same', [now])
    }
    flush()
  }

  private changed(before: Word[], after: Word[], nextBefore?: Word, nextAfter?: Word): void {
    const [old, now] = [byLine(before, nextBefore), byLine(after, nextAfter)]
    this.mark('removed', old.ending)
    this.mark('added', now.ending)
    this.wholeLines('removed', old.whole)
    this.wholeLines('added', now.whole)
    this.begin(old.layout, now.layout)
    this.mark('removed', old.beginning)
    this.mark('added', now.beginning)
  }

  private wholeLines(kind: Span['kind'], words: Word[]): void {
    for (const word of words) {
      this.begin(word.starts, word.starts)
      this.mark(kind, [word])
    }
  }

  /** Begins a line, if either side does. */
  private begin(old: Layout | undefined, now: Layout | undefined): void {
    if (old && now) this.lines.push({ layout: now, marks: [], remark: layoutChange(old, now) })
    else if (old ?? now) {
      const runs = [text((old ?? now)?.gap ? '¶' : '↵')]
      this.lines.at(-1)?.marks.push({ kind: now ? 'added' : 'removed', lead: ' ', runs })
      if (now) this.lines.push({ layout: now, marks: [] })
    }
  }

  private mark(kind: Span['kind'], words: Word[]): void {
    for (const { lead, runs } of words) this.lines.at(-1)?.marks.push({ kind, lead, runs })
  }
}

/** One side of a change: words that end the line before, whole lines, and words that begin the line of `next`. */
function byLine(words: Word[], next: Word | undefined) {
  const firstStart = words.findIndex(({ starts }) => starts)
  const first = firstStart < 0 ? words.length : firstStart
  const last = !next || next.starts || firstStart < 0 ? words.length : words.findLastIndex(({ starts }) => starts)
  return {
    ending: words.slice(0, first),
    whole: words.slice(first, last),
    beginning: words.slice(last),
    layout: (words[last] ?? next)?.starts,
  }
}
