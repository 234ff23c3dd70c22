/** What a rule says of itself, as a part of a document: for `manwright rules ID`, the manual and SARIF's help. */

import { printable } from '../common/printable.js'
import type { Block, Inline, Section, TaggedItem } from '../document/types.js'
import type { Example, Rule } from './rule.js'

export const MARKS_NOTE = 'In examples, → stands for a tab, and · for a space at the end of a line.'

export interface ShownExample {
  label: string
  source: string
}

const plain = (value: string): Inline[] => [{ type: 'text', value }]
export const paragraph = (value: string): Block => ({ type: 'paragraph', children: plain(value) })

export const hasFix = ({ examples = [] }: Rule) => examples.some((example) => 'fixed' in example)

function visible(source: string): string {
  const marked = (line: string) => printable(line.replaceAll('\t', '→').replace(/ +$/, (gap) => '·'.repeat(gap.length)))
  return source.replace(/\n$/, '').split('\n').map(marked).join('\n')
}

function partsOf(example: Example): ShownExample[] {
  const { file, release, manual } = example
  const setting = [
    file && `in ${file}`,
    manual && `beside ${manual.join(', ')}`,
    release && `under man-pages@${release}`,
  ]
  const label = (verdict: string) => `${[verdict, ...setting].filter(Boolean).join(' ')}:`
  if ('good' in example) return [{ label: label('Good'), source: visible(example.good) }]
  const bad = { label: label('Bad'), source: visible(example.bad) }
  return example.fixed === undefined ? [bad] : [bad, { label: 'Fixed:', source: visible(example.fixed) }]
}

export const shownExamples = ({ examples = [] }: Rule): ShownExample[] => examples.flatMap(partsOf)

function factsOf(rule: Rule): [string, string | undefined][] {
  const options = Object.entries(rule.options ?? {}).map(([name, value]) => `${name} (${JSON.stringify(value)})`)
  return [
    ['Severity:', rule.severity],
    ['Languages:', (rule.languages ?? ['man']).join(', ')],
    ['Options:', options.join(', ')],
    ['Source:', rule.source],
  ]
}

function item(term: string, indent: number, body: Block, tight: boolean): TaggedItem {
  return { type: 'taggedItem', terms: [plain(term)], indent, tight, children: [body] }
}

/** `presets` says which presets turn the rule on. */
export function ruleSection(rule: Rule, presets: string, depth: number): Section {
  const facts = [['Presets:', presets] as const, ...factsOf(rule)]
    .flatMap(([term, value]) => (value ? [{ term, value }] : []))
    .map(({ term, value }, index) => item(term, 12, paragraph(value), index > 0))
  const examples = shownExamples(rule).map(({ label, source }) =>
    item(label, 8, { type: 'preformatted', children: plain(source) }, false),
  )
  const prose = [rule.summary, rule.reason].flatMap((text) => (text ? [paragraph(text)] : []))
  const children: Block[] = [...prose, { type: 'taggedList', children: [...facts, ...examples] }]
  return { type: 'section', depth, heading: plain(rule.id), children }
}
