import { defineRule, type Prose } from '../../src/lint/rule.js'
import { textAfter, textBefore } from '../shared/context.js'
import { TermList } from '../shared/term-list.js'
import { advise, inCaseOf, isEnglish, isWrittenAsWord, LONGEST_PASSAGE } from './english.js'

const FOR_EXAMPLE = { spelling: 'e.g.', english: 'for example', comma: true }
const THAT_IS = { spelling: 'i.e.', english: 'that is', comma: true }

const TERMS = new TermList(() => [
  ...['e.g.', 'e.g', 'eg.', 'eg'].map((form) => [form, FOR_EXAMPLE] as const),
  ...['i.e.', 'i.e', 'ie.', 'ie'].map((form) => [form, THAT_IS] as const),
  ['etc.', { spelling: 'etc.', english: 'and so on', comma: false }],
  ['cf.', { spelling: 'cf.', english: 'compare to', comma: false }],
  ['a.k.a.', { spelling: 'a.k.a.', english: 'also known as', comma: false }],
])

export default defineRule({
  id: 'latin-abbreviation',
  severity: 'warning',
  summary: 'Write "e.g.," and "i.e.," with both periods and a comma, and only in short asides.',
  reason:
    'Readers with little English or Latin mix these up, so running text spells them out; that part is a hint. ' +
    'In parentheses and tables they may stay.',
  source: 'man-pages(7), "Use of e.g., i.e., etc., a.k.a., and similar"',
  languages: ['man', 'mdoc', 'markdown'],
  examples: [
    {
      bad: 'Use a filter (eg. paper).',
      reports: { 'eg.': 'Write "e.g.,", not "eg."' },
      fixed: 'Use a filter (e.g., paper).',
    },
    { bad: 'It takes leaves, bags, etc.', reports: { 'etc.': 'Write "and so on", not "etc." (outside parentheses)' } },
    { good: 'Use a filter (paper,\nmesh, etc.) that fits (i.e., a small one).' },
  ],
  check({ prose }, report, _, hintsCount) {
    for (const hit of TERMS.findIn(prose)) {
      const { spelling, english, comma } = hit.value
      const after = textAfter(prose, hit.to, 2)
      const bare = !hit.form.includes('.')
      if (bare && (hit.found !== hit.form || !/^[ ,:]/.test(after) || prose.kindAt(hit.from) === 'table')) continue
      const wanted = inCaseOf(hit, spelling) + (comma && /^\s/.test(after) ? ',' : '')
      if ((wanted === hit.found && !hintsCount) || !isWrittenAsWord(prose, hit) || !isEnglish(prose, hit)) continue
      if (wanted !== hit.found) advise(prose, report, hit, wanted, { fix: true })
      else if (prose.kindAt(hit.from) === 'text' && !isInAside(prose, hit.from)) {
        advise(prose, report, hit, inCaseOf(hit, english), { note: 'outside parentheses', severity: 'hint' })
      }
    }
  },
})

function isInAside(prose: Prose, index: number): boolean {
  const { name, args } = prose.lineAt(index)
  if (name === 'Pq' || args.some(({ text, start }) => text === 'Pq' && start < prose.offsetAt(index))) return true
  const before = textBefore(prose, index, LONGEST_PASSAGE)
  let depth = 0
  for (let at = before.length - 1; at >= 0 && depth >= 0; at--) {
    if (before[at] === ')') depth++
    else if (before[at] === '(') depth--
  }
  return depth < 0
}
