/** The rules that run on each page under a configuration file: its rule modules and its overrides count too. */
import { builtinRules } from '../../../rules/index.js'
import { UserError } from '../../common/errors.js'
import { checkNames, type RuleSelection, ruleNamed, setupOf } from '../../config/setup.js'
import type { Rule } from '../../lint/rule.js'
import type { LintSetup } from '../../lint/types.js'
import type { Config } from './find.js'
import { globTest } from './globs.js'

export interface Setups {
  /** The built-in rules and the project's own, whether on or off. */
  rules: readonly Rule[]
  /** The setup where no override matches. */
  base: LintSetup
  /** `path` is absolute. */
  forPage(path: string): LintSetup
}

async function ownRulesOf({ file, folder, settings }: Config): Promise<Rule[]> {
  try {
    const own = settings.ruleModules?.length
      ? await (await import('./rule-modules.js')).loadRuleModules(settings.ruleModules, folder, builtinRules)
      : []
    checkNames(settings, own)
    return own
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error
  }
}

export async function loadSetups(config: Config, selection: RuleSelection): Promise<Setups> {
  const { folder, settings } = config
  const { overrides = [] } = settings
  const ownRules = await ownRulesOf(config)
  const rules = [...builtinRules, ...ownRules]
  for (const id of selection.only ?? []) ruleNamed(id, rules)

  const base = setupOf(settings, [], ownRules, selection)
  const tests = await Promise.all(overrides.map(({ files }) => globTest(files, folder)))
  const byMatches = new Map<string, LintSetup>()

  function forPage(path: string): LintSetup {
    const matches = tests.map((test) => test(path))
    if (!matches.includes(true)) return base
    const matching = overrides.filter((_, index) => matches[index])
    const setup = byMatches.get(matches.join()) ?? setupOf(settings, matching, ownRules, selection)
    byMatches.set(matches.join(), setup)
    return setup
  }

  return { rules, base, forPage }
}
