import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fix, lint, openProject } from '../../src/index.ts'
import { folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

const FONTS = 'Run \\f(CWbrew\\fP,\nthen \\f(CWpour\\fP,\nthen \\f(CWsip\\fP.'
const told = (findings) => findings.map(({ rule, line, message }) => [rule, line, /\(\d+ uses\)$/.exec(message)?.[0]])

test('a cause is told once, at its first use', () => {
  expect(told(lint(manPage(`${FONTS}\nBy \\*[maker]\nand \\*[maker]\nand \\*[other].\n.ZQ a\n.ZQ b`)))).toEqual([
    ['missing-font', 5, '(3 uses)'],
    ['unknown-escape', 8, '(2 uses)'],
    ['unknown-escape', 10, undefined],
    ['lost-line', 11, '(2 uses)'],
  ])
})

test('an unknown font is one cause in requests too', () => {
  expect(told(lint(manPage('.ft tt\nBrew.\n.ft tt\nPour.')))).toEqual([['unknown-escape', 5, '(2 uses)']])
})

test('a graver use is told before an earlier one', () => {
  expect(lint(manPage('.if "\\*[a]"b" c\nBy \\*[a].'))).toMatchObject([{ line: 6, severity: 'error' }])
})

test('a needless backslash is a habit, but one that hides a letter is a fault each time', () => {
  expect(told(lint(manPage('Give a\\=b,\nc\\=d,\ne\\q or\nf\\q.')))).toEqual([
    ['unknown-escape', 5, '(2 uses)'],
    ['unknown-escape', 7, undefined],
    ['unknown-escape', 8, undefined],
  ])
})

test('each lost line of text is a fault of its own', () => {
  expect(lint(manPage('.tearc is read.\n.tearc is kept.'))).toHaveLength(2)
})

test('the fix mends every use, and a safe one leaves the others to be told', () => {
  const page = manPage(`${FONTS}\nNow \\fB\\f(CWrest\\fR.`)
  expect(lint(page)[0].edits).toHaveLength(3)
  const { text, findings } = fix(page)
  expect(text).toBe(page.replace(/(?<!B)\\f\(CW/g, '\\f(CR'))
  expect(findings).toMatchObject([{ line: 8, fix: 'unsafe' }])
})

test('a use that is suppressed gives way to the next', () => {
  expect(told(lint(manPage(`.\\" manwright-disable-next-line missing-font\n${FONTS}`)))).toEqual([
    ['missing-font', 7, '(2 uses)'],
  ])
})

test('a baseline holds every use, so a new one is seen, from the cache too', async () => {
  const cwd = folderWith({ 'tea.1': manPage(FONTS), 'manwright.config.json': '{ "baseline": "known.json" }' })
  expect(manwright(['lint', '--write-baseline', 'known.json'], { cwd }).status).toBe(0)
  const findings = async () => told((await (await openProject(cwd)).lintFiles()).findings)
  expect(await findings()).toEqual([])
  writeFileSync(join(cwd, 'tea.1'), manPage(`${FONTS}\nOr \\f(CWstir\\fP\nand \\f(CWwait\\fP.`))
  expect(await findings()).toEqual([['missing-font', 8, '(2 uses)']])
  expect(await findings()).toEqual([['missing-font', 8, '(2 uses)']])
})
