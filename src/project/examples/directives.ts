/**
 * The preprocessor reads the files that a program names, and its messages quote them. A page is a stranger's text, so a
 * program is compiled only if it names nothing but headers, in a way that can be checked without expanding a macro.
 * Comments and strings are not told from code, since compilers disagree on where they end.
 */
import type { CodeLine } from './listings.js'

/** A directive starts a line, or follows a comment that may. */
const DIRECTIVE = /(?:^|\*\/)[^!-~]*(?:#|%:|\?\?=)[^!-~]*(?=(.{1,300}))/gs
const READING = /^(?:(?:include|include_next|import|embed|line|__include_macros)\b|\d|\/\*)/
const INCLUDE = /^include(?:_next)? *(?:<([^>]*)>|"([^"]*)")/
const HEADER = /^(?:\w[\w.+-]*\/)*\w[\w.+-]*\.h$/
/** With trigraphs, and without. */
const SPLICES = [/(?:\\|\?\?\/) *$/, /\\ *$/]

function spliced(lines: readonly CodeLine[], splice: RegExp): CodeLine[] {
  const result: CodeLine[] = []
  let open: CodeLine | undefined
  for (const { text, line } of lines) {
    const whole = open ?? { text: '', line }
    if (!open) result.push(whole)
    whole.text += text.replace(splice, '')
    open = splice.test(text) ? whole : undefined
  }
  return result
}

function isAllowed(directive: string, ownFiles: readonly string[]): boolean {
  if (!READING.test(directive)) return true
  const [, system, local] = INCLUDE.exec(directive) ?? []
  return HEADER.test(system ?? local ?? '') || (local !== undefined && ownFiles.includes(local))
}

/** The first line on which the compiler might be led to another file than a header or one of the page's own. */
export function unsafeLine(lines: readonly CodeLine[], ownFiles: readonly string[]): CodeLine | undefined {
  const isUnsafe = ({ text }: CodeLine) =>
    Array.from(text.matchAll(DIRECTIVE)).some(([, directive = '']) => !isAllowed(directive, ownFiles))
  return SPLICES.flatMap((splice) => spliced(lines, splice)).find(isUnsafe)
}
