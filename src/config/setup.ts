/** From a configuration and the command line to the rules that run on each page. */
import { builtinRules } from '../../rules/index.js'
import { findPreset } from '../../rules/presets.js'
import { NEWEST_RELEASE, RELEASES } from '../../rules/releases.js'
import { didYouMean } from '../common/did-you-mean.js'
import { UserError } from '../common/errors.js'
import type { Rule, RuleOptions } from '../lint/rule.js'
import { type RuleChoice, setupFor } from '../lint/setup.js'
import type { LintSetup, Preset } from '../lint/types.js'
import { globTest } from './globs.js'
import type { Config } from './load.js'
import type { Settings } from './schema.js'

/** What the command line says; it wins over the configuration. */
export interface RuleSelection {
  preset?: string
  rule?: readonly string[]
  hints?: boolean
  includeGenerated?: boolean
}

export interface Setups {
  /** The built-in rules and the project's own, whether on or off. */
  rules: readonly Rule[]
  /** The setup where no override matches. */
  base: LintSetup
  forPage(path: string): LintSetup
}

type Layer = Pick<Settings, 'preset' | 'rules'>

const TERMS_RULE = 'preferred-term'
const OWN_TERMS_ONLY: Layer = { rules: { [TERMS_RULE]: { options: { builtin: false } } } }

export function presetNamed(name: string, place = ''): Preset {
  const preset = findPreset(name)
  if (preset) return preset
  const newest = `man-pages@${NEWEST_RELEASE}`
  const all = `the presets are recommended, man-pages, and man-pages@${RELEASES[0]} to ${newest}`
  const nearest = didYouMean(name, name.includes('@') ? [newest] : ['recommended', 'man-pages'], all)
  throw new UserError(`there is no preset "${name}"${place}${nearest}`)
}

export function ruleNamed(id: string, rules: readonly Rule[], place = ''): Rule {
  const rule = rules.find((each) => each.id === id)
  if (rule) return rule
  const ids = rules.map((each) => each.id)
  throw new UserError(`there is no rule "${id}"${place}${didYouMean(id, ids, '"manwright rules" lists them')}`)
}

const kindOf = (value: RuleOptions[string]) => (Array.isArray(value) ? 'a list' : `a ${typeof value}`)

function checkOptions(given: RuleOptions, { options = {} }: Rule, key: string): void {
  for (const [name, value] of Object.entries(given)) {
    const usual = Object.hasOwn(options, name) ? options[name] : undefined
    if (usual === undefined) {
      const help = didYouMean(name, Object.keys(options)) || '; this rule has no options'
      throw new UserError(`there is no key "${key}.${name}"${help}`)
    }
    if (kindOf(usual) !== kindOf(value)) {
      throw new UserError(`"${key}.${name}" must be ${kindOf(usual)}, not ${JSON.stringify(value)}`)
    }
  }
}

/** The schema knows the shape of the settings; which presets, rules and options exist is checked here. */
export function checkNames({ preset, rules: settings = {} }: Layer, rules: readonly Rule[], prefix: string): void {
  if (preset) presetNamed(preset, ` (in "${prefix}preset")`)
  for (const [id, setting] of Object.entries(settings)) {
    const rule = ruleNamed(id, rules, ` (in "${prefix}rules")`)
    if (typeof setting === 'object') checkOptions(setting.options ?? {}, rule, `${prefix}rules.${id}.options`)
  }
}

/** A later layer changes only what it names: a severity leaves the options, and an option the others. */
export function mergedChoices(layers: readonly Layer[]): Record<string, RuleChoice> {
  const choices = new Map<string, RuleChoice>()
  for (const [id, setting] of layers.flatMap(({ rules = {} }) => Object.entries(rules))) {
    const later: RuleChoice = typeof setting === 'string' ? { severity: setting } : setting
    const { severity, options } = choices.get(id) ?? {}
    choices.set(id, { severity: later.severity ?? severity, options: { ...options, ...later.options } })
  }
  return Object.fromEntries(choices)
}

async function ownRulesOf({ file, folder, settings }: Config): Promise<Rule[]> {
  try {
    const own = settings.ruleModules?.length
      ? await (await import('./rule-modules.js')).loadRuleModules(settings.ruleModules, folder, builtinRules)
      : []
    const rules = [...builtinRules, ...own]
    checkNames(settings, rules, '')
    for (const [index, layer] of settings.overrides?.entries() ?? []) checkNames(layer, rules, `overrides[${index}].`)
    return own
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error
  }
}

export async function loadSetups(config: Config, options: RuleSelection): Promise<Setups> {
  const { folder, settings } = config
  const { overrides = [], terms, abbreviations, descriptorKinds } = settings
  const extraRules = await ownRulesOf(config)
  const rules = [...builtinRules, ...extraRules]
  for (const id of options.rule ?? []) ruleNamed(id, rules)

  function setupOf(layers: readonly Layer[]): LintSetup {
    const preset = presetNamed(options.preset ?? layers.findLast((layer) => layer.preset)?.preset ?? 'recommended')
    // A project's own terms are checked under any preset.
    const implied = terms && !preset.rules.some(({ id }) => id === TERMS_RULE) ? [OWN_TERMS_ONLY] : []
    return setupFor(preset, {
      rules: mergedChoices([...implied, ...layers]),
      only: options.rule,
      extraRules,
      vocabulary: { terms, abbreviations, descriptorKinds },
      hints: options.hints,
      includeGenerated: options.includeGenerated,
    })
  }

  const base = setupOf([settings])
  const tests = await Promise.all(overrides.map(({ files }) => globTest(files, folder)))
  const byMatches = new Map<string, LintSetup>()

  function forPage(path: string): LintSetup {
    const matches = tests.map((test) => test(path))
    if (!matches.includes(true)) return base
    const setup =
      byMatches.get(matches.join()) ?? setupOf([settings, ...overrides.filter((_, index) => matches[index])])
    byMatches.set(matches.join(), setup)
    return setup
  }

  return { rules, base, forPage }
}
