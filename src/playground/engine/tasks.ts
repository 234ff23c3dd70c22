/** All that the playground asks of `manwright/core`. It runs in the worker. */
import { builtinRules, type Edit, type Finding, fix, lint, parse, type Rule, render } from '../../core.js'
import { lineEdits } from '../../diff/line-edits.js'
import { languageOf } from '../language.js'
import type { Draft } from '../link.js'

export interface Rendered {
  name: string
  section: string
  manual: string
  footer: string
  /** The page's sections. */
  html: string
  /** What the preview lacks though the page is right, such as an included file. */
  gaps: string[]
}

export interface Checked {
  page: Rendered
  findings: Finding[]
  kind: 'written' | 'generated' | 'empty'
}

const MAX_GAPS = 3
const LONGEST_DIFF_MS = 500

const ruleThat = (check: Rule['check']): Rule => ({
  id: 'playground',
  severity: 'warning',
  summary: 'Serves the playground.',
  languages: ['man', 'mdoc', 'markdown'],
  alsoOn: ['generated'],
  check,
})

function optionsFor({ text, preset }: Draft) {
  // Not a page's name, so that the rules go by the title line.
  return { preset, name: languageOf(text) === 'Markdown' ? 'page.md' : undefined }
}

function rendered(draft: Draft): Rendered {
  const document = parse(draft.text, optionsFor(draft))
  const { title, names, problems } = document
  const gaps = problems
    .filter(({ kind }) => kind === 'unsupported')
    .map(({ line, message }) => `Line ${line}: ${message}`)
  return {
    // A title line is often in capitals.
    name: names.find((name) => name.toUpperCase() === title.name) ?? (title.name || names[0] || ''),
    section: title.section,
    manual: title.manual,
    footer: [title.source, title.date].filter(Boolean).join(' · '),
    html: render(document, { fragment: true }),
    gaps: gaps.length > MAX_GAPS ? [...gaps.slice(0, MAX_GAPS), `And ${gaps.length - MAX_GAPS} more.`] : gaps,
  }
}

function check(draft: Draft): Checked {
  const checked: Checked = { page: rendered(draft), findings: [], kind: draft.text.trim() ? 'written' : 'empty' }
  // Only rules are told that a page is generated.
  const observer = ruleThat((page) => {
    if (page.generated) checked.kind = 'generated'
  })
  if (checked.kind !== 'empty') checked.findings = lint(draft.text, { ...optionsFor(draft), extraRules: [observer] })
  return checked
}

function fixAll(draft: Draft, unsafe: boolean): { edits: Edit[]; fixed: number; left: Finding[] } {
  const { text, fixed, findings } = fix(draft.text, { ...optionsFor(draft), unsafe })
  return { edits: lineEdits(draft.text, text, { timeout: LONGEST_DIFF_MS }), fixed, left: findings }
}

/**
 * Whether one finding's safe fix passes the check that `fix` makes, that no reader could see it.
 * `lint` does not make that check, so `fix` is run with a single rule, which offers just these edits.
 */
function isHarmless(draft: Draft, edits: Edit[]): boolean {
  const offer = ruleThat((page, report) => {
    if (edits[0] && page.text === draft.text) report(edits[0], 'The chosen fix', { safe: edits })
  })
  const rules = Object.fromEntries(builtinRules.map(({ id }) => [id, 'off' as const]))
  return fix(draft.text, { ...optionsFor(draft), rules, extraRules: [offer] }).fixed > 0
}

export const tasks = { check, fixAll, isHarmless }

export type Tasks = typeof tasks
export type Request = { task: keyof Tasks; args: unknown[] }
export type Answer = { result: unknown } | { failure: string }
