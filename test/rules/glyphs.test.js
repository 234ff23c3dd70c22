import { expect, test } from 'vitest'
import { lint } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'
import { outcome } from '../support/rule-cases.js'

test.each([
  ['real-minus', '.IP "\\-n, \\-\\-no-milk" 4', ['unsafe'], '.IP "\\-n, \\-\\-no\\-milk" 4'],
  ['real-minus', 'It reads\n.IR /etc/tea-pot.conf .', ['unsafe'], 'It reads\n.IR /etc/tea\\-pot.conf .'],
  ['real-minus', 'Give\n.B -\nfor standard input.', ['unsafe'], 'Give\n.B \\-\nfor standard input.'],
  ['real-minus', '.TS\nl l.\n-\t-\ncold\t-5\n.TE', ['unsafe'], '.TS\nl l.\n-\t-\ncold\t\\-5\n.TE'],
  ['real-minus', "A \\s-1TEA\\s0 pot\\h'-1n', home-made and -grown - since 2020-01-05.", []],
  ['real-minus', '.EX\n/* returns -1 */\n.EE', ['unsafe'], '.EX\n/* returns \\-1 */\n.EE'],
  ['real-minus', '.EX\nls pots/*\nls tea-pot\n.EE', ['unsafe'], '.EX\nls pots/*\nls tea\\-pot\n.EE'],
  ['ascii-glyphs', '.TS\ntab(~);\nl l\n^ l.\ngreen~steamed\n~dried\n.TE', []],
  ['ascii-glyphs', '.tr ~\ngreen~tea', []],
  ['ascii-glyphs', "'br\nIt ends with '\\e0'.", ['unsafe'], "'br\nIt ends with \\[aq]\\e0\\[aq]."],
  ['backslash-escape', 'Two: \\\\\\\\e', ['safe', 'safe'], 'Two: \\[rs]\\[rs]e'],
  ['bracket-escapes', '\\\\(aq and \\f(CWtea\\fR', ['safe', 'safe'], '\\\\(aq and \\f[CW]tea\\f[R]'],
  ['bracket-escapes', '.ds Bu \\(bu\n.\\" \\(bu', []],
  ['em-dash', 'It pours--slowly.', ['unsafe'], 'It pours\\[em]slowly.'],
  ['em-dash', 'It pours it\\[em]\nslowly.', ['none']],
  ['em-dash', 'As in Hot drinks \\[em] Part 1.', []],
  ['nonbreaking-space', 'It holds 64\nkB.', ['none']],
])('%s on %j', (rule, body, fixes, fixed = body) => {
  expect(outcome(rule, body)).toEqual({ fixes, fixed })
})

test('an mdoc page keeps \\e for a backslash', () => {
  expect(outcome('backslash-escape', 'Either \\\\n or \\et.', { wrap: mdocPage }).fixed).toBe('Either \\en or \\et.')
})

test.each([
  ['.EX\n\\s-1x\\s0 = 1; /* a long\n   well-known note */\n$ tea  # a ready-made pot\n.EE', 2],
  ['.EX\n+---+-+ 2024-03-04\n.EE', 2],
  ['.nf\nTea Board, Saint-Malo\n.fi', 0],
  ['.EX\nsteep() [Added in POSIX.1-2008]\n.EE', 0],
])('only the man-pages presets want real minus signs all over an example: %j', (body, count) => {
  const findings = (preset) => lint(manPage(body), { preset, only: ['real-minus'] }).findings
  expect(findings('recommended')).toEqual([])
  expect(findings('man-pages')).toHaveLength(count)
})
