import { causeOf, UserError } from '../common/errors.js'
import { parseArguments } from './arguments.js'
import { COMMANDS, type Options } from './commands.js'
import { print, printToStderr, warn } from './output.js'

interface CommandModule {
  /** Gives the exit status. */
  run(operands: string[], options: Options): Promise<number>
}

const MODULES: Readonly<Record<string, () => Promise<CommandModule>>> = {
  lint: () => import('./lint.js'),
  fix: () => import('./fix.js'),
  render: () => import('./render.js'),
  site: () => import('./site.js'),
  diff: () => import('./diff.js'),
  examples: () => import('./examples.js'),
  stamp: () => import('./stamp.js'),
  lsp: () => import('./lsp.js'),
  hook: () => import('./hook.js'),
  rules: () => import('./rules.js'),
  init: () => import('./init.js'),
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === '--version' || name === '-V') {
    print(`manwright ${(await import('./version.js')).version}\n`)
    return 0
  }
  if (name === 'help' && args[0]) return main([args[0], '--help'])
  if (name === undefined || ['help', '--help', '-h'].includes(name)) {
    const { overview } = await import('./help.js')
    ;(name ? print : printToStderr)(overview())
    return name ? 0 : 2
  }

  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  const load = MODULES[name]
  if (!command || !load) throw (await import('./usage-errors.js')).unknownCommand(name)
  const { operands, options, help } = await parseArguments(name, command, args)
  if (!help) return (await load()).run(operands, options)
  print((await import('./help.js')).commandHelp(name, command))
  return 0
}

const given = process.argv.slice(2)

main(given).then(
  (status) => {
    process.exitCode = status
    // All is written by now, and Node's own way out would first take the heap apart. A site may go on being served.
    if (!given.includes('--serve')) process.exit()
  },
  (error: unknown) => {
    warn(error instanceof UserError ? error.message : `internal error: ${causeOf(error)}`)
    process.exitCode = 2
  },
)
