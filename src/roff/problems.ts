import type { Problem, ProblemKind } from './parsed.js'
import type { SourceLine } from './source.js'

const MAX_ON_A_LINE = 50
const MAX_IN_A_PAGE = 10_000
const LONGEST_SUBJECT = 60

/** A piece of the page, cut to a length that suits a message. */
export function excerpt(text: string): string {
  return text.length > LONGEST_SUBJECT ? `${text.slice(0, LONGEST_SUBJECT)}…` : text
}

/** Collects problems, and places each in the page's line that caused it. */
export class Problems {
  readonly list: Problem[] = []
  private line: SourceLine | undefined = undefined
  /** For each message on this line, where to look for its subject next; -1 if there is no more. */
  private readonly searched = new Map<string, number>()
  private onLine = 0

  add(line: SourceLine, kind: ProblemKind, message: string, subject?: string): void {
    if (line !== this.line) {
      this.line = line
      this.searched.clear()
      this.onLine = 0
    }
    const from = this.searched.get(message)
    const full = this.onLine >= MAX_ON_A_LINE || this.list.length >= MAX_IN_A_PAGE
    if (from === -1 || (full && kind !== 'limit')) return
    const at = subject ? line.content.indexOf(subject, from) : -1
    const end = at + (subject?.length ?? 0)
    this.searched.set(message, at === -1 ? -1 : end)
    if (at === -1 && from !== undefined) return
    const span = at === -1 ? { start: line.start, end: line.end } : { start: line.start + at, end: line.start + end }
    this.list.push(subject === undefined ? { kind, message, ...span } : { kind, message, subject, ...span })
    this.onLine++
  }
}
