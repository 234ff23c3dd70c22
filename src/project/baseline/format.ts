/** Known findings. Each is known by its rule and the text of its line, so that it is found again when the line moves. */
import { UserError } from '../../common/errors.js'
import type { Finding } from '../../lint/types.js'

const VERSION = 1
const LONGEST_LINE = 160

/** For each rule, the lines that have its findings, once for each finding. */
export type KnownFindings = Readonly<Record<string, readonly string[]>>

/** By the page's path from the folder of the baseline file. */
export type Baseline = Map<string, KnownFindings>

/** Gives the text by which a finding is known again. */
export function lineReader(text: string): (finding: Finding) => string {
  const lines = text.split('\n')
  return ({ line }) => (lines[line - 1] ?? '').slice(0, LONGEST_LINE).trim().replace(/\s+/g, ' ')
}

export function recordFindings(findings: readonly Finding[], text: string): KnownFindings {
  const lineOf = lineReader(text)
  const byRule = new Map<string, string[]>()
  for (const finding of findings) {
    if (!byRule.has(finding.rule)) byRule.set(finding.rule, [])
    byRule.get(finding.rule)?.push(lineOf(finding))
  }
  return Object.fromEntries([...byRule].map(([rule, lines]) => [rule, lines.sort()]))
}

/** The findings that were recorded. Where a line now has more than it had, the later ones are new. */
export function knownAmong(known: KnownFindings, findings: readonly Finding[], text: string): Set<Finding> {
  const allowances = new Map<string, number>()
  for (const [rule, lines] of Object.entries(known)) {
    for (const line of lines) allowances.set(`${rule} ${line}`, (allowances.get(`${rule} ${line}`) ?? 0) + 1)
  }
  const lineOf = lineReader(text)
  const matched = new Set<Finding>()
  for (const finding of findings) {
    const key = `${finding.rule} ${lineOf(finding)}`
    const left = allowances.get(key)
    if (!left) continue
    allowances.set(key, left - 1)
    matched.add(finding)
  }
  return matched
}

const sorted = <Value>(entries: Iterable<[string, Value]>) => [...entries].sort(([a], [b]) => (a < b ? -1 : 1))

/** Everything is sorted, so that the file changes only where the findings do. */
export function serializeBaseline(baseline: Baseline): string {
  const pages = sorted(baseline)
    .filter(([, known]) => Object.keys(known).length)
    .map(([path, known]) => [path, Object.fromEntries(sorted(Object.entries(known)))])
  return `${JSON.stringify({ version: VERSION, pages: Object.fromEntries(pages) }, undefined, 2)}\n`
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isKnownFindings = (value: unknown): value is KnownFindings =>
  isRecord(value) &&
  Object.values(value).every((lines) => Array.isArray(lines) && lines.every((line) => typeof line === 'string'))

/** `content` is the parsed JSON of the file. */
export function toBaseline(content: unknown, file: string): Baseline {
  if (!isRecord(content) || typeof content.version !== 'number' || !isRecord(content.pages)) {
    throw new UserError(`${file}: this is not a baseline, which has a "version" and "pages"`)
  }
  if (content.version !== VERSION) {
    throw new UserError(`${file}: this baseline has format version ${content.version}; this manwright reads ${VERSION}`)
  }
  const baseline: Baseline = new Map()
  for (const [path, known] of Object.entries(content.pages)) {
    if (!isKnownFindings(known)) throw new UserError(`${file}: "${path}" must have a list of lines for each rule`)
    baseline.set(path, known)
  }
  return baseline
}
