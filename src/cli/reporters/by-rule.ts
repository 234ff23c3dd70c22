/** A run's findings by rule, with what harms readers first. Only the first few of each rule are held. */
import { FAULT_RULES } from '../../../rules/faults.js'
import type { Finding } from '../../lint/types.js'

/** The gravest first. */
export const KINDS = ['error', 'fault', 'style', 'hint'] as const
export type Kind = (typeof KINDS)[number]

export const KIND_TITLES: Readonly<Record<Kind, string>> = {
  error: 'Errors',
  fault: 'Faults that readers meet',
  style: 'Style',
  hint: 'Hints',
}

export function kindOf({ severity, rule, fix }: Finding): Kind {
  if (severity !== 'warning') return severity
  // What a safe fix mends, no reader sees.
  return FAULT_RULES.has(rule) && fix?.safety !== 'safe' ? 'fault' : 'style'
}

export interface RuleGroup<Held> {
  rule: string
  kind: Kind
  count: number
  /** What is held of the first findings. */
  first: Held[]
}

export class ByRule<Held> {
  readonly #groups = new Map<string, RuleGroup<Held>>()
  readonly #most: (kind: Kind) => number

  /** `most` says how many findings of one rule to hold. */
  constructor(most: (kind: Kind) => number) {
    this.#most = most
  }

  add(finding: Finding, hold: () => Held): void {
    const kind = kindOf(finding)
    const key = `${kind} ${finding.rule}`
    const group = this.#groups.get(key) ?? { rule: finding.rule, kind, count: 0, first: [] }
    this.#groups.set(key, group)
    if (++group.count <= this.#most(kind)) group.first.push(hold())
  }

  /** The rarest rule first: it is the likeliest to be news. */
  of(kind: Kind): RuleGroup<Held>[] {
    return [...this.#groups.values()].filter((group) => group.kind === kind).sort((a, b) => a.count - b.count)
  }
}
