/** From a compiler's messages about a program to findings in its page. */
import { distance } from 'fastest-levenshtein'
import { lineStarts } from '../../lint/page/positions.js'
import type { Severity } from '../../lint/rule.js'
import type { Finding } from '../../lint/types.js'
import type { Diagnostic } from './compiler.js'
import type { CodeLine } from './listings.js'
import type { SourceFile } from './programs.js'

export interface Fault {
  rule: 'example-compile' | 'example-header' | 'example-source'
  severity: Severity
  message: string
  at: CodeLine
  /** In the line as it is shown, from 1. Without it, the whole line is meant. */
  column?: number | undefined
}

const MISSING_HEADER = /^(?:(\S+): No such file or directory|'(\S+)' file not found)/
const UNDECLARED_FUNCTION = /^(?:implicit declaration|implicitly declaring|call to undeclared)/
/** Every system has these, and none has another header one slip of the keys away, but for strings.h. */
const COMMON_HEADERS = (
  'assert ctype dirent errno fcntl inttypes limits locale pthread setjmp signal stdarg stdbool stddef stdint stdio ' +
  'stdlib string strings unistd arpa/inet netinet/in sys/mman sys/socket sys/stat sys/types sys/wait'
)
  .split(' ')
  .map((name) => `${name}.h`)

function isSlipFor(typed: string, name: string): boolean {
  const letters = (word: string) => [...word].sort().join('')
  return distance(typed, name) === (letters(typed) === letters(name) ? 2 : 1)
}

function missingHeader(name: string): Pick<Fault, 'rule' | 'severity' | 'message'> {
  const meant = COMMON_HEADERS.includes(name) ? undefined : COMMON_HEADERS.find((each) => isSlipFor(name, each))
  if (meant) return { rule: 'example-compile', severity: 'error', message: `There is no ${name}; write ${meant}` }
  const message = `Not compiled: this system has no ${name}, which may belong to another platform or to a library`
  return { rule: 'example-header', severity: 'hint', message }
}

/** Gives the page's file for a path in the compiler's messages. */
type FileFinder = (path: string) => SourceFile | undefined

function faultOf({ severity, message, places }: Diagnostic, program: SourceFile, fileAt: FileFinder): Fault {
  const place = places.find(({ file }) => fileAt(file))
  const { lines } = (place && fileAt(place.file)) ?? program
  const at = lines[Math.min(Math.max(place?.line ?? 1, 1), lines.length) - 1] as CodeLine
  const [, gcc, clang] = MISSING_HEADER.exec(message) ?? []
  const header = gcc ?? clang
  if (header) return { ...missingHeader(header), at }
  const [origin] = places
  if (place === origin) return { rule: 'example-compile', severity, message, at, column: place?.column }
  return { rule: 'example-compile', severity, message: `${message} (in ${origin?.file}:${origin?.line})`, at }
}

export function faultsOf(diagnostics: readonly Diagnostic[], program: SourceFile, fileAt: FileFinder): Fault[] {
  const { marked, lines } = program
  const includesNothing = !marked && !lines.some(({ text }) => /^ *# *include/.test(text))
  if (lines[0] && includesNothing && diagnostics.some(({ message }) => UNDECLARED_FUNCTION.test(message))) {
    const message = 'Taken for a sketch, since it calls functions and includes no header'
    return [{ rule: 'example-source', severity: 'hint', message, at: lines[0] }]
  }
  return diagnostics.map((diagnostic) => faultOf(diagnostic, program, fileAt))
}

/** The source has escapes where the reader has none, so the place is found again by the word that stands there. */
function rangeIn(written: string, { at: { text }, column }: Fault): [number, number] {
  const word = column && /^(?:\w+|\S)/.exec(text.slice(column - 1))?.[0]
  if (word) {
    const earlier = text.slice(0, column - 1).split(word).length - 1
    const pieces = written.split(word)
    if (pieces.length === text.split(word).length) {
      const start = pieces.slice(0, earlier + 1).join(word).length
      return [start, start + word.length]
    }
  }
  return [written.length - written.trimStart().length, written.length]
}

/** In the page's order, and one at a place: a compiler may tell a fault twice, and a header's with every program. */
export function findingsOf(faults: readonly Fault[], source: string): Finding[] {
  const starts = lineStarts(source)
  const rows = source.split('\n')
  const findings = faults.map((fault): Finding => {
    const { rule, severity, message } = fault
    const { line } = fault.at
    const [from, to] = rangeIn(rows[line - 1] ?? '', fault)
    const offset = starts[line - 1] ?? 0
    const place = { start: offset + from, end: offset + to, line, endLine: line, column: from + 1, endColumn: to + 1 }
    return { rule, severity, message, ...place }
  })
  const single = new Map<number, Finding>()
  for (const finding of findings) {
    const earlier = single.get(finding.start)
    if (!earlier || (earlier.severity !== 'error' && finding.severity === 'error')) single.set(finding.start, finding)
  }
  return [...single.values()].sort((a, b) => a.start - b.start)
}
