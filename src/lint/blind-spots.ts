/** Damaged or exotic roff that groff may read otherwise than we do. The check of a fix proves nothing beside it. */
import { indexAt } from '../document/sorted.js'
import { readEscape } from '../roff/escapes.js'
import type { Parsed } from '../roff/parsed.js'
import type { SourceLine } from '../roff/source.js'
import type { Edit } from './page.js'

const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f]|\r(?!\n)/
/** To groff, all that is not ASCII is an escape too. Braces, line ends and interpolations in a name are understood. */
const ESCAPE_IN_NAME = /^.[ \t]*[!-[\]-~]*(?:\\[^{}*$n\r\n]|[^\0-\x7f])/
/** A name that holds a brace, a quote or an escape other than an interpolation; `\E`; and `\.` that starts a line. */
const ODD_ESCAPE = /(?<!\\)\\(?:f\\[{}]|n"$|[*fn]?\(.?\\[^*$n\\]|E[^*$n])|^\\\.(?![\\ ]|$)/
/** As tbl sees them. */
const TABLE_MARK = /^\.T[SE](?!\S)/
const MACRO_CALL = /^\.[A-Z]/m
/** Strings of groff's man package. Called as a macro, one runs into the next line. */
const STRING_NAME = /^(?:[RS]|Tm|[lr]q)$/

/** Gives the test of whether an edit lies in a blind spot: a section with such roff. A heading resets font and margins. */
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
  const found = problems.filter(({ kind }) => kind === 'unknown-font').map(({ start }) => indexAt(lines, start))
  let escapesChanged = false
  let tableOpen = false
  for (const [index, line] of lines.entries()) {
    const { name, role, callee } = line
    // The macro packages are written with backslashes, and break without them.
    if (name === 'eo' || name === 'ec') escapesChanged = name === 'eo' || line.args.length > 0
    if (callee === 'macro' && TABLE_MARK.test(line.value)) tableOpen = name === 'TS'
    // A heading ends neither an open table nor the wait for a tag in groff.
    const interrupted = lines[index + 1]?.role === 'heading' && (tableOpen || awaitsTag(line))
    if (escapesChanged || interrupted || (role !== 'skipped' && isExotic(line))) found.push(index)
  }
  return found
}

function awaitsTag(line: SourceLine): boolean {
  if (line.role === 'tag') return line.type !== 'text' && line.args.length === 0
  return line.callee === 'macro' && (line.name === 'TP' || line.name === 'TQ')
}

function isExotic(line: SourceLine): boolean {
  const { type, name, args, callee, content } = line
  if (CONTROL_CHARACTER.test(content) || ODD_ESCAPE.test(content)) return true
  if (callee === 'unknown' && (STRING_NAME.test(name) || content.includes('\\{'))) return true
  if (callee === 'request' && name === 'sp' && args[0]?.text.startsWith('-')) return true
  return (line.escaped && takesLineEnd(line)) || (type === 'call' && ESCAPE_IN_NAME.test(content))
}

/** A `\#` after anything, or an escape that is cut off, joins the next line to this one, even if that is a call. */
function takesLineEnd({ value, content }: SourceLine): boolean {
  if (content !== '' && value.startsWith('\\#', content.length)) return true
  const text = `${content}\n`
  let end = 0
  for (let at = text.indexOf('\\'); at !== -1; at = text.indexOf('\\', end)) {
    const sequence = readEscape(text, at)
    end = sequence.kind === 'z' && text[sequence.end] === '\n' ? text.length : sequence.end
  }
  return end === text.length
}
