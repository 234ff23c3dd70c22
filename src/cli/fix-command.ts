import { keyOf } from './arguments.js'
import { COMMANDS, type Options } from './commands.js'
import { MANWRIGHT } from './invocation.js'

const MAX_PATHS = 3
const NOT_CARRIED = ['unsafe', 'diff', 'all']

const forShell = (word: string) => (/^[\w@%+=:,./^-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)

/** The `fix` command that works on the same lines, with the same rules, as this run. */
export function fixCommand(operands: readonly string[], options: Options): string {
  const flags = Object.keys(COMMANDS.fix?.flags ?? {})
    .filter((name) => !NOT_CARRIED.includes(name))
    .flatMap((name) => {
      const values = [options[keyOf(name) as keyof Options] ?? []].flat()
      return values.map((value) => (typeof value === 'string' ? `--${name} ${forShell(value)}` : `--${name}`))
    })
  const asOperand = (path: string) => forShell(/^-./.test(path) ? `./${path}` : path)
  const paths = operands.length > MAX_PATHS ? ['PATH...'] : operands.map(asOperand)
  return [MANWRIGHT, 'fix', ...flags, ...paths].join(' ')
}
