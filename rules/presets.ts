import type { Preset } from '../src/lint/rule.js'
import { builtinRules } from './index.js'
import { NEWEST_RELEASE, styleAt } from './releases.js'

/** The man-pages copy these from other projects, so they are mended there. */
const IMPORTED_PAGES = ['bpf-helpers.7', 'tzfile.5', 'tzselect.8', 'zdump.8', 'zic.8']

/** `recommended`, `man-pages` or `man-pages@RELEASE`; undefined for any other name. */
export function findPreset(name: string): Preset | undefined {
  const match = /^(?:recommended|man-pages(?:@(.+))?)$/.exec(name)
  const style = match && styleAt(match[1] ?? NEWEST_RELEASE)
  if (!style) return undefined
  const available = builtinRules
  if (name !== 'recommended') return { name, rules: available, available, style, importedPages: IMPORTED_PAGES }
  const rules = builtinRules.filter((rule) => rule.recommended)
  return { name, rules, available, style: { ...style, house: false }, importedPages: [] }
}
