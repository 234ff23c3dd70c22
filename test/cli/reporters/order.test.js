/** What harms readers comes first, in each format that has room for only so much. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { FAULT_RULES } from '../../../rules/faults.ts'
import { builtinRules } from '../../../rules/index.ts'
import { JobSummary } from '../../../src/cli/reporters/job-summary.ts'
import { folderWith, manwright } from '../../support/cli.js'
import { manPage } from '../../support/pages.js'

const untidy = (count) => manPage(Array(count).fill('Boil the water. Pour it.').join('\n'))
const MANUAL = { 'a.1': untidy(60), 'b.1': manPage('Pour the the water.'), 'c.1': manPage('Wait.\n.Boil it') }
const lint = (args, files = MANUAL, env = {}) => manwright(['lint', ...args], { cwd: folderWith(files), env }).stdout
const rulesIn = (report) => report.match(/(?<=^\S+: \w+ \[)[\w-]+/gm)

test('the rules that are named as faults exist', () => {
  expect(builtinRules.map(({ id }) => id)).toEqual(expect.arrayContaining([...FAULT_RULES]))
})

describe('pretty', () => {
  test('gives errors, faults and then style, folded, and names every rule at its end', () => {
    const report = lint([])
    expect(rulesIn(report)).toEqual(['lost-line', 'repeated-word', 'sentence-per-line', 'sentence-per-line'])
    expect(report).toContain(`... and 58 more [sentence-per-line]

Errors:
  lost-line 1
Faults that readers meet:
  repeated-word 1
Style:
  sentence-per-line 60
58 findings are not shown: add --all, or --rule ID for one rule's.

Checked 3 pages: 1 error, 61 warnings.
`)
  })

  test('folds nothing in a short report', () => {
    const report = lint([], { 'a.1': untidy(5) })
    expect(rulesIn(report)).toHaveLength(5)
    expect(report).not.toContain('--all')
  })

  test('shows all, page by page, with --all or --rule', () => {
    const all = Array(60).fill('sentence-per-line')
    expect(rulesIn(lint(['--all']))).toEqual([...all, 'repeated-word', 'lost-line'])
    expect(rulesIn(lint(['--rule', 'sentence-per-line']))).toEqual(all)
  })
})

describe('github', () => {
  const LINKS = { GITHUB_SERVER_URL: 'https://forge.example', GITHUB_REPOSITORY: 'tea/pot', GITHUB_SHA: 'c0ffee' }

  function summaryOf(files) {
    const file = join(folderWith({ 'summary.md': 'Earlier.\n' }), 'summary.md')
    lint(['--format', 'github'], files, { ...LINKS, GITHUB_STEP_SUMMARY: file })
    return readFileSync(file, 'utf8')
  }

  test('annotates faults before style', () => {
    const rules = lint(['--format', 'github']).match(/(?<=title=manwright \()[\w-]+/g)
    expect(rules).toEqual(['repeated-word', 'lost-line', ...Array(60).fill('sentence-per-line')])
  })

  test('adds a job summary with links', () => {
    const summary = summaryOf(MANUAL)
    expect(summary).toMatch(/^Earlier.\n## manwright\n\nChecked 3 pages: 1 error, 61 warnings./)
    expect(summary.match(/(?<=^### ).*/gm)).toEqual(['Errors', 'Faults that readers meet', 'Style'])
    expect(summary).toMatch(/\(<https:\/\/forge.example\/tea\/pot\/blob\/c0ffee\/b.1\?plain=1#L\d+>\) ` "the" is/)
    expect(summary).toContain('- 10 more in the log')
  })

  test("a page's text stays text in the summary, which stays within GitHub's limit", () => {
    const summary = new JobSummary()
    const message = `\`\` <img> @pot\n# ${'茶'.repeat(200)}`
    for (let index = 0; index < 5000; index++) {
      summary.add('tea.1', { rule: `rule-${index % 100}`, severity: 'warning', line: 1, message })
    }
    const markdown = summary.markdown({ pages: 1, warning: 5000, failures: [] })
    expect(markdown).toContain('``` `` <img> @pot^J# 茶')
    expect(Buffer.byteLength(markdown)).toBeLessThan(2 ** 20)
  })

  test('a summary that cannot be written costs no annotation', () => {
    const cwd = folderWith(MANUAL)
    const { status, stdout, stderr } = manwright(['lint', '--format', 'github'], {
      cwd,
      env: { GITHUB_STEP_SUMMARY: cwd },
    })
    expect([status, stdout.match(/^::/gm).length]).toEqual([1, 62])
    expect(stderr).toContain('cannot write the job summary: it is a folder')
  })
})

describe('gitlab', () => {
  const issuesOf = (files, ...paths) => JSON.parse(lint(['--format', 'gitlab', ...paths], files))
  const fingerprints = (files) => issuesOf(files).map(({ fingerprint }) => fingerprint)

  test('an issue has what Code Quality asks for', () => {
    expect(issuesOf({ 'a.1': manPage('Wait.') })).toEqual([])
    const issues = issuesOf({ ...MANUAL, 'a.1': untidy(1) }, './a.1', './b.1', './c.1')
    expect(issues.map(({ severity }) => severity)).toEqual(['minor', 'major', 'critical'])
    expect(issues[1]).toEqual({
      description: expect.stringContaining('"the" is written twice'),
      check_name: 'repeated-word',
      fingerprint: expect.any(String),
      severity: 'major',
      location: { path: 'b.1', lines: { begin: 5, end: 5 } },
    })
  })

  test('fingerprints differ for like lines, and outlast a move', () => {
    const before = fingerprints({ 'a.1': untidy(3), 'b.1': untidy(3) })
    expect(new Set(before).size).toBe(6)
    expect(fingerprints({ 'a.1': `.\\" New\n${untidy(3)}`, 'b.1': untidy(3) })).toEqual(before)
  })

  test('paths start at the top of the checkout', () => {
    const top = folderWith({ 'man/a.1': untidy(1) })
    const { stdout } = manwright(['lint', '--format', 'gitlab'], {
      cwd: join(top, 'man'),
      env: { CI_PROJECT_DIR: top },
    })
    expect(JSON.parse(stdout)).toMatchObject([{ location: { path: 'man/a.1' } }])
  })
})
