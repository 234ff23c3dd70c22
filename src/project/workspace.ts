/** What all work in a folder shares: its configurations, their rules and their baselines, each read once, on demand. */
import { realpathSync, statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { attempt, orGiveUp, UserError } from '../common/errors.js'
import { memoize } from '../common/memoize.js'
import type { Rule } from '../lint/rule.js'
import type { KnownFilter } from './baseline/files.js'
import { type Config, type Configs, findConfigs } from './config/find.js'
import type { Setups } from './config/setups.js'
import type { ProjectOptions } from './options.js'

export interface Workspace {
  /** Absolute, with no symbolic link in it. Relative paths start here, in arguments and in results. */
  folder: string
  options: ProjectOptions
  configs: Configs
  /** The rules and settings that a configuration and the options give. Rejects if either is wrong. */
  setupsOf(config: Config): Promise<Setups>
  /** Undefined if no baseline has the page. */
  knownIn(path: string): Promise<KnownFilter | undefined>
  /** A rule of any configuration that `setupsOf` has loaded. */
  ruleOf(id: string): Rule | undefined
  /** Is told of each page that is loaded. The command tunes V8 by their number. */
  onLoad?: (() => void) | undefined
}

export function openWorkspace(given: string, options: ProjectOptions = {}): Workspace {
  const folder = attempt('open', given, () => realpathSync.native(given))
  if (!statSync(folder).isDirectory()) throw new UserError(`${given}: cannot open: it is not a folder`)
  const configs = findConfigs(folder, options.config)
  const rules = new Map<string, Rule>()

  const setupsOf = memoize(async (config: Config) => {
    const setups = await orGiveUp(async () => (await import('./config/setups.js')).loadSetups(config, options))
    for (const rule of setups.rules) rules.set(rule.id, rule)
    return setups
  })

  const baselineIn = memoize((file: string) =>
    orGiveUp(async () => (await import('./baseline/files.js')).readBaseline(folder, file)),
  )

  async function knownIn(path: string): Promise<KnownFilter | undefined> {
    const config = await configs.forPage(path)
    const { baseline } = config.settings
    const file = options.baseline ?? (baseline && relative(folder, resolve(config.folder, baseline)))
    return file ? (await baselineIn(file))(path) : undefined
  }

  return { folder, options, configs, setupsOf, knownIn, ruleOf: (id) => rules.get(id) }
}
