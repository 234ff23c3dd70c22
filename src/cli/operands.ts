/** From a command's arguments to what the project layer takes. */
import { attempt, UserError } from '../common/errors.js'
import { MAX_PATCH_BYTES, readBytes, readStart, STDIN, STDIN_LABEL } from '../input/read.js'
import { type Operand, UNNAMED } from '../project/pages/source.js'
import type { Selection } from '../project/pages/to-check.js'
import type { PatchRequest } from '../project/review/pages.js'
import { openWorkspace, type Workspace } from '../project/workspace.js'
import type { Options } from './commands.js'
import { countPage } from './tuning.js'

export function workspaceFor(options: Options, folder = '.'): Workspace {
  const { config, preset, rule: only, hints, includeGenerated, untrusted, noBaseline, noCache, format } = options
  const baseline = noBaseline ? false : options.baseline
  // SARIF describes the rules, which a run from the cache does not load.
  const cache = !noCache && format !== 'sarif'
  const workspace = openWorkspace(folder, { config, preset, only, hints, includeGenerated, untrusted, baseline, cache })
  return { ...workspace, onLoad: countPage }
}

export const usesStdin = (given: readonly string[], { stdinName }: Options) =>
  given.includes(STDIN) || stdinName !== undefined

/** `-` is standard input, and so is `--stdin-name` alone. */
export function operandsOf(given: readonly string[], { stdinName }: Options): readonly Operand[] {
  if (!usesStdin(given, { stdinName })) return given
  const piped = { path: stdinName ?? UNNAMED, label: stdinName ?? STDIN_LABEL, read: () => readBytes(STDIN) }
  if (given.length === 0) return [piped]
  if (!given.includes(STDIN)) throw new UserError('--stdin-name is for a page from standard input; give - as the path')
  return given.map((path) => (path === STDIN ? piped : path))
}

export function selectionOf(given: readonly string[], { stdinName, since }: Options): Selection {
  if (since !== undefined && given.includes(STDIN) && stdinName === undefined) {
    throw new UserError('--since needs --stdin-name for standard input')
  }
  return { operands: operandsOf(given, { stdinName }), since }
}

export function patchRequest(file: string, paths: readonly string[], options: Options): PatchRequest {
  if (options.since !== undefined) throw new UserError('--patch and --since do not go together')
  if (usesStdin(paths, options)) throw new UserError('to read a patch from standard input, give --patch - alone')
  const label = file === STDIN ? STDIN_LABEL : file
  // One byte more shows that it is over the limit.
  return { bytes: attempt('read', label, () => readStart(file, MAX_PATCH_BYTES + 1)), label, paths }
}
