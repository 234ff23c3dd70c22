/** Where the check of a fix proves nothing, because groff may read the page otherwise than we do. */
import { indexAt } from '../../document/sorted.js'
import type { Edit } from '../../lint/page/types.js'
import { knownCalls } from '../../parse.js'
import type { NestedLine, Parsed, ProblemKind } from '../../roff/parsed.js'
import type { SourceLine } from '../../roff/source.js'
import { isOdd } from './odd-lines.js'
import { watchers } from './odd-sequences.js'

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

/** Gives the test of an edit. Most blind spots are whole sections, since only a heading resets the font and margins. */
export function blindSpotsOf(page: Parsed): (edit: Edit) => boolean {
  if (page.language === 'markdown') return () => false
  const lines = page.tree.children
  if (!page.nested || readsMacroAsString(page) || lines.some(callsAlteredPackage)) return () => true
  let headings = 0
  const sections = lines.map(({ role }, index) =>
    role === 'heading' && lines[index - 1]?.role !== role ? ++headings : headings,
  )
  const steps = inOrderRun(lines, page.nested)
  const doubtful = new Set(
    doubtfulLines(page, steps).flatMap((index) => sections.slice(Math.max(0, index - 1), index + 2)),
  )
  const onlyGaps = gapsBeforeTightHeadings(steps)
  const blind = lines.map((line, index) => doubtful.has(sections[index] ?? 0) || onlyGaps.has(line))
  const hanging = hangingBeforeTags(lines)
  // man(1) runs a page that has no title line without any macros, so a new call would be lost.
  const untitled = !lines.some(({ name }) => name === 'TH' || name === 'Dd')
  return ({ start, end, text }) => {
    const first = indexAt(lines, start)
    if (hanging[first] && (lines[first]?.type === 'call' || MACRO_CALL.test(text))) return true
    if (untitled && lines[first]?.callee !== 'macro' && MACRO_CALL.test(text)) return true
    return blind.slice(first, indexAt(lines, Math.max(start, end - 1)) + 1).includes(true)
  }
}

/** The macro may fail to reset what an earlier section has left behind. */
const callsAlteredPackage = ({ callee, state }: SourceLine) => state.altered && callee === 'macro'

/** groff then runs the package's own code as text, with whatever a call anywhere before has left behind. */
function readsMacroAsString({ text, language }: Parsed): boolean {
  const calls = new Set(knownCalls(language))
  for (const [, name = ''] of text.matchAll(STRING_DEFINITION)) calls.delete(name)
  for (const [, two, long, one] of text.matchAll(STRING_USE)) if (calls.has(two ?? long ?? one ?? '')) return true
  return false
}

/**
 * After `.HP`, groff 1.22 measures the next tag a column too wide, unless a macro such as `.B` comes between.
 * Marks the lines between the two, where no such call may be added.
 */
function hangingBeforeTags(lines: readonly SourceLine[]): boolean[] {
  const between = lines.map(() => false)
  let hanging: number | undefined
  for (const [index, { name, args, callee }] of lines.entries()) {
    if (callee !== 'macro') continue
    const tagged = name === 'TP' || name === 'TQ' || (name === 'IP' && args.length > 0)
    if (tagged && hanging !== undefined) between.fill(true, hanging, index)
    if (tagged || SETS_TRAP.has(name)) hanging = undefined
    else if (name === 'HP' || name === 'SY') hanging ??= index
  }
  return between
}

/** The document always has a gap before a heading. After `.PD 0` groff has one only if these lines make it. */
function gapsBeforeTightHeadings(steps: NestedLine[]): Set<SourceLine> {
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

/** The indexes of the lines that may affect their neighbors too. */
function doubtfulLines({ tree: { children: lines }, problems }: Parsed, steps: NestedLine[]): number[] {
  const found: number[] = []
  const lacking = new Set<SourceLine | undefined>()
  for (const { kind, start, subject } of problems) {
    const index = indexAt(lines, start)
    const lacksPart = kind === 'macro-arguments' && subject === undefined
    if (lacksPart) lacking.add(lines[index])
    const callee = lines[index]?.callee
    // What goes wrong inside the page's own macro is not there to be looked at.
    if (SPREADING.has(kind) || callee === 'user' || (lacksPart && callee === 'request')) found.push(index)
  }
  for (const { line, cause } of steps) if (lacking.has(cause)) lacking.add(line)
  const all = watchers((line) => lacking.has(line))
  for (const [step, { line, cause }] of steps.entries()) {
    // Macros such as Tcl's draw boxes with escapes that would be odd in running text.
    let doubtful = (line === cause ? line.role !== 'skipped' : line.type === 'call') && isOdd(line)
    for (const watch of all) if (watch(line, steps[step + 1]?.line)) doubtful = true
    if (doubtful) found.push(indexAt(lines, cause.start))
  }
  return found
}

/** Each line of the page, followed by those that it ran. */
function inOrderRun(lines: readonly SourceLine[], nested: NestedLine[]): NestedLine[] {
  const own = lines.map((line) => ({ line, cause: line }))
  return [...own, ...nested].sort((a, b) => a.cause.start - b.cause.start)
}
