import { parseArgs } from 'node:util'
import { UserError } from '../common/errors.js'
import type { Command, Flag, Options } from './commands.js'

export interface Arguments {
  operands: string[]
  options: Options
  help: boolean
}

/** A flag's key in the options. */
export const keyOf = (flag: string) => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

function checkedValue(name: string, { value: expected }: Flag, value: string | undefined): string | true {
  if (expected === undefined) {
    if (value !== undefined) throw new UserError(`--${name} takes no value`)
    return true
  }
  const wanted = typeof expected === 'string' ? expected : `one of ${expected.join(', ')}`
  if (!value || value.startsWith('--')) throw new UserError(`--${name} needs a value: ${wanted}`)
  if (typeof expected !== 'string' && !expected.includes(value)) {
    throw new UserError(`--${name} takes ${wanted}, not "${value}"`)
  }
  return value
}

export async function parseArguments(commandName: string, { flags }: Command, args: string[]): Promise<Arguments> {
  const known = new Map(Object.entries(flags))
  const types = [...known].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const)
  // Not strict, so that mistakes get messages of our own.
  const { tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true })
  const operands: string[] = []
  const options: Record<string, string | true | (string | true)[]> = {}
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value)
    if (token.kind !== 'option') continue
    if (token.name === 'help' || token.name === 'h') return { operands, options, help: true }
    const flag = known.get(token.name)
    if (!flag) {
      const valid = [...known.keys(), 'help'].map((name) => `--${name}`)
      const typed = args[token.index]?.split('=')[0] ?? token.rawName
      throw (await import('./usage-errors.js')).unknownName(`${commandName} option`, [commandName, typed], valid)
    }
    const key = keyOf(token.name)
    const value = checkedValue(token.name, flag, token.value)
    const values = flag.commas && value !== true ? value.split(',') : value
    options[key] = flag.repeatable ? [options[key] ?? [], values].flat() : value
  }
  return { operands, options, help: false }
}
