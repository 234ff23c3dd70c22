/** The pages that `lint` and `fix` work on. */
import { realpathSync } from 'node:fs'
import { causeOf, FatalError, ifPossible, UserError } from '../common/errors.js'
import { type DecodedPage, decodePage } from '../input/decode.js'
import { readBytes, STDIN, STDIN_LABEL } from '../input/read.js'
import type { LineRange } from '../lint/types.js'
import type { FoundPage } from '../project/pages/find.js'
import type { Options } from './commands.js'
import { warn } from './output.js'
import { selectPages } from './select.js'
import type { Session } from './session.js'

export interface Target {
  /** What is read: a file, or `-`. */
  path: string
  /** The path that it stands for, which for standard input is `--stdin-name`. */
  name: string
  /** What messages call it. */
  label: string
  /** With `--since`: the lines of its text that count. */
  changedLines?: (text: string) => LineRange[]
}

export function targetOf(path: string, { stdinName }: Options): Target {
  return path === STDIN
    ? { path, name: stdinName ?? STDIN, label: stdinName ?? STDIN_LABEL }
    : { path, name: path, label: path }
}

export function readTarget({ path, label }: Target, read = readBytes): { bytes: Buffer; page: DecodedPage } {
  const bytes = read(path)
  const page = decodePage(bytes, label)
  if (page.doubt) warn(page.doubt)
  return { bytes, page }
}

/** `--stdin-name` alone means that the page comes from standard input. */
export function withStdin(operands: string[], { stdinName }: Options): string[] {
  if (stdinName === undefined || operands.includes(STDIN)) return operands
  if (operands.length) throw new UserError('--stdin-name is for a page from standard input; give - as the path')
  return [STDIN]
}

/** A symbolic link is another name for a page, whose faults are told once. */
function withoutAliases(pages: readonly FoundPage[]): readonly FoundPage[] {
  if (!pages.some(({ linkTo }) => linkTo)) return pages
  const seen = new Set(pages.map(({ path, linkTo }) => !linkTo && ifPossible(() => realpathSync.native(path))))
  return pages.filter(({ linkTo }) => !linkTo || (!seen.has(linkTo) && seen.add(linkTo)))
}

export async function targetsOf(
  operands: string[],
  options: Options,
  session: Session,
  fail: (message: string) => void,
): Promise<Target[]> {
  const { pages, failures } = await selectPages(withStdin(operands, options), session.configs)
  for (const failure of failures) fail(failure)
  const targets = withoutAliases(pages).map(({ path }) => targetOf(path, options))
  if (options.since === undefined || !targets[0]) return targets

  if (targets.some(({ name }) => name === STDIN)) throw new UserError('--since needs --stdin-name for standard input')
  // A wrong preset or rule should be an error also where nothing has changed.
  await session.setupsOf(await session.configs.forPage(targets[0].name))
  const base = (await import('../git/since.js')).baseSince(options.since, options.stdinName ?? operands[0] ?? '.')
  return targets
    .filter(({ path }) => path === STDIN || base.mayDiffer(path))
    .map((target) => ({ ...target, changedLines: (text) => base.changedLines(target.name, text) }))
}

/** Trouble with one page is reported, and the others are still done. Trouble with the settings ends the run. */
export async function eachTarget<Each extends Target>(
  targets: readonly Each[],
  fail: (message: string) => void,
  work: (target: Each) => Promise<void>,
): Promise<void> {
  for (const target of targets) {
    try {
      await work(target)
    } catch (error) {
      if (error instanceof FatalError) throw error
      fail(error instanceof UserError ? error.message : `${target.label}: internal error: ${causeOf(error)}`)
    }
  }
}
