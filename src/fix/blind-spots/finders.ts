/** The blind spots that no single line or watcher shows. */
import { indexAt } from '../../document/sorted.js'
import { knownCalls } from '../../parse.js'
import type { Problem, ProblemKind } from '../../roff/parsed.js'
import type { SourceLine } from '../../roff/source.js'
import { isOdd } from './odd-lines.js'
import { FONT_CHANGE } from './odd-sequences.js'
import type { Finder, Survey } from './survey.js'

/** groff's way out of these faults reaches beyond their line. */
const SPREADING = new Set<ProblemKind>([
  'unknown-font',
  'table-syntax',
  'equation-syntax',
  'mdoc-structure',
  'unsupported',
])
const SETS_TRAP = new Set(['B', 'I', 'SB', 'SM', 'SH', 'SS'])
const STRING_DEFINITION = /[.'][ \t]{0,40}ds[ \t]{1,40}(\w{1,9})/g
const STRING_USE = /\\\*(?:\((\w\w)|\[(\w{1,9})\]|(\w))/g
const MACRO_CALL = /^\.[A-Z]/m

const CALL_OR_FONT = /^[.']|\\f/m

const lacksPart = ({ kind, subject }: Problem) => kind === 'macro-arguments' && subject === undefined

export function spreadingProblems({ page, lines }: Survey): number[] {
  const spreads = (problem: Problem) => {
    const callee = lines[indexAt(lines, problem.start)]?.callee
    // What goes wrong inside the page's own macro is not there to be looked at.
    return SPREADING.has(problem.kind) || callee === 'user' || (lacksPart(problem) && callee === 'request')
  }
  return page.problems.filter(spreads).map(({ start }) => start)
}

export function oddLines({ steps }: Survey): number[] {
  // Macros such as Tcl's draw boxes with escapes that would be odd in running text.
  const odd = steps.filter(
    ({ line, cause }) => (line === cause ? line.role !== 'skipped' : line.type === 'call') && isOdd(line),
  )
  return odd.map(({ cause }) => cause.start)
}

/** The test of whether a call, or the line that ran it, lacks its tag or title. */
export function lackingLabel({ page, lines, steps }: Survey): (line: SourceLine) => boolean {
  const lacking = new Set(page.problems.filter(lacksPart).map(({ start }) => lines[indexAt(lines, start)]))
  if (lacking.size > 0) for (const { line, cause } of steps) if (lacking.has(cause)) lacking.add(line)
  return (line) => lacking.has(line)
}

/** groff then runs the package's own code as text, with whatever a call anywhere before has left behind. */
export function readsMacroAsString({ page: { text, language } }: Survey): boolean {
  const calls = new Set(knownCalls(language))
  for (const [, name = ''] of text.matchAll(STRING_DEFINITION)) calls.delete(name)
  for (const [, two, long, one] of text.matchAll(STRING_USE)) if (calls.has(two ?? long ?? one ?? '')) return true
  return false
}

/** man(1) runs a page that has no title line without any macros, so a new call would be lost. */
export const callsWithoutTitle: Finder = ({ lines }) => {
  if (lines.some(({ name }) => name === 'TH' || name === 'Dd')) return undefined
  return ({ start, text }) => lines[indexAt(lines, start)]?.callee !== 'macro' && MACRO_CALL.test(text)
}

/** After `.HP`, groff 1.22 measures the next tag a column too wide, unless a macro such as `.B` comes between. */
export const callsBeforeWideTags: Finder = ({ lines }) => {
  const between = lines.map(() => false)
  let hanging: number | undefined
  for (const [index, { name, args, callee }] of lines.entries()) {
    if (callee !== 'macro') continue
    const tagged = name === 'TP' || name === 'TQ' || (name === 'IP' && args.length > 0)
    if (tagged && hanging !== undefined) between.fill(true, hanging, index)
    if (tagged || SETS_TRAP.has(name)) hanging = undefined
    else if (name === 'HP' || name === 'SY') hanging ??= index
  }
  return ({ start, text }) => {
    const index = indexAt(lines, start)
    return between[index] === true && (lines[index]?.type === 'call' || MACRO_CALL.test(text))
  }
}

/**
 * groff's versions leave different previous fonts behind `.IR`, `.MR`, a tag and an example. Where `\fP` is the first
 * change of font after a macro, no call or font before it in its section may change.
 */
export const callsBeforeInheritedFonts: Finder = ({ lines, steps, sections }) => {
  const lastUse = new Map<number | undefined, number>()
  let inherited = false
  for (const { line, cause } of steps) {
    if (line.role === 'definition' || line.role === 'skipped') continue
    if (line.callee === 'macro') inherited = false
    const change = line.plain && line.name !== 'ft' ? null : FONT_CHANGE.exec(line.content)
    if (inherited && change?.[1] !== undefined) lastUse.set(sections[indexAt(lines, cause.start)], cause.end)
    inherited = line.callee === 'macro' || (inherited && !change)
  }
  if (lastUse.size === 0) return undefined
  return ({ start, end, text }) => {
    const index = indexAt(lines, start)
    if (start > (lastUse.get(sections[index]) ?? -1)) return false
    const line = lines[index] as SourceLine
    const trims = text === '' && line.value.slice(start - line.start, end - line.start).trim() === '' && end <= line.end
    return (
      !trims &&
      (line.type === 'call' || CALL_OR_FONT.test(text + line.value.slice(start - line.start, end - line.start)))
    )
  }
}

/** The document always has a gap before a heading. After `.PD 0` groff has one only if these lines make it. */
export function gapsBeforeTightHeadings({ steps }: Survey): Set<SourceLine> {
  const found = new Set<SourceLine>()
  let compact = false
  let gaps: SourceLine[] = []
  for (const { line, cause } of steps) {
    const { type, name, args, role, callee } = line
    if (name === 'PD' && callee) compact = Number.parseFloat(args[0]?.text ?? '1') < 1
    if (role === 'heading' && compact) for (const gap of gaps) found.add(gap)
    if (type === 'blank' || name === 'sp') gaps.push(cause)
    else if (role === 'heading' || (type === 'text' && /^\w/.test(line.value))) gaps = []
  }
  return found
}
