/** Holds our reading of NAME to that of man-db's lexgrog. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lint } from '../support/lint.js'

const HEADINGS = [
  ...['.SH NAME', '.SH "NAME"', '.SH Name', '.SH\nNAME', '.SS NAME', '.SH \\fBNAME\\fR', '.SH \\f[B]NAME\\f[R]'],
  ...['.SH NAMES', '.SH NAME \\" of the page', '. SH NAME', '.SH NOM', '.SH НАЗВАНИЕ', '.SH 名前', '.SH TITLE'],
]
const OPENINGS = ['', '.PP\n', '\n', '.\\" A note.\n', '.nf\n', '.IX Header tea\n', '.IX Header tea\n.PP\n', '.TP\n']
const NAMES = [
  ...['tea', 'tea, chai', 'tea,\nchai', 'green tea', 'green tea, chai', 'green\\ tea', 'green\\-tea', '\\&tea'],
  ...['.B tea', '.B "tea"', '.BR tea ,\n.B chai', '.BR tea (1)', '\\fBtea\\fP', '\\f[B]tea\\f[R]', '\\*(Nm', '\\%tea'],
]
const JOINTS = [
  ...[
    ' \\- ',
    ' - ',
    ' -- ',
    '\\- ',
    ' \\-',
    '\\-',
    ' \\(em ',
    '\\[en]',
    ' — ',
    ': ',
    '\n\\- ',
    '\n- ',
    ' \\-\n',
    '\n\\-\n',
  ],
  ...[
    '\n\n\\- ',
    ' \\-\n\n',
    '\n.br\n\\- ',
    '\n.ad l\n\\- ',
    '\n.\\" A note.\n\\- ',
    '\n.ft R\n\\- ',
    ' \\-\n.ad l\n',
    ' \\\n\\- ',
  ],
]
const DESCRIPTIONS = ['brew a pot', '', '\\*(De', '\\fIbrew\\fP']
const MDOC = [
  ...['.Nm tea\n.Nd brew', '.Nm tea ,\n.Nm chai\n.Nd brew', '.Nm tea\n.Nm chai\n.Nd brew', '.Nm\n.Nd brew', '.Nm tea'],
  ...[
    '.Nm tea\n.Nd',
    '.Nm tea\n.Nd\nbrew',
    '.Nm tea\n.Nd\n.Ux',
    '.Nm tea\n.Nd\n.Xr pot 1',
    '.Nm "green tea"\n.Nd brew',
  ],
]

const page = (heading, entry) =>
  `.TH tea 1 2026-01-05\n.ds Nm tea\n.ds De brew\n${heading}\n${entry}\n.SH DESCRIPTION\nHot.\n`
const PAGES = [
  ...HEADINGS.flatMap((heading) => OPENINGS.map((opening) => page(heading, `${opening}tea \\- brew a pot`))),
  ...OPENINGS.flatMap((opening) => JOINTS.map((joint) => page('.SH NAME', `${opening}tea${joint}brew a pot`))),
  ...NAMES.flatMap((name) => JOINTS.map((joint) => page('.SH NAME', `${name}${joint}brew a pot`))),
  ...JOINTS.flatMap((joint) => DESCRIPTIONS.map((description) => page('.SH NAME', `tea${joint}${description}`))),
  ...MDOC.map((entry) => `.Dd January 5, 2026\n.Dt TEA 1\n.Os\n.Sh NAME\n${entry}\n.Sh DESCRIPTION\nHot.\n`),
]

test('whatis-entry reports just the pages that lexgrog cannot read', () => {
  const folder = mkdtempSync(join(tmpdir(), 'manwright-'))
  const files = PAGES.map((_, index) => `${index}.1`)
  for (const [index, file] of files.entries()) writeFileSync(join(folder, file), PAGES[index])
  const env = { ...process.env, LC_ALL: 'C.UTF-8' }
  const { stdout } = spawnSync('lexgrog', ['-E', 'UTF-8', ...files], { cwd: folder, encoding: 'utf8', env })
  rmSync(folder, { recursive: true })
  const refused = new Set(stdout.match(/^\d+\.1(?=: parse failed$)/gm))
  expect(refused.size).toBeGreaterThan(100)
  expect(PAGES.length - refused.size).toBeGreaterThan(100)

  const isReported = (text) => lint(text, { only: ['whatis-entry'] }).findings.length > 0
  expect(PAGES.filter((text, index) => isReported(text) !== refused.has(files[index]))).toEqual([])
})
