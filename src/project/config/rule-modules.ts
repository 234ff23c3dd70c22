/** Loads a project's own rules. */
import { existsSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { catching, causeOf, UserError } from '../../common/errors.js'
import type { Rule } from '../../lint/rule.js'

function faultOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return 'its default export must be a rule or a list of rules'
  const { id, severity, summary, check } = value as Partial<Rule>
  if (typeof id !== 'string' || !/^[a-z\d][\w/-]*$/i.test(id)) return 'a rule needs an "id" such as "no-teabags"'
  if (!['error', 'warning', 'hint'].includes(severity ?? '')) return `${id} needs a "severity": error, warning or hint`
  if (typeof summary !== 'string') return `${id} needs a "summary"`
  return typeof check === 'function' ? undefined : `${id} needs a function "check"`
}

async function rulesIn(entry: string, folder: string): Promise<Rule[]> {
  const file = resolve(folder, entry)
  const path = existsSync(file)
    ? file
    : catching(['MODULE_NOT_FOUND'], () => createRequire(join(folder, '/')).resolve(entry))
  if (!path) throw new Error('there is no such file or package')
  // The query makes a project that is opened again load the module anew, once it has been saved.
  const module: { default?: unknown } = await import(`${pathToFileURL(path)}?${statSync(path).mtimeMs}`)
  const rules = [module.default].flat()
  const fault = rules.map(faultOf).find(Boolean)
  if (fault) throw new Error(fault)
  return rules as Rule[]
}

/** `entries` are files below `folder`, or packages installed there. No rule may have an id in `taken`. */
export async function loadRuleModules(entries: readonly string[], folder: string, taken: readonly Rule[]) {
  const ids = new Set(taken.map(({ id }) => id))
  const rules: Rule[] = []
  for (const entry of entries) {
    try {
      for (const rule of await rulesIn(entry, folder)) {
        if (ids.has(rule.id)) throw new Error(`there is a rule "${rule.id}" already`)
        ids.add(rule.id)
        rules.push(rule)
      }
    } catch (error) {
      throw new UserError(`cannot load "${entry}" of "ruleModules": ${causeOf(error)}`)
    }
  }
  return rules
}
