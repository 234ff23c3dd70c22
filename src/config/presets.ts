import { findPreset } from '../../rules/presets.js'
import { RELEASES } from '../../rules/releases.js'
import type { Rule } from '../lint/rule.js'

/** The presets' names. Of the releases of the man-pages, the newest comes first. */
export const presets: readonly string[] = [
  'recommended',
  'man-pages',
  ...RELEASES.toReversed().map((release) => `man-pages@${release}`),
]

function isOn(rule: Rule, name: string): boolean {
  const preset = findPreset(name)
  return preset?.rules.includes(rule) === true && rule.appliesTo?.(preset.style) !== false
}

/** The presets that turn a rule on, in words; empty for a project's own rule. */
export function presetsWith(rule: Rule): string {
  const [first, ...later] = RELEASES.filter((release) => isOn(rule, `man-pages@${release}`))
  const ended = RELEASES[RELEASES.indexOf(later.at(-1) ?? first ?? '') + 1]
  const house = first && `man-pages${first === RELEASES[0] ? '' : ` from ${first}`}${ended ? ` before ${ended}` : ''}`
  return [isOn(rule, 'recommended') && 'recommended', house].filter(Boolean).join(', ')
}
