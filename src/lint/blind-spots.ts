/** Where the check of a fix proves nothing, because groff may read the page otherwise than we do. */
import { indexAt } from '../document/sorted.js'
import type { Parsed, ProblemKind } from '../roff/parsed.js'
import { isOdd } from './odd-lines.js'
import type { Edit } from './page.js'

/** As tbl sees them. */
const TABLE_MARK = /^\.T[SE](?!\S)/
const LABEL_MACROS = new Set(['TP', 'TQ', 'SH', 'SS'])
const MACRO_CALL = /^\.[A-Z]/m

/** Gives the test of an edit. A blind spot is a whole section, since only a heading resets the font and the margins. */
export function blindSpotsOf(page: Parsed): (edit: Edit) => boolean {
  if (page.language === 'markdown') return () => false
  const lines = page.tree.children
  let headings = 0
  const sections = lines.map(({ role }) => (role === 'heading' ? ++headings : headings))
  const blind = new Set(doubtfulLines(page).flatMap((index) => [sections[index], sections[index + 1]]))
  // man(1) runs a page that has no title line without any macros, so a new call would be lost.
  const untitled = !lines.some(({ name }) => name === 'TH' || name === 'Dd')
  return ({ start, end, text }) => {
    const first = indexAt(lines, start)
    if (untitled && lines[first]?.callee !== 'macro' && MACRO_CALL.test(text)) return true
    return sections.slice(first, indexAt(lines, Math.max(start, end - 1)) + 1).some((section) => blind.has(section))
  }
}

/** The indexes of the lines that may affect the next one too. */
function doubtfulLines({ tree: { children: lines }, problems }: Parsed): number[] {
  const placesOf = (wanted: ProblemKind) =>
    problems.filter(({ kind }) => kind === wanted).map(({ start }) => indexAt(lines, start))
  const found = placesOf('unknown-font')
  const faultyCalls = new Set(placesOf('macro-arguments'))
  let escapesChanged = false
  let macroRenamed = false
  let tableOpen = false
  let labelLost = false
  for (const [index, line] of lines.entries()) {
    const { name, args, role, callee } = line
    // The macro packages break without their backslashes, and their macros call one another.
    if (name === 'eo' || name === 'ec') escapesChanged = name === 'eo' || args.length > 0
    macroRenamed ||= callee === 'request' && name === 'rn' && /^[A-Z]{1,2}$/.test(args[0]?.text ?? '')
    if (callee === 'macro' && TABLE_MARK.test(line.value)) tableOpen = name === 'TS'
    // A heading ends neither an open table nor the wait for a tag or a title in groff.
    if (LABEL_MACROS.has(name)) labelLost = args.length === 0 && faultyCalls.has(index)
    const interrupted = lines[index + 1]?.role === 'heading' && (tableOpen || labelLost)
    if (escapesChanged || macroRenamed || interrupted || (role !== 'skipped' && isOdd(line))) found.push(index)
  }
  return found
}
