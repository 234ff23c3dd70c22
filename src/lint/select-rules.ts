import type { Language } from '../roff/parsed.js'
import type { Rule } from './rule.js'
import type { ActiveRule, LintSetup } from './types.js'

export type PageKind = 'written' | 'generated' | 'link'

/** The rules for one kind of page, in the two rounds that they run in. */
export interface Selection {
  first: readonly ActiveRule[]
  last: readonly ActiveRule[]
  /** The rules for a converter's output. They belong to the first round. */
  output: readonly ActiveRule[]
  yieldsTo: ReadonlyMap<string, readonly string[] | undefined>
}

const selections = new WeakMap<LintSetup, Map<string, Selection>>()

export function selectRules(setup: LintSetup, language: Language, kind: PageKind): Selection {
  const known = selections.get(setup) ?? new Map<string, Selection>()
  const key = `${language} ${kind}`
  let selection = known.get(key)
  if (selection) return selection
  const rules = setup.rules.filter(
    ({ rule, severity }) =>
      (setup.hints || (severity ?? rule.severity) !== 'hint') &&
      holdsFor(rule, language) &&
      (kind === 'written' || rule.alsoOn?.includes(kind)),
  )
  const isForOutput = (rule: Rule) => language === 'converted' && !rule.readsSource
  selection = {
    first: rules.filter(({ rule }) => !rule.last && !isForOutput(rule)),
    last: rules.filter(({ rule }) => rule.last && !isForOutput(rule)),
    output: rules.filter(({ rule }) => isForOutput(rule)),
    yieldsTo: new Map(rules.map(({ rule }) => [rule.id, rule.yieldsTo])),
  }
  selections.set(setup, known.set(key, selection))
  return selection
}

function holdsFor({ languages = ['man'], readsSource }: Rule, language: Language): boolean {
  if (languages.includes(language)) return true
  return language === 'converted' && (readsSource || (languages.includes('man') && languages.includes('markdown')))
}
