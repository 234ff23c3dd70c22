/** Finds what running text leaves implicit: mentions of other pages, and bare URLs. */

import { text as textRun } from './inline.js'
import { lastAtMost } from './sorted.js'
import type { Inline, Link, Reference, Text } from './types.js'
import { findUrls } from './urls.js'

/** A stretch of adjacent text runs, and the node that is to hold it. */
interface Found {
  start: number
  end: number
  node: Link | Reference
}

const SECTION = /\(([1-9](?:[A-Za-z][A-Za-z0-9]{0,9})?|0p|n)\)/g
/** The start of a section, which a change of font may cut short, or a URL. Most text has neither. */
const PROMISING = /\((?:\d|n\)|n?$)|:\/\//
const NAME_CHARACTER = /[\w.:+@-]/
const LONGEST_NAME = 128
/** Written before a parenthesis, these are arithmetic far more often than pages. */
const FORMULAS = new Set(['O', 'o', 'log', 'log2', 'ln', 'sqrt', 'exp', 'sizeof', 'abs', 'int'])

/** One block's text, with references and bare URLs as nodes. In `code`, something like `sleep(1)` is a call unless it is marked as a page. */
export function linkInlines(inlines: Inline[], code = false): Inline[] {
  if (!inlines.some((node) => node.type === 'text' && PROMISING.test(node.value))) return inlines
  const result: Inline[] = []
  let runs: Text[] = []
  for (const node of inlines) {
    if (node.type === 'text') runs.push(node)
    else {
      linkRuns(runs, code, result)
      result.push(node)
      runs = []
    }
  }
  linkRuns(runs, code, result)
  return result
}

/** Adjacent runs, read as one string. */
class Stretch {
  text = ''
  private readonly starts: number[] = []

  constructor(private readonly runs: Text[]) {
    for (const run of runs) {
      this.starts.push(this.text.length)
      this.text += run.value
    }
  }

  /** The run that holds the character at `offset`, with its place. */
  at(offset: number): { run: Text | undefined; start: number; end: number } {
    const index = lastAtMost(this.starts, offset)
    return { run: this.runs[index], start: this.starts[index] ?? 0, end: this.starts[index + 1] ?? this.text.length }
  }

  copy(start: number, end: number, into: Inline[]): void {
    for (let index = lastAtMost(this.starts, start); index < this.runs.length; index++) {
      const run = this.runs[index]
      const from = this.starts[index] ?? end
      if (!run || from >= end) break
      const value = run.value.slice(Math.max(0, start - from), end - from)
      if (value) into.push(value.length === run.value.length ? run : textRun(value, run))
    }
  }
}

function linkRuns(runs: Text[], code: boolean, into: Inline[]): void {
  const stretch = new Stretch(runs)
  const found: Found[] = []
  for (const { start, end, url } of findUrls(stretch.text)) {
    // A change of font inside marks a placeholder, as in http://HOST/path.
    if (end <= stretch.at(start).end) found.push({ start, end, node: { type: 'link', url, children: [] } })
  }
  const urls = found.length
  SECTION.lastIndex = 0
  for (let match = SECTION.exec(stretch.text); match; match = SECTION.exec(stretch.text)) {
    const reference = referenceBefore(stretch, match.index, match[1] ?? '', code)
    if (reference) found.push(reference)
  }
  if (urls > 0) found.sort((a, b) => a.start - b.start)
  let done = 0
  for (const { start, end, node } of found) {
    if (start < done) continue
    stretch.copy(done, start, into)
    stretch.copy(start, end, node.children)
    into.push(node)
    done = end
  }
  stretch.copy(done, stretch.text.length, into)
}

const isStyled = (run: Text | undefined): boolean => Boolean(run && (run.bold || run.italic || run.code))

function referenceBefore(stretch: Stretch, open: number, section: string, code: boolean): Found | undefined {
  const { text } = stretch
  const end = open + section.length + 2
  const spaced = text[open - 1] === ' ' || text[open - 1] === '\u00a0'
  const nameEnd = spaced ? open - 1 : open
  const start = nameStart(stretch, nameEnd)
  const name = text.slice(start, nameEnd)
  if (!/[A-Za-z[]/.test(name) || /[.:]$/.test(name)) return undefined

  const last = stretch.at(nameEnd - 1)
  // The usual way to write a reference: the name in a font of its own.
  const marked = isStyled(last.run) && last.end <= open
  if (spaced && !(marked && last.run?.bold && last.start === start && section !== 'n' && !code)) return undefined
  if (FORMULAS.has(name) && (section === 'n' || name.length === 1)) return undefined
  if (section === 'n' && (name.length === 1 || stretch.at(open + 1).run?.italic)) return undefined
  if (code && marked && text[end] === ';') return undefined
  if (!marked) {
    if (section === '1' && (name === 'exit' || name === '_exit')) return undefined
    if (code && !isRemark(text, start, end)) return undefined
    if (!code && last.run?.code && (last.start < start || last.end > end)) return undefined
  }
  return { start, end, node: { type: 'reference', name, section, children: [] } }
}

function nameStart(stretch: Stretch, end: number): number {
  const { text } = stretch
  if (text[end - 1] === '[') return end - 1
  let start = end
  while (start > 0 && NAME_CHARACTER.test(text.charAt(start - 1))) {
    if (end - --start > LONGEST_NAME) return end
  }
  // Plain text that touches a styled name, as "non-" may, is no part of it.
  const first = stretch.at(start)
  if (first.end < end && !isStyled(first.run)) start = first.end
  while (start < end && /^(?:[-+:@]|\.\W)/.test(text.slice(start, start + 2))) start++
  return start
}

/** Whether the text between `start` and `end` stands in a comment or a pointer to further reading. */
function isRemark(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 100), start)
  const line = before.slice(before.lastIndexOf('\n') + 1)
  if (text[end] === ';') return false
  return line.lastIndexOf('/*') > line.lastIndexOf('*/') || /\b(?:see|see also:?|man) $/i.test(line)
}
