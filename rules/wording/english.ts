/** Tells the page's own English from what it only quotes or names, and rewrites it. */

import { isCapital, type Prose, type Report, type Severity } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { matchAt } from '../shared/matches.js'
import type { Hit } from '../shared/term-list.js'

/** How far back a quotation or an aside may open, and how far ahead it may close. */
export const LONGEST_PASSAGE = 300

const WORD_AT_END = /(?<=([\w'%-]+)[ \u00a0]+)/y
const TOKEN_AT_END = /(?<=([^\s(—"“]{0,60}))/y

export interface Stretch {
  from: number
  to: number
}

/** In lowercase; empty if punctuation or a paragraph's edge comes first. */
export function wordBefore(prose: Prose, index: number): string {
  const before = prose.text.slice(Math.max(0, index - 40), index)
  return matchAt(before, before.length, WORD_AT_END)?.[1]?.toLowerCase() ?? ''
}

export function wordAfter(prose: Prose, index: number): string {
  return /^[ \u00a0]+([\w'-]+)/.exec(textAfter(prose, index, 40))?.[1]?.toLowerCase() ?? ''
}

/** Whether a character is set in a font that marks a name, a literal or a title. */
export function isStyled(prose: Prose, index: number): boolean {
  const { bold, italic, code } = prose.fontAt(index)
  return Boolean(code || italic || (bold && prose.kindAt(index) !== 'heading'))
}

/** False for literals, paths, identifiers, the names in NAME, quotations and cited titles. */
export function isEnglish(prose: Prose, stretch: Stretch): boolean {
  return !isStyled(prose, stretch.from) && !isStyled(prose, stretch.to - 1) && isOwnWording(prose, stretch)
}

/** The same, whatever the font. */
export function isOwnWording(prose: Prose, { from, to }: Stretch): boolean {
  const before = textBefore(prose, from, LONGEST_PASSAGE)
  const after = textAfter(prose, to, LONGEST_PASSAGE)
  if (isInName(before, after) || isBetweenQuotes(before, after)) return false
  const { section } = prose.lineAt(from).state
  if (section === 'NAME') return /\s[-–—]+\s/.test(before) || !/\s[-–—]+\s/.test(after)
  return !(section === 'SEE ALSO' && isCapital(prose.text.charAt(from)) && before !== '')
}

/** Whether the word is a part of a path, URL, address, option, call or identifier. */
function isInName(before: string, after: string): boolean {
  const head = matchAt(before, before.length, TOKEN_AT_END)?.[1] ?? ''
  const tail = /^[^\s),;—"”]*/.exec(after)?.[0] ?? ''
  if (/^[-/~$%.]|[_=@<\\]|:\/\/|\w[.:]$/.test(head) || /^\(|[_=@>\\]|^[.:]+\w|\/$/.test(tail)) return true
  return `${head}${tail}`.split('/').length > 2 || (`${head}${tail}`.includes('/') && /\.\w/.test(`${head} ${tail}`))
}

function isBetweenQuotes(before: string, after: string): boolean {
  if (/(?:^|[\s(])['`‘]$/.test(before) && /^['’]/.test(after)) return true
  const opener = Math.max(before.lastIndexOf('"'), before.lastIndexOf('“'), before.lastIndexOf('``'))
  if (opener === -1 || /”|''/.test(before.slice(opener))) return false
  const opens = /^$|[\s([—=]/.test(before.charAt(opener - 1)) && !/\s/.test(before.charAt(opener + 1))
  return opens && /["”]|''/.test(after)
}

/** Whether a paragraph shows a command or a line of roff, though it is filled like any other. */
export function isInDisplay(prose: Prose, index: number): boolean {
  return /^(?:[$#%>] |\.[A-Za-z])/.test(textBefore(prose, index + 1))
}

export function opensSentence(prose: Prose, index: number): boolean {
  return /(?:^|[.?!:]["”)]? +)[("“]?$/.test(textBefore(prose, index, 8))
}

/** Outside headings, capitals that neither the form nor a sentence's start explains mark a constant or a name. */
export function isWrittenAsWord(prose: Prose, { from, found, form }: Hit<unknown>): boolean {
  const kind = prose.kindAt(from)
  if (found === form || found === form.toLowerCase() || kind === 'heading') return true
  return found.slice(1) === form.slice(1) && kind !== 'tag' && opensSentence(prose, from)
}

/** `wanted`, with the capitals that the page gave to the form. */
export function inCaseOf({ found, form }: Pick<Hit<unknown>, 'found' | 'form'>, wanted: string): string {
  if (found === form) return wanted
  if (found === found.toUpperCase()) return wanted.toUpperCase()
  const capitalized = found[0] !== form[0] && found[0] === found[0]?.toUpperCase()
  return capitalized ? wanted.charAt(0).toUpperCase() + wanted.slice(1) : wanted
}

interface Advice {
  /** The wording can be put in without a person's judgement. */
  fix?: boolean
  /** Added to the message. */
  note?: string | undefined
  severity?: Severity | undefined
}

/** Reports that a stretch should read as `wanted`. */
export function advise(prose: Prose, report: Report, { from, to }: Stretch, wanted: string, advice: Advice = {}): void {
  if (isGlossaryEntry(prose, { from, to }, wanted)) return
  const found = prose.text.slice(from, to).replace(/\s+/g, ' ')
  report(prose.span(from, to), `Write "${wanted}", not "${found}"${advice.note ? ` (${advice.note})` : ''}`, {
    unsafe: advice.fix ? prose.replace(from, to, wanted) : undefined,
    severity: advice.severity,
  })
}

/** A table that has the wanted wording in a cell near by lists the word, and does not use it. */
function isGlossaryEntry(prose: Prose, { from, to }: Stretch, wanted: string): boolean {
  if (prose.kindAt(from) !== 'table') return false
  const { text } = prose
  const cellsBefore = text.slice(Math.max(0, from - 80), from).split('\n')
  const neighbors = [cellsBefore.at(-2), text.slice(to, to + 80).split('\n')[1]]
  return neighbors.some((cell) => cell?.startsWith(wanted))
}

/** The text round a stretch, with `§` in its place, for patterns that look at both sides. */
export function surroundings(prose: Prose, { from, to }: Stretch, reach = 80): string {
  return `${textBefore(prose, from, reach)}§${textAfter(prose, to, reach)}`.replace(/\s+/g, ' ')
}
