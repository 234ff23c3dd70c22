import { describe, expect, test } from 'vitest'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { markdownPage, mdocPage } from '../support/pages.js'
import { outcome } from '../support/rule-cases.js'

const OPEN_TABLE = '.TS\nl.\nsencha\nassam\n.TE'

describe('man pages', () => {
  test.each([
    ['trailing-whitespace', 'tea>\\  ', ['safe'], 'tea>\\ '],
    ['trailing-whitespace', 'A backslash: \\\\ ', ['safe'], 'A backslash: \\\\'],
    ['trailing-whitespace', 'Warm.\n\t\nPour.', ['unsafe'], 'Warm.\n\nPour.'],
    ['trailing-whitespace', 'Warm\t\nthe pot.\t', ['unsafe', 'safe'], 'Warm\nthe pot.'],
    ['trailing-whitespace', '.if n .ds Pr tea> \nPour.', []],
    ['trailing-whitespace', '.TS\nl.\ngreen\n_ \n.TE', ['unsafe'], '.TS\nl.\ngreen\n_\n.TE'],
    ['no-blank-line', 'Warm.\n\n\n.sp\nPour.', ['safe'], 'Warm.\n.P\nPour.'],
    ['no-blank-line', '\nWarm.\n', ['safe', 'safe'], 'Warm.'],
    ['no-blank-line', 'Warm.\n\\" a remark\nPour.', ['unsafe'], 'Warm.\n.\\" a remark\nPour.'],
    ['no-blank-line', 'Warm.\n.sp \\" why\nPour.', ['safe'], 'Warm.\n.P \\" why\nPour.'],
    ['no-blank-line', '.PD 0\nWarm.\n\nPour.', ['none']],
    ['no-blank-line', '\\fBWarm.\n\nPour.\\fP', ['none']],
    ['no-blank-line', '.ft CW\nWarm.\n\nPour.', ['none']],
    ['no-blank-line', 'Warm.\n.in +4n\nSwirl.\n.in\n\nPour.', ['safe'], 'Warm.\n.in +4n\nSwirl.\n.in\n.P\nPour.'],
    ['no-blank-line', `Kinds:\n\n${OPEN_TABLE}`, ['unsafe'], `Kinds:\n.P\n${OPEN_TABLE}`],
    ['no-blank-line', `Kinds:\n.sp\n.RS\n${OPEN_TABLE}`, ['unsafe'], `Kinds:\n.P\n.RS\n${OPEN_TABLE}`],
    ['no-blank-line', '.TP\na\n.RS\nb\n.RE\n\nPour.', ['safe'], '.TP\na\n.RS\nb\n.RE\n.P\nPour.'],
    ['trailing-whitespace', '.TS\nlx l.\nsencha\tgreen \n.TE', ['unsafe'], '.TS\nlx l.\nsencha\tgreen\n.TE'],
    ['example-blank-line', '.EX\n\npour();\n.EE', ['unsafe'], '.EX\n\\&\npour();\n.EE'],
    ['paragraph-macro', '.de LP\n.br\n..\nWarm.\n.LP\nPour.', []],
    ['redundant-paragraph', 'Warm.\n.P\n.P\n.P\nPour.', ['safe', 'safe'], 'Warm.\n.P\nPour.'],
    ['redundant-paragraph', '.P \\" why\nWarm.', ['safe'], '.\\" why\nWarm.'],
    ['redundant-paragraph', 'Warm.\n.br\n.br\nPour.', ['safe'], 'Warm.\n.br\nPour.'],
    ['stray-whitespace', 'Warm.  Pour (slowly.)  Serve.', []],
    ['stray-whitespace', 'Run\n   warm\n   pour', ['none']],
    ['stray-whitespace', 'green     80 degrees', ['unsafe'], 'green 80 degrees'],
    ['balanced-blocks', '.nf\nwarm\n.nf\npour\n.fi', ['none']],
    ['balanced-blocks', '.de Go\n.nf\n..\n.Go\nwarm\n.fi', []],
    ['balanced-blocks', '.SY tea\n.SY pot\n.YS', []],
    ['balanced-blocks', '.TS\nl.\nsencha', ['none']],
    ['unmatched-quote', '.ds Pr "  tea\n.B ""\nHe said "when.', []],
    ['list-marker', '.IP *\nGreen.', ['unsafe'], '.IP \\[bu] 3\nGreen.'],
    ['use-tq', '.PD 0\n.TP\na\n.TP\nb\n.TP\nc\n.PD\nLetters.', ['none']],
  ])('%s on %j', (rule, body, fixes, fixed = body) => {
    expect(outcome(rule, body)).toEqual({ fixes, fixed })
  })
})

test.each([
  ['no-blank-line', 'Warm.\n\nPour.', ['safe'], 'Warm.\n.Pp\nPour.'],
  ['no-blank-line', '.Bl -tag\n.It a\n\nb\n.El', ['unsafe'], '.Bl -tag\n.It a\n.Pp\nb\n.El'],
  ['no-blank-line', '.Bd -literal\nwarm\n\npour\n.Ed', []],
  ['redundant-paragraph', '.Pp\nWarm.', ['safe'], 'Warm.'],
  ['redundant-paragraph', 'Run:\n.Pp\n.Bd -literal\ntea\n.Ed', ['safe'], 'Run:\n.Bd -literal\ntea\n.Ed'],
  ['redundant-paragraph', 'Run:\n.Pp\n.Bd -literal -compact\ntea\n.Ed', []],
  ['unmatched-quote', '.Sy "green tea', ['none']],
])('%s on the mdoc %j', (rule, body, fixes, fixed = body) => {
  expect(outcome(rule, body, { wrap: mdocPage })).toEqual({ fixes, fixed })
})

test.each([
  ['Warm.  \n\nPour.', ['safe'], 'Warm.\n\nPour.'],
  ['## Care  \nDescale.', ['safe'], '## Care\nDescale.'],
  ['- Warm.   \n  Pour.', []],
  ['```\ntea> \n```', []],
  ['Warm.\\ \nPour.', []],
])('trailing-whitespace on the Markdown %j', (body, fixes, fixed = body) => {
  const settings = { wrap: markdownPage, name: 'tea.1.md', parse: parseMarkdown }
  expect(outcome('trailing-whitespace', body, settings)).toEqual({ fixes, fixed })
})
