/** Runs a C compiler on one file, for its messages alone, and reads those of GCC and Clang. */
import { stripVTControlCharacters } from 'node:util'
import { UserError } from '../../common/errors.js'
import { failureOf, runProgram } from '../../system/run.js'

export interface Place {
  file: string
  line: number
  column: number
}

export interface Diagnostic {
  severity: 'error' | 'warning'
  message: string
  /** Where it is; then the places that its notes name, and the lines that included its file. */
  places: Place[]
}

/** `file` is an absolute path. */
export type Compiler = (file: string) => Promise<Diagnostic[]>

const SECONDS = 20
const MESSAGE = /^(\S.*?):(\d+):(?:(\d+):)? (?:fatal )?(error|warning|note): (.*)/
const INCLUDED_FROM = /^(?:In file included| +) from (.+?):(\d+)(?::\d+)?[,:]$/

/** Splits as a shell would, and expands nothing. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? []
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'))
}

export function diagnosticsIn(messages: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  // A compiler says how it came to a header only before the first message about it.
  let includers: Place[] = []
  let pending: Place[] = []
  for (const text of stripVTControlCharacters(messages).split(/\r?\n/)) {
    const [, includer, at] = INCLUDED_FROM.exec(text) ?? []
    if (includer) pending.push({ file: includer, line: Number(at), column: 1 })
    const [, file, line, column = 1, kind, message = ''] = MESSAGE.exec(text) ?? []
    if (!file) continue
    const place = { file, line: Number(line), column: Number(column) }
    if (pending.length > 0) [includers, pending] = [pending, []]
    if (kind === 'error' || kind === 'warning')
      diagnostics.push({ severity: kind, message, places: [place, ...includers] })
    else diagnostics.at(-1)?.places.splice(1, 0, place)
  }
  return diagnostics
}

/** The compiler runs in `folder`, so that the command may have relative paths. */
export function compilerFor(commandLine: string, folder: string): Compiler {
  const words = wordsOf(commandLine)
  if (words.length === 0) throw new UserError('the command for the compiler is empty')
  const env = { ...process.env, LC_ALL: 'C' }
  return async (file) => {
    const run = { role: 'compiler', command: words, extra: ['-fsyntax-only', file], folder, env, seconds: SECONDS }
    const { status, messages } = await runProgram({ ...run, input: new Uint8Array() })
    const diagnostics = diagnosticsIn(messages)
    if (status === 0 || diagnostics.some(({ severity }) => severity === 'error')) return diagnostics
    throw failureOf(run, `failed with exit status ${status}`, messages)
  }
}
