/** Checks a configuration's shape, and words its mistakes. */
import * as v from 'valibot'
import { didYouMean } from '../common/did-you-mean.js'
import { UserError } from '../common/errors.js'
import { type Settings, settingsSchema } from './schema.js'

type Issue = v.GenericIssue
type Key = string | number

/** The parts of valibot's schemas that lead from one to another. */
interface Shape {
  type: string
  entries?: Record<string, Shape>
  wrapped?: Shape
  item?: Shape
  value?: Shape
  options?: readonly (Shape | string)[]
}

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list',
  record: 'an object',
  strict_object: 'an object',
  string: 'a string',
  number: 'a number',
}

/** The shape of the object or list that a path leads to. */
function containerAt(shape: Shape | undefined, path: readonly Key[]): Shape | undefined {
  if (shape?.wrapped) return containerAt(shape.wrapped, path)
  const member = shape?.options?.find((option) => typeof option === 'object' && option.entries)
  if (typeof member === 'object') return containerAt(member, path)
  const [first, ...rest] = path
  return first === undefined ? shape : containerAt(shape?.entries?.[first] ?? shape?.item ?? shape?.value, rest)
}

function spell(path: readonly Key[]): string {
  const spelled = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  return path.length ? `"${spelled.slice(1)}"` : 'the configuration'
}

const keysAt = (path: readonly Key[]) => Object.keys(containerAt(settingsSchema, path)?.entries ?? {})

/** A key that is right, but for its level, is told where to go. */
function adviceOnKey(path: readonly Key[]): string {
  const [key, outer] = [String(path.at(-1)), path.slice(0, -1)]
  const home = [[], ['site'], ['hook']].find((place) => keysAt(place).includes(key))
  if (home) return `; it belongs ${home.length ? `in ${spell(home)}` : 'at the top level'}`
  const valid = keysAt(outer).filter((name) => name !== '$schema')
  const hint = valid.includes('options') ? `; a rule's own settings go in "options"` : ''
  return didYouMean(key, keysAt(outer), `the keys here are ${valid.join(', ')}${hint}`)
}

function describe(issue: Issue, outer: readonly Key[]): string {
  const path = [...outer, ...(issue.path ?? []).map(({ key }) => key as Key)]
  // Of a union's members, the one that looked inside the value is the one that was meant.
  const meant = issue.issues?.find((each) => each.path) ?? issue.issues?.find((each) => each.type === 'picklist')
  if (meant) return describe(meant, path)

  if (issue.expected === 'never') return `there is no key ${spell(path)}${adviceOnKey(path)}`
  if (issue.input === undefined) return `${spell(path)} is missing`
  if (issue.type === 'non_empty') return `${spell(path)} must not be empty`
  const found = JSON.stringify(issue.input)
  if (issue.type.endsWith('_value')) return `${spell(path)} must be ${issue.expected}, not ${found}`
  if (issue.type === 'picklist') {
    const words = issue.expected?.match(/\w+/g) ?? []
    const nearest = typeof issue.input === 'string' ? didYouMean(issue.input, words) : ''
    return `${spell(path)} must be one of ${words.join(', ')}, not ${found}${nearest}`
  }
  return `${spell(path)} must be ${KINDS[issue.type] ?? 'a number, a boolean, a string or a list'}, not ${found}`
}

/** The path to a list that stands where an object should, which valibot would take for one. */
function misplacedList(value: unknown, path: readonly Key[]): readonly Key[] | undefined {
  const shape = containerAt(settingsSchema, path)
  if (!shape || typeof value !== 'object' || value === null) return undefined
  const isList = Array.isArray(value)
  if (isList && (shape.entries || shape.type === 'record')) return path
  return Object.entries(value)
    .map(([key, inner]) => misplacedList(inner, [...path, isList ? Number(key) : key]))
    .find(Boolean)
}

export function parseSettings(value: unknown, file: string): Settings {
  const list = misplacedList(value, [])
  if (list) {
    const wanted = keysAt(list).includes('severity')
      ? 'a severity, or an object with "severity" and "options"'
      : 'an object'
    throw new UserError(`${file}: ${spell(list)} must be ${wanted}, not a list`)
  }
  const result = v.safeParse(settingsSchema, value)
  if (!result.success) throw new UserError(`${file}: ${describe(result.issues[0], [])}`)
  return result.output
}
