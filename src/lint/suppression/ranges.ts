/** Which stretches of a page its suppression comments cover, for which rules. */

import { lastAtMost } from '../../document/sorted.js'
import type { SourceLine, Span } from '../../roff/source.js'
import type { Edit, Page, Suppression, SuppressionTarget } from '../page/types.js'

const EVERY_RULE = '*'

/** The end is included. */
interface Range extends Span {
  target: SuppressionTarget | undefined
}

/** Ranges that come in order and do not overlap. */
class Ranges {
  private readonly ranges: Range[] = []
  private readonly starts: number[] = []

  /** A range that lies within the last adds nothing, so it is left out, and its comment counts as unused. */
  add(range: Range): void {
    const start = Math.max(range.start, (this.ranges.at(-1)?.end ?? -1) + 1)
    if (start > range.end) return
    this.ranges.push({ ...range, start })
    this.starts.push(start)
  }

  closeAt(offset: number): void {
    const last = this.ranges.at(-1)
    if (last && last.end > offset) last.end = offset
  }

  overlapping(start: number, end: number): Range | undefined {
    const range = this.ranges[lastAtMost(this.starts, end)]
    return range && range.start <= end && range.end >= start ? range : undefined
  }
}

export class SuppressedRanges {
  private readonly byRule = new Map<string, Ranges>()
  private readonly nextLines = new Ranges()
  private readonly used = new Set<SuppressionTarget | undefined>()

  constructor(private readonly page: Page) {
    const { suppressions, text } = page
    for (const comment of suppressions) if (comment.directive === 'disable-file') this.add(comment, 0, text.length)
    const wholeFile = new Set(this.byRule.keys())
    let next: SourceLine | undefined
    for (const comment of suppressions) {
      const { directive, end } = comment
      if (directive === 'disable') this.add(comment, end + 1, text.length)
      else if (directive === 'disable-next-line') {
        if (!next || next.start < end) next = this.lineAfter(comment)
        this.add(comment, end + 1, next?.end ?? text.length)
        if (next) this.nextLines.add({ start: next.start, end: next.end, target: undefined })
      } else if (directive === 'enable') {
        const ids = comment.targets.length > 0 ? comment.targets.map(({ id }) => id) : this.byRule.keys()
        for (const id of ids) if (!wholeFile.has(id)) this.byRule.get(id)?.closeAt(comment.start)
      }
    }
  }

  /** Whether a finding is suppressed. That counts as a use of the comment. */
  covers(rule: string, { start }: Span, byName = false): boolean {
    const range = this.rangeAt(rule, start, start) ?? (byName ? undefined : this.rangeAt(EVERY_RULE, start, start))
    if (range) this.used.add(range.target)
    return range !== undefined
  }

  /** Whether an edit would change suppressed text, or split a line so that part of it escapes its comment. */
  forbids(rule: string, { start, end, text }: Edit): boolean {
    const last = Math.max(start, end - 1)
    if (this.rangeAt(rule, start, last) ?? this.rangeAt(EVERY_RULE, start, last)) return true
    return text.includes('\n') && this.nextLines.overlapping(start, last) !== undefined
  }

  markUnused(rulesRun: ReadonlySet<string>): void {
    for (const { directive, targets } of this.page.suppressions) {
      if (directive === 'enable') continue
      for (const target of targets) target.idle = rulesRun.has(target.id) && !this.used.has(target)
    }
  }

  private rangeAt(rule: string, start: number, end: number): Range | undefined {
    return this.byRule.get(rule)?.overlapping(start, end)
  }

  private add({ targets }: Suppression, start: number, end: number): void {
    for (const target of targets.length > 0 ? targets : [undefined]) {
      const id = target?.id ?? EVERY_RULE
      if (target && !this.page.knownRules.has(id)) continue
      const ranges = this.byRule.get(id) ?? new Ranges()
      this.byRule.set(id, ranges)
      ranges.add({ start, end, target })
    }
  }

  /** Comments are passed over so that they can be stacked, and outside roff so are empty lines. */
  private lineAfter(comment: Suppression): SourceLine | undefined {
    const { lines, language } = this.page
    const passed = (line?: SourceLine) =>
      line?.type === 'comment' || (line?.type === 'blank' && (language === 'markdown' || language === 'converted'))
    let index = this.page.indexAt(comment.start) + 1
    while (passed(lines[index])) index++
    return lines[index]
  }
}
