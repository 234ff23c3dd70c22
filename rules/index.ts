import type { Rule } from '../src/lint/rule.js'
import * as broken from './broken/index.js'
import * as fonts from './fonts/index.js'
import * as glyphs from './glyphs/index.js'
import * as layout from './layout/index.js'
import * as structure from './structure/index.js'
import * as wording from './wording/index.js'

export const ruleGroups: readonly { title: string; rules: readonly Rule[] }[] = [
  { title: 'Broken pages', rules: Object.values(broken) },
  { title: 'Page structure', rules: Object.values(structure) },
  { title: 'Source layout', rules: Object.values(layout) },
  { title: 'Fonts and references', rules: Object.values(fonts) },
  { title: 'Glyphs', rules: Object.values(glyphs) },
  { title: 'Wording', rules: Object.values(wording) },
]

export const builtinRules: readonly Rule[] = ruleGroups.flatMap((group) => group.rules)
