import { COMMANDS, type Command, type Flag } from './commands.js'
import { wrapped } from './reporters/wrapped.js'

/** What is left of 80 columns beside the longest flag. */
const HELP_WIDTH = 55

function table(rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([term = '']) => term.length)) + 2
  const line = ([term = '', ...lines]: readonly string[]) =>
    `  ${term.padEnd(width)}${lines.join(`\n  ${' '.repeat(width)}`)}\n`
  return rows.map(line).join('')
}

function flagRow([name, { value, help, repeatable }]: [string, Flag]): string[] {
  if (typeof value !== 'object') return [`--${name} ${value ?? ''}`.trim(), repeatable ? `${help} (repeatable)` : help]
  const [usual, ...others] = value
  const words = `${usual} (the default), ${others.join(', ')}`.split(' ')
  return [`--${name} WORD`, `${help}:`, ...wrapped(words, HELP_WIDTH)]
}

export function commandHelp(name: string, { summary, operands, flags, notes }: Command): string {
  const rows = [...Object.entries(flags).map(flagRow), ['-h, --help', 'show this help']]
  const usage = `Usage: manwright ${name} ${rows.length > 1 ? '[OPTION...] ' : ''}${operands}`.trim()
  return `${usage}\n\n${summary}.\n\nOptions:\n${table(rows)}${notes ? `\n${notes}\n` : ''}`
}

export function overview(): string {
  return `Usage: manwright COMMAND [OPTION...] [PATH...]

Lint, fix and publish man pages.

Commands:
${table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}
Examples:
${table([
  ['manwright init', 'set a project up'],
  ['manwright lint', 'check every page below this folder'],
  ['manwright fix --diff man/', 'see what fix would do'],
  ['manwright render --to text ls.1', 'preview a page'],
])}
Exit status: 0 if clean, 1 for findings or differences, 2 for trouble.
See "manwright COMMAND --help" for options, "manwright --version" for the
version, and manwright(1) for the rest.
`
}
