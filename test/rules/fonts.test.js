import { expect, test } from 'vitest'
import { lint } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'
import { outcome } from '../support/rule-cases.js'

test.each([
  ['single-font-macro', '.BI "int cups;"', ['safe'], '.B "int cups;"'],
  ['single-font-macro', '.IR green\\ tea', ['safe'], '.I green\\ tea'],
  ['single-font-macro', '.RI .tearc', ['safe'], '\\&.tearc'],
  ['single-font-macro', '.RB \\fIgreen\ntea', ['none']],
  ['single-font-macro', '.BR EBUSY,', ['unsafe'], '.BR EBUSY ,'],
  ['font-punctuation', '.B Note:\n.P\nWarm.', []],
  ['font-punctuation', 'Use\n.BR , " or " .\nThen pour.', []],
  [
    'prefer-font-macro',
    'Run (\\fBtea now\\fP). .tearc is read.',
    ['safe'],
    'Run\n.RB ( "tea now" ).\n\\&.tearc is read.',
  ],
  ['prefer-font-macro', 'See \\f[B]kettle\\f[](1).', ['safe'], 'See\n.BR kettle (1).'],
  ['prefer-font-macro', '.ce\nThe \\fBend\\fP', ['none']],
  ['xref-format', 'See\n.BR tea\\-pot(1) .', ['unsafe'], 'See\n.BR tea\\-pot (1).'],
  ['xref-format', 'See\n.MR kettle 1 .', []],
  ['xref-format', 'It takes O(1) time, or\n.IR "n * log(2)" .', []],
  ['identifier-font', 'It returns \\fBNULL\\fP then.', ['unsafe'], 'It returns NULL then.'],
  ['filename-italic', '.IP (1)\nmkdir /dev/tea', []],
  ['url-macro', '.UR https://www.kernel.org\nhttps://www.kernel.org\n.UE', []],
])('%s on %j', (rule, body, fixes, fixed = body) => {
  expect(outcome(rule, body)).toEqual({ fixes, fixed })
})

test.each([
  ['xref-format', 'See kettle(1).', ['none']],
  ['xref-format', 'See\n.Xr kettle 1 .', []],
  ['url-macro', 'See https://www.kernel.org/.', ['none']],
  ['url-macro', 'See\n.Lk https://www.kernel.org/ .', []],
])('%s on the mdoc %j', (rule, body, fixes) => {
  expect(outcome(rule, body, { wrap: mdocPage }).fixes).toEqual(fixes)
})

test.each([
  ['.BR kettle(1)', 'single-font-macro'],
  ['.BR tea()', 'single-font-macro'],
  ['.IR tea (3)', 'self-reference'],
  ['.B kettle(1).\n.P\nPour.', 'xref-format'],
  ['.B tea().\n.P\nPour.', 'function-format'],
])('the one fault in %j gives one finding', (body, rule) => {
  const only = ['single-font-macro', 'font-punctuation', 'xref-format', 'self-reference', 'function-format']
  const { findings } = lint(manPage(body, 'tea', '3'), { name: 'tea.3', only })
  expect(findings.map((finding) => finding.rule)).toEqual([rule])
})
