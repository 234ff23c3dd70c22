import { defineRule, type Page, type Report } from '../../src/lint/rule.js'
import { byForm, TermList, withPlurals } from '../shared/term-list.js'
import { advise, inCaseOf, isEnglish, isWrittenAsWord, surroundings } from './english.js'
import { CONTEXTUAL_TERMS, type ContextualTerm, PREFERRED_TERMS, SYMBOLIC_LINK_TERMS } from './lists/preferred-terms.js'

type Term = Omit<ContextualTerm, 'forms'> & { fix?: boolean }

/** The words have another sense: "the file names a device", "user name space", "it upper cases". */
const OTHER_SENSE = / names§ (?:a|an|the)\b| name§ ?spaces?\b|system§ calls?\b| cases§/

const lists = new WeakMap<object, Map<string, TermList<Term>>>()

export default defineRule({
  id: 'preferred-term',
  severity: 'warning',
  summary: 'Use the preferred spelling of technical terms, such as "filesystem" and "nonzero".',
  reason:
    'One spelling for each term lets a reader search for it. Terms whose spelling depends on their sense, such as ' +
    '"run time", are reported without a fix. Literals, paths and quotations are left alone. The "terms" of the ' +
    'configuration are checked too; with the option "builtin" off, only they are.',
  source: 'man-pages(7), "Preferred terms"',
  languages: ['man', 'mdoc', 'markdown'],
  options: { builtin: true },
  examples: [
    {
      bad: 'File systems give a non-zero size.',
      reports: {
        'File systems': 'Write "Filesystems", not "File systems"',
        'non-zero': 'Write "nonzero", not "non-zero"',
      },
      fixed: 'Filesystems give a nonzero size.',
    },
    {
      bad: 'The kettle logs its host\nname at each boil.',
      reports: { 'host\nname': 'Write "hostname", not "host name"' },
      fixed: 'The kettle logs its hostname\nat each boil.',
    },
    {
      bad: 'The strength is chosen at runtime.',
      reports: { runtime: 'Write "run time", not "runtime" (before a noun, "run-time")' },
    },
    { good: 'The shell prints "no such builtin".' },
    { good: 'Call\n.BR symlink (2)\nfirst.' },
    { good: 'It reports the elapsed real time.' },
    { good: 'The path is a symlink.', release: '5.13' },
  ],
  check(page, report, { builtin }) {
    checkTerms(page, report, listFor(page, builtin))
  },
})

function checkTerms({ prose }: Page, report: Report, list: TermList<Term>): void {
  for (const hit of list.findIn(prose)) {
    const { term, fix, note, only, unless } = hit.value
    const caseOnly = term.toLowerCase() === hit.form.toLowerCase()
    const wanted = caseOnly ? term : inCaseOf(hit, term)
    const isWord = caseOnly ? hit.found !== hit.found.toUpperCase() : isWrittenAsWord(prose, hit)
    if (hit.found === wanted || !isWord || !isEnglish(prose, hit)) continue
    const around = surroundings(prose, hit)
    if (only?.test(around) === false || unless?.test(around)) continue
    if (!OTHER_SENSE.test(around.replace('§', `${hit.form}§`))) advise(prose, report, hit, wanted, { fix, note })
  }
}

function listFor({ vocabulary, style }: Page, builtin: boolean): TermList<Term> {
  const variants = lists.get(vocabulary) ?? new Map<string, TermList<Term>>()
  const key = `${builtin} ${style.symbolicLinkTerm}`
  let list = variants.get(key)
  if (list) return list
  // A project's own choice wins, also where it prefers a form that the built-in list avoids.
  const own = withPlurals(byForm(vocabulary.terms))
  const chosen = new Set(own.flat().map((form) => form.toLowerCase()))
  const fixed = ([form, term]: readonly [string, string]): [string, Term] => [form, { term, fix: true }]
  const contextual = [...CONTEXTUAL_TERMS, ...(style.symbolicLinkTerm ? SYMBOLIC_LINK_TERMS : [])]
  const standard = [
    ...withPlurals(byForm(PREFERRED_TERMS)).map(fixed),
    ...contextual.flatMap((entry) => entry.forms.map((form): [string, Term] => [form, entry])),
  ]
  list = new TermList(() => [
    ...own.map(fixed),
    ...standard.filter(([form]) => builtin && !chosen.has(form.toLowerCase())),
  ])
  lists.set(vocabulary, variants.set(key, list))
  return list
}
