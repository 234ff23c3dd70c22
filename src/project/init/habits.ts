/** Lints the tree once, to learn which matters of style it does not follow. What readers would see is never set aside. */
import { FAULT_RULES } from '../../../rules/faults.js'
import { isMarkdownName, pageName } from '../../document/page-name.js'
import type { Finding } from '../../lint/types.js'
import { type Baseline, recordFindings } from '../baseline/format.js'
import type { CheckedPage } from '../checker.js'
import { lintPages } from '../lint.js'
import type { Workspace } from '../workspace.js'

export interface Habit {
  rule: string
  findings: number
  /** How many files have them. */
  files: number
}

export interface Habits {
  /** The rules that the tree plainly does not follow. */
  off: Habit[]
  /** The rules whose present findings are in `baseline`. */
  recorded: Habit[]
  baseline: Baseline
  /** What `lint` will still report. */
  errors: number
  warnings: number
  /** Why some pages could not be checked. */
  failures: string[]
}

/** So few findings are sooner mended than set aside. */
const FEW = 5
/** A rule needs so many findings, in files that make up this share of the text that it is about, to be turned off. */
const MIN_HABIT_FINDINGS = 20
const MIN_HABIT_SHARE = 0.5

const languageOf = ({ name }: CheckedPage) => (isMarkdownName(name) ? 'markdown' : pageName(name) ? 'roff' : 'other')
const sizeOf = (pages: readonly CheckedPage[]) => pages.reduce((sum, { text }) => sum + text().length, 0)

export async function surveyHabits(workspace: Workspace, paths: readonly string[]): Promise<Habits> {
  const pages: CheckedPage[] = []
  const failures: string[] = []
  const listener = { page: (page: CheckedPage) => pages.push(page), warn() {}, fail: (it: string) => failures.push(it) }
  if (paths.length > 0) await lintPages(workspace, { operands: paths }, listener)

  const all = pages.flatMap(({ findings }) => findings)
  const withErrors = new Set(all.filter(({ severity }) => severity === 'error').map(({ rule }) => rule))
  const isStyle = ({ rule }: Finding) =>
    !FAULT_RULES.has(rule) && !withErrors.has(rule) && workspace.ruleOf(rule)?.severity !== 'error'
  const style = all.filter(isStyle)

  const off: Habit[] = []
  const others: Habit[] = []
  for (const rule of new Set(style.map((finding) => finding.rule))) {
    const breaking = pages.filter(({ findings }) => findings.some((finding) => finding.rule === rule))
    const languages = new Set(breaking.map(languageOf))
    const alike = pages.filter((page) => !page.generated && languages.has(languageOf(page)))
    const findings = style.filter((finding) => finding.rule === rule).length
    const isHabit = findings >= MIN_HABIT_FINDINGS && sizeOf(breaking) > MIN_HABIT_SHARE * sizeOf(alike)
    ;(isHabit ? off : others).push({ rule, findings, files: breaking.length })
  }
  const recorded = total(others) > FEW ? others : []

  const baseline: Baseline = new Map()
  for (const { name, findings, text } of pages) {
    const known = findings.filter((finding) => recorded.some(({ rule }) => rule === finding.rule))
    if (known.length > 0)
      baseline.set(
        name,
        recordFindings(
          known.flatMap((finding) => finding.uses ?? finding),
          text(),
        ),
      )
  }
  const errors = all.filter(({ severity }) => severity === 'error').length
  const warnings = all.length - errors - total(off) - total(recorded)
  return { off: mostFirst(off), recorded: mostFirst(recorded), baseline, errors, warnings, failures }
}

export const total = (habits: readonly Habit[]) => habits.reduce((sum, { findings }) => sum + findings, 0)

const mostFirst = (habits: readonly Habit[]) => habits.toSorted((a, b) => b.findings - a.findings)
