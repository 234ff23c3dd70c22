/** Outside the man-pages style, what costs readers nothing is only a hint. */
import { expect, test } from 'vitest'
import { lint } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'

const PROSE = 'The pot is warm and the tea is ready to pour.'
const named = (text) => `.TH tea 1 2024-03-04\n.SH NAME\n${text}\n.SH DESCRIPTION\nBrews.\n`

function severities(rule, page, preset) {
  const { findings, failures } = lint(page, { only: [rule], preset })
  expect(failures).toEqual([])
  return findings.map(({ severity }) => severity)
}

test.each([
  ['balanced-blocks', 'hint', '.nf\n# tea \\-\\-brew\n.PP\n.SS Serving\nPour.'],
  ['balanced-blocks', 'hint', '.nf\nint a;\n.PP\n.nf\nint b;\n.fi'],
  ['balanced-blocks', 'hint', `.nf\n${PROSE}\n${PROSE}`],
  ['balanced-blocks', 'warning', `.nf\nint a;\n.PP\n${PROSE}`],
  ['balanced-blocks', 'warning', `.nf\nint a;\n\n${PROSE}\n.nf\nint b;\n.fi`],
  ['balanced-blocks', 'warning', '.EX\nint a;'],
  ['balanced-blocks', 'hint', `${PROSE}\n.EE`],
  ['balanced-blocks', 'warning', 'int a;\nint b;\n.fi'],
  ['balanced-blocks', 'hint', 'Kinds:\n.RS\n.TP\ngreen\nSteamed.\n.TP\nblack\nDried.'],
  ['balanced-blocks', 'warning', `Kinds:\n.RS\n.TP\ngreen\nSteamed.\n.PP\n${PROSE}`],
  ['balanced-blocks', 'hint', `.RS 0\nWarm.\n.PP\n${PROSE}`],
  ['balanced-blocks', 'hint', '.RS\nWarm.\n.RE\n.RE\n.PP\nPour.'],
  ['balanced-blocks', 'warning', '.TP\ngreen\nSteamed,\n.RE\nand rolled.'],
  ['balanced-blocks', 'hint', '.nf\n.EX\npour();\n.EE\n.fi'],
  ['balanced-blocks', 'warning', '.nf\n.EX\npour();\n.EE\nwait();\n.fi'],
  ['redundant-paragraph', 'hint', '.SS Brewing\n.PP\nWarm.'],
  ['redundant-paragraph', 'hint', 'Warm.\n.PP\n.SS Serving\nPour.'],
  ['redundant-paragraph', 'hint', 'Warm.\n.IP\n.IP 1.\nPour.'],
  ['redundant-paragraph', 'warning', 'Warm.\n.PP\n.PP\nPour.'],
  ['redundant-paragraph', 'warning', 'Warm.\n.br\n.br\nPour.'],
  ['single-font-macro', 'hint', '.BR tea'],
  ['single-font-macro', 'hint', '.RB tea'],
  ['single-font-macro', 'hint', '.IR e.g.'],
  ['single-font-macro', 'warning', '.BR tea(1)'],
  ['lost-line', 'hint', '.fc ^ ~\nWarm.'],
  ['file-descriptor', 'warning', 'The descriptor\n.I fd\nmust be open.'],
  ['file-descriptor', 'hint', 'It returns a file descriptor.\nClose the descriptor.'],
  ['file-descriptor', 'hint', 'The descriptor may be used instead of the real file descriptor.'],
  ['file-descriptor', 'hint', 'It takes a file descriptor.\n.PP\nFill in the descriptor.'],
  ['file-descriptor', 'hint', 'It writes to the eventfd descriptor.'],
])('%s gives a %s for %j', (rule, severity, body) => {
  expect(severities(rule, manPage(body), 'recommended')).toEqual([severity])
  expect(severities(rule, manPage(body), 'man-pages')).toEqual(['warning'])
})

test.each([
  ['hint', 'tea - brew a pot'],
  ['hint', 'tea \\(em brew a pot'],
  ['hint', 'tea \\- brew a pot.'],
  ['warning', 'tea — brew a pot'],
  ['warning', 'green tea \\- brew a pot'],
])('name-format gives a %s for %j', (severity, text) => {
  expect(severities('name-format', named(text), 'recommended')).toEqual([severity])
  expect(severities('name-format', named(text), 'man-pages')).toEqual(['warning'])
})

test('an idle paragraph in mdoc stays a warning, as in mandoc', () => {
  expect(severities('redundant-paragraph', mdocPage('.Pp\nWarm.'), 'recommended')).toEqual(['warning'])
})

test('an .nf that only the .EE of an example closes harms no reader', () => {
  const page = manPage(`.nf\n.EX\nint a;\n.EE\n.PP\n${PROSE}`)
  expect(severities('balanced-blocks', page, 'recommended')).toEqual(['hint', 'hint'])
})

test('a descriptor of another kind is left alone', () => {
  const page = manPage('A direct descriptor replaces\n.IR fd .\nThe descriptor is private.')
  expect(severities('file-descriptor', page, 'recommended')).toEqual([])
})
