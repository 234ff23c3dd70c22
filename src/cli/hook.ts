import { dirname, relative } from 'node:path'
import { UserError } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { type HookFolder, hookFolder } from '../git/hook-folder.js'
import { hookFilesIn, installHook, isPresent, uninstallHook } from '../git/hook-install.js'
import { openRepository } from '../git/repository.js'
import { realPathOf, withSlashes } from '../system/paths.js'
import type { Options } from './commands.js'
import { printToStderr } from './output.js'

const ACTIONS = ['install', 'uninstall', 'run']

const say = (...lines: string[]) => printToStderr(lines.map((line) => `${printable(line)}\n`).join(''))

/** The shorter of the way from here and the absolute path. */
function shown(path: string): string {
  const way = relative('', path)
  return way.length < path.length ? way : path
}

function install({ path, place }: HookFolder): void {
  const { hook, earlier } = hookFilesIn(path)
  const done = installHook(path, {
    node: withSlashes(process.execPath),
    program: withSlashes(realPathOf(process.argv[1] ?? '')),
    yarnPackage:
      process.versions.pnp && withSlashes(dirname(realPathOf(process.env.npm_package_json ?? 'package.json'))),
  })
  if (done === 'renewed') say(`Renewed the hook at ${shown(hook)}.`)
  else say(`Installed the hook at ${shown(hook)}.`, 'Each commit now fixes and checks the pages in it.')
  if (isPresent(earlier)) say(`The earlier hook runs first, as ${shown(earlier)}.`)
  if (place === 'working tree') {
    say(
      'That is in the working tree, and names paths of this machine.',
      'To share a hook, have it run: manwright hook run',
    )
  }
}

function uninstall({ path }: HookFolder): void {
  const hook = shown(hookFilesIn(path).hook)
  const messages = {
    removed: `Removed the hook at ${hook}.`,
    restored: `Removed the hook, and put the earlier one back at ${hook}.`,
    absent: `There is no manwright hook at ${hook}; nothing changed.`,
  }
  say(messages[uninstallHook(path)])
}

export async function run([action, extra]: string[], { force, untrusted }: Options): Promise<number> {
  if (action === undefined) throw new UserError('hook needs one of: install, uninstall, run')
  if (!ACTIONS.includes(action))
    throw (await import('./usage-errors.js')).unknownName('hook action', ['hook', action], ACTIONS)
  if (extra !== undefined) throw new UserError(`hook ${action} takes no operand, but was given "${extra}"`)
  if (action === 'run') return (await import('./hook-run.js')).runHook({ untrusted })
  if (untrusted) throw new UserError('--untrusted is for "hook run" alone')

  const folder = hookFolder(openRepository())
  if (folder.place === 'shared' && !force) {
    const choice = `To ${action} the hook for all of them, add --force`
    throw new UserError(`nothing changed: other repositories may share the hooks in ${folder.path}. ${choice}`)
  }
  if (action === 'install') install(folder)
  else uninstall(folder)
  return 0
}
