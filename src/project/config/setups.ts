/** The rules that run on each page under a configuration file: its rule modules and its overrides count too. */
import { builtinRules } from '../../../rules/index.js'
import { WHOLE_PAGE_RULES } from '../../../rules/whole-page.js'
import { labelled } from '../../common/errors.js'
import { memoize } from '../../common/memoize.js'
import type { Settings } from '../../config/schema.js'
import { checkNames, type RuleSelection, ruleNamed, setupOf } from '../../config/setup.js'
import type { Rule } from '../../lint/rule.js'
import type { LintSetup } from '../../lint/types.js'
import type { ProjectOptions } from '../options.js'
import type { Config } from './find.js'
import { globTest } from './globs.js'

export interface Setups {
  /** The built-in rules and the project's own, whether on or off. */
  rules: readonly Rule[]
  /** The setup where no override matches. */
  base: LintSetup
  /** `path` is absolute. */
  forPage(path: string): LintSetup
  /** Says which rule modules were not loaded. */
  warning: string | undefined
}

async function ownRulesOf({ file, folder, settings }: Config): Promise<Rule[]> {
  try {
    const own = settings.ruleModules?.length
      ? await (await import('./rule-modules.js')).loadRuleModules(settings.ruleModules, folder, builtinRules)
      : []
    checkNames(settings, own)
    return own
  } catch (error) {
    throw file ? labelled(file, error) : error
  }
}

export async function loadSetups(
  config: Config,
  selection: RuleSelection & Pick<ProjectOptions, 'untrusted'>,
): Promise<Setups> {
  const { folder, settings: given } = config
  // Without the project's own rules, there is no telling whether a name in a setting or a comment is one of theirs.
  const skipsModules = selection.untrusted && given.ruleModules?.length
  const settings: Settings = skipsModules ? { ...given, rules: { ...given.rules, 'unused-suppression': 'off' } } : given
  const { overrides = [] } = settings
  const ownRules = skipsModules ? [] : await ownRulesOf(config)
  const rules = [...builtinRules, ...ownRules]
  for (const id of selection.only ?? []) ruleNamed(id, rules)

  const base = setupOf(settings, [], ownRules, selection)
  const tests = await Promise.all(overrides.map(({ files }) => globTest(files, folder)))
  const byMatches = new Map<string, LintSetup>()

  function overridden(path: string): LintSetup {
    const matches = tests.map((test) => test(path))
    if (!matches.includes(true)) return base
    const matching = overrides.filter((_, index) => matches[index])
    const setup = byMatches.get(matches.join()) ?? setupOf(settings, matching, ownRules, selection)
    byMatches.set(matches.join(), setup)
    return setup
  }

  const forFragments = memoize(
    (setup: LintSetup): LintSetup => ({
      ...setup,
      rules: setup.rules.filter(({ rule }) => !WHOLE_PAGE_RULES.has(rule.id)),
      fragment: true,
    }),
  )
  const forPage = (path: string) => (config.isFragment(path) ? forFragments(overridden(path)) : overridden(path))

  const warning = skipsModules
    ? `--untrusted runs no rule module, so it skipped ${given.ruleModules?.join(', ')}`
    : undefined
  return { rules, base, forPage, warning }
}
