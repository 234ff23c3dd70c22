/** From settings to the rules that run on a page. */
import { builtinRules } from '../../rules/index.js'
import { findPreset } from '../../rules/presets.js'
import { NEWEST_RELEASE, RELEASES } from '../../rules/releases.js'
import { didYouMean } from '../common/did-you-mean.js'
import { UserError } from '../common/errors.js'
import type { Rule, RuleOptions } from '../lint/rule.js'
import { type RuleChoice, setupFor } from '../lint/setup.js'
import type { LintSetup, Preset } from '../lint/types.js'
import type { Settings } from './schema.js'

/** What the command line or a caller says; it wins over the configuration. */
export interface RuleSelection {
  preset?: string
  /** Run just these rules, hints too. */
  only?: readonly string[]
  hints?: boolean
  includeGenerated?: boolean
}

type Layer = Pick<Settings, 'preset' | 'rules'>

const TERMS_RULE = 'preferred-term'
const OWN_TERMS_ONLY: Layer = { rules: { [TERMS_RULE]: { options: { builtin: false } } } }

function presetNamed(name: string, place = ''): Preset {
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

function checkLayer({ preset, rules: settings = {} }: Layer, rules: readonly Rule[], prefix: string): void {
  if (preset) presetNamed(preset, ` (in "${prefix}preset")`)
  for (const [id, setting] of Object.entries(settings)) {
    const rule = ruleNamed(id, rules, ` (in "${prefix}rules")`)
    if (typeof setting === 'object') checkOptions(setting.options ?? {}, rule, `${prefix}rules.${id}.options`)
  }
}

/** The schema knows the shape of the settings; which presets, rules and options exist is checked here. */
export function checkNames(settings: Settings, ownRules: readonly Rule[]): void {
  const rules = [...builtinRules, ...ownRules]
  checkLayer(settings, rules, '')
  for (const [index, layer] of settings.overrides?.entries() ?? []) checkLayer(layer, rules, `overrides[${index}].`)
}

/** A later layer changes only what it names: a severity leaves the options, and an option the others. */
function mergedChoices(layers: readonly Layer[]): Record<string, RuleChoice> {
  const choices = new Map<string, RuleChoice>()
  for (const [id, setting] of layers.flatMap(({ rules = {} }) => Object.entries(rules))) {
    const later: RuleChoice = typeof setting === 'string' ? { severity: setting } : setting
    const { severity, options } = choices.get(id) ?? {}
    choices.set(id, { severity: later.severity ?? severity, options: { ...options, ...later.options } })
  }
  return Object.fromEntries(choices)
}

/** `overrides` are those of the settings that match the page. */
export function setupOf(
  settings: Settings,
  overrides: readonly Layer[],
  ownRules: readonly Rule[],
  { preset: chosen, only, hints, includeGenerated }: RuleSelection,
): LintSetup {
  const { terms, abbreviations, descriptorKinds, words } = settings
  const layers = [settings, ...overrides]
  const preset = presetNamed(chosen ?? layers.findLast((layer) => layer.preset)?.preset ?? 'recommended')
  // A project's own terms are checked under any preset.
  const implied = terms && !preset.rules.some(({ id }) => id === TERMS_RULE) ? [OWN_TERMS_ONLY] : []
  return setupFor(preset, {
    rules: mergedChoices([...implied, ...layers]),
    only,
    extraRules: ownRules,
    vocabulary: { terms, abbreviations, descriptorKinds, words },
    hints,
    includeGenerated,
  })
}
