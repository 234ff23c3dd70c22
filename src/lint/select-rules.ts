import type { Language } from '../roff/parsed.js'
import type { ActiveRule, LintSetup } from './types.js'

export type PageKind = 'written' | 'generated' | 'link'

/** The rules for one kind of page, in the two rounds that they run in. */
export interface Selection {
  first: readonly ActiveRule[]
  last: readonly ActiveRule[]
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
      (rule.languages ?? ['man']).includes(language) &&
      (kind === 'written' || rule.alsoOn?.includes(kind)),
  )
  selection = {
    first: rules.filter(({ rule }) => !rule.last),
    last: rules.filter(({ rule }) => rule.last),
    yieldsTo: new Map(rules.map(({ rule }) => [rule.id, rule.yieldsTo])),
  }
  selections.set(setup, known.set(key, selection))
  return selection
}
