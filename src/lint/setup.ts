import type { Vocabulary } from './page/types.js'
import type { Rule, RuleOptions, Severity } from './rule.js'
import type { ActiveRule, LintSetup, Preset } from './types.js'

export interface RuleChoice {
  /** `on` keeps the severities that the rule gives. */
  severity?: Severity | 'on' | 'off' | undefined
  options?: RuleOptions | undefined
}

/** What a configuration and the command line add to a preset. */
export interface Choices {
  rules?: Readonly<Record<string, RuleChoice>> | undefined
  /** Run just these rules, hints too, even if they are off. */
  only?: readonly string[] | undefined
  /** A project's own rules; they are on unless `rules` turns them off. */
  extraRules?: readonly Rule[] | undefined
  vocabulary?: Partial<Vocabulary> | undefined
  hints?: boolean | undefined
  includeGenerated?: boolean | undefined
}

export function setupFor(preset: Preset, choices: Choices = {}): LintSetup {
  const { extraRules = [], vocabulary = {} } = choices
  const only = choices.only?.length ? choices.only : undefined
  const known = [...preset.available, ...extraRules]
  const onByDefault = new Set([...preset.rules, ...extraRules])
  const rules = known.flatMap((rule): ActiveRule[] => {
    const choice = choices.rules?.[rule.id]
    const level = choice?.severity ?? (choice || onByDefault.has(rule) ? 'on' : 'off')
    if ((only ? !only.includes(rule.id) : level === 'off') || rule.appliesTo?.(preset.style) === false) return []
    const severity = level === 'on' || level === 'off' ? undefined : level
    return [{ rule, severity, options: { ...rule.options, ...choice?.options } }]
  })
  return {
    rules,
    knownRules: new Set(known.map((rule) => rule.id)),
    style: preset.style,
    vocabulary: {
      terms: vocabulary.terms ?? {},
      abbreviations: vocabulary.abbreviations ?? [],
      descriptorKinds: vocabulary.descriptorKinds ?? [],
      words: vocabulary.words ?? [],
    },
    hints: Boolean(choices.hints || only),
    includeGenerated: choices.includeGenerated ?? false,
    importedPages: preset.importedPages,
  }
}
