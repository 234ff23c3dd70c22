/** Requests that reach outside the page. Only `.so` is carried out, through the reader that the caller passed. */
import { wordsOf } from '../expand.js'
import type { Interpreter, Request, RequestTable } from '../interpreter.js'
import { checkLimit } from '../limits.js'
import { excerpt } from '../problems.js'
import { unquoted } from './definitions.js'

/** Asking the file system costs about as much as expanding this many characters. */
const LOOKUP_COST = 1024

/** The text of an included file; a failure is reported, though an `optional` file may be missing. */
export function readIncluded(
  roff: Interpreter,
  target: string,
  optional = false,
): { path: string; text: string } | undefined {
  roff.budget.expand(LOOKUP_COST)
  const file = roff.readInclude?.(target, roff.includes.at(-1))
  if (!file || 'text' in file) return file
  if (optional && file.failure === 'missing') return undefined
  const kind =
    file.failure === 'outside' ? 'unsafe-request' : file.failure === 'unbuilt' ? 'unsupported' : 'missing-include'
  roff.report(kind, `${excerpt(target)} is not included: ${file.cause}`, target)
  return undefined
}

/** groff 1.24 lets a quote open a file's name. */
const fileNamed = (roff: Interpreter, rest: string) => unquoted(wordsOf(roff, rest)[0] ?? '')

function include(roff: Interpreter, rest: string, optional = false): void {
  const target = fileNamed(roff, rest)
  if (!target) roff.report('macro-arguments', '.so needs the name of a file')
  else if (!roff.readInclude && !optional)
    roff.report('unsupported', `${excerpt(target)} is not included: no files are at hand`, target)
  const file = target && readIncluded(roff, target, optional)
  if (!file) return
  checkLimit('includeDepth', roff.includes.push(file.path))
  if (!roff.included.has(file.path)) roff.budget.allowFor(file.text)
  roff.included.add(file.path)
  roff.runLines(roff.linesOf(file.text), '', roff.frame.args)
  roff.includes.pop()
}

/** Macro files that hold hyphenation, fonts or device settings, or what is loaded already. */
const NEEDLESS_FILE =
  /^(?:an|an-old|an-ext|andoc|man|mandoc|doc|mdoc|tty|tty-char|unicode|latin\d|composite|devtag|papersize|cs|den?|en|es|fr|it|ja|pl|ru|sv|zh)\.tmac$|^m(?:an|doc)\.local$/

function loadMacros(roff: Interpreter, rest: string, optional = false): void {
  const file = fileNamed(roff, rest)
  if (NEEDLESS_FILE.test(file) || roff.macros.load?.(file) || optional) return
  roff.report('unsupported', `The macro file ${excerpt(file)} is not known, and is not loaded`, file)
}

function refused(what: string, names: string): [string, Request][] {
  return names
    .split(' ')
    .map((name) => [
      name,
      (roff) => roff.report('unsafe-request', `.${name} would ${what}, and is not carried out`, name),
    ])
}

export const FILE_REQUESTS: RequestTable = {
  so: include,
  soquiet: (roff, rest) => include(roff, rest, true),
  mso: loadMacros,
  msoquiet: (roff, rest) => loadMacros(roff, rest, true),
  ...Object.fromEntries([
    ...refused('run a command', 'sy pso pi'),
    ...refused('write a file', 'open opena write writec writem close'),
    ...refused('read a file or the terminal', 'cf trf nx rd psbb'),
  ]),
}
