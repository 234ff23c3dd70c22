/** Moves the findings on a converter's roff to the places in the source that they are about. */
import { lineStarts } from '../lint/page/positions.js'
import type { Edit, Page } from '../lint/page/types.js'
import type { Finding } from '../lint/types.js'
import type { Span } from '../roff/source.js'
import { Alignment } from './alignment.js'

/** The share of a finding's text that must be in the source, so that one attribute in a long line does not hide it. */
const OWN_SHARE = 0.8
/** Text that is markup in no language. */
const PLAIN = /^[\p{L}\p{N} ,.;:?!()'’—-]*$/u
/** A title and its fields stand at the top of a source. */
const HEAD_LINES = 40

/** Findings on text that is not in this source, or on nothing but markup, are left out. */
export function inSource(findings: readonly Finding[], output: Page, source: string): Finding[] {
  if (findings.length === 0) return []
  const places = new Places(output, source)
  return findings.flatMap((finding) => {
    const span = places.ofTitle(finding) ?? places.ofText(finding)
    if (!span) return []
    const edits = finding.fix?.edits.map((edit) => places.ofEdit(edit))
    const fix = finding.fix && edits?.every((edit) => edit !== undefined) ? { ...finding.fix, edits } : undefined
    return [{ ...finding, ...span, fix }]
  })
}

class Places {
  private readonly alignment: Alignment

  constructor(
    private readonly output: Page,
    private readonly source: string,
  ) {
    this.alignment = new Alignment(source, output.prose.text)
  }

  /** A finding on the whole title line is about the page. One on a field counts if the source gives that field. */
  ofTitle(span: Span): Span | undefined {
    const { output, source } = this
    const line = output.calls('TH', 'Dt')[0] ?? output.lines[0]
    if (!line || span.start < line.start || span.end > line.end) return undefined
    const head = source.slice(0, lineStarts(source)[HEAD_LINES])
    const find = (text: string) => {
      const pattern = new RegExp(`(?<![\\w.-])${text.replace(/[^\w ]/g, '\\$&')}(?![\\w.-])`, 'gi')
      const match = [...head.matchAll(pattern)].find(({ index }) => text && !this.alignment.isShown(index))
      return match && { start: match.index, end: match.index + text.length }
    }
    if (span.start > line.start) return find(output.textOf(span).replace(/^"|"$/g, ''))
    return find(output.document.title.name) ?? { start: 0, end: 0 }
  }

  ofText({ start, end }: Span): Span | undefined {
    const { prose } = this.output
    const offsets: number[] = []
    for (let index = prose.indexFrom(start), to = prose.indexFrom(end); index < to; index++) {
      if (prose.text.charAt(index).trim()) offsets.push(this.alignment.offsetOf(index))
    }
    const own = offsets.filter((offset) => offset !== -1)
    const [first = -1, last = -1] = [own[0], own.at(-1)]
    return first !== -1 && first <= last && own.length >= OWN_SHARE * offsets.length
      ? { start: first, end: last + 1 }
      : undefined
  }

  /** An edit carries over only if it puts plain text for plain text that the source has as it is. */
  ofEdit({ start, end, text }: Edit): Edit | undefined {
    const { output, alignment, source } = this
    const { prose } = output
    const written = output.text.slice(start, end)
    const [before, after] = [written, text].map((roff) => roff.replaceAll('\\-', '-')) as [string, string]
    if (!PLAIN.test(before) || !PLAIN.test(after)) return undefined
    const from = prose.indexFrom(start)
    if (!prose.text.startsWith(before, from)) return undefined
    const touchesLeft = from > 0 && prose.span(from - 1, from).end === start && alignment.offsetOf(from - 1) !== -1
    const touchesRight = prose.offsetAt(from) === start && alignment.offsetOf(from) !== -1
    if (!touchesLeft && !touchesRight) return undefined
    const offset =
      touchesRight && (before || !touchesLeft) ? alignment.offsetOf(from) : alignment.offsetOf(from - 1) + 1
    return source.startsWith(before, offset) ? { start: offset, end: offset + before.length, text: after } : undefined
  }
}
