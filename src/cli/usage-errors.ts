/** Words the mistakes of a command line. It is loaded only when there is one. */
import { existsSync } from 'node:fs'
import { didYouMean } from '../common/did-you-mean.js'
import { UserError } from '../common/errors.js'
import { COMMANDS } from './commands.js'

/** What people type because other tools taught them to, and what does that here. */
const SUGGESTIONS = new Map([
  ['check', 'lint'],
  ['format', 'fix'],
  ['fmt', 'fix'],
  ['convert', 'render'],
  ['build', 'site'],
  ['serve', 'site --serve'],
  ['install', 'hook install'],
  ['uninstall', 'hook uninstall'],
  ['explain', 'rules ID'],
  ['version', '--version'],
  ['-v', '--version'],
  ['lint --fix', 'fix'],
  ['lint --diff', 'fix --diff'],
  ['lint --unsafe', 'fix --unsafe'],
  ['lint -f', 'lint --format'],
  ['fix --check', 'fix --diff'],
  ['fix --dry-run', 'fix --diff'],
  ['fix --hints', 'fix --rule ID'],
  ['fix -n', 'fix --diff'],
  ['render --format', 'render --to'],
  ['render -T', 'render --to'],
  ['render --output', 'render --out'],
  ['render -o', 'render --out'],
  ['site --output', 'site --out'],
  ['site -o', 'site --out'],
  ['site --port', 'site --serve'],
  ['site --watch', 'site --serve'],
  ['diff --format', 'diff --to'],
])

/** `words` are the command line up to the unknown name, which is the last. */
export function unknownName(kind: string, words: readonly string[], valid: readonly string[]): UserError {
  const name = words.at(-1) ?? ''
  const suggestion = SUGGESTIONS.get(words.join(' '))
  const help = ['manwright', ...words.slice(0, -1), '--help'].join(' ')
  const advice = suggestion ? `; try "manwright ${suggestion}"` : didYouMean(name, valid, `see "${help}"`)
  return new UserError(`there is no ${kind} "${name}"${advice}`)
}

export function unknownCommand(name: string): UserError {
  const flag = /^--([^=]+)/.exec(name)?.[1] ?? ''
  const owner = Object.entries(COMMANDS).find(([, { flags }]) => Object.hasOwn(flags, flag))?.[0]
  if (!owner && (SUGGESTIONS.has(name) || !existsSync(name)))
    return unknownName('command', [name], Object.keys(COMMANDS))
  return new UserError(`a command comes first, as in "manwright ${owner ?? 'lint'} ${name}"`)
}
