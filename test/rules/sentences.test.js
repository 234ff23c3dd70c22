import { expect, test } from 'vitest'
import { parserFor } from '../../src/parse.js'
import { lint } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'

/** The source that each finding covers. */
function covered(rule, page, settings) {
  return lint(page, { only: [rule], ...settings }).findings.map(({ start, end }) => page.slice(start, end))
}

test.each([
  ['Warm it (first.\n.P\nEither a) pour, or b) wait.', ['(first.']],
  ['Warm it (first.\n.SH NOTES\nThen pour).', ['(first.', ')']],
  ['Take [cups) or so.', ['[cups) or so.', ')']],
  ['Brews.\n.SH SYNOPSIS\n.B tea\n.RB [ \\-s ]]', [']']],
  ['It lies in (0,\\ 1] or ]2, 3[.', []],
  ['Press Ctrl-[ or send ESC [ to stop :-)', []],
  ['Pour it (like so:\n.EX\npour)\n.EE', []],
  ['.de CL\n\\\\$1\n..\nPour it (slowly\n.CL )', []],
  ['Use this:\n case $1 in\n tea) pour;;', []],
])('unpaired-bracket on %j', (body, expected) => {
  expect(covered('unpaired-bracket', manPage(body))).toEqual(expected)
})

test('unpaired-bracket reads mdoc and Markdown', async () => {
  expect(covered('unpaired-bracket', mdocPage('Warm it\n.Pq first\nand pour).'))).toEqual([')'])
  const markdown = '# NAME\n\ntea - brew\n\n# NOTES\n\nSee [the pot](pot.1.md), `a(1)` and more).\n'
  const settings = { name: 'tea.1.md', parse: await parserFor('tea.1.md') }
  expect(covered('unpaired-bracket', markdown, settings)).toEqual([')'])
})

test.each([
  ['The lid will\nremoved by the machine.', 'will\nremoved'],
  ['The lid needs to removed before use.', 'needs to removed'],
  ['The pot must contains a filter inside.', 'must contains'],
  ['It stops when the pot does not exists anymore.', 'does not exists'],
  ['The filter can be use with any pot.', 'can be use'],
  ['Wait in order make the tea strong.', 'order make'],
  ['It is the size of a cups in the set.', 'a cups'],
  ['It holds more then two cups.', 'more then'],
  ['The lid has no affect on the taste.', 'no affect'],
  ['Pour the tea as soon possible.', 'as soon possible'],
])('impossible-phrase finds the fault in %j', (body, words) => {
  expect(covered('impossible-phrase', manPage(body))).toEqual([expect.stringContaining(words)])
})

test.each([
  'This is a one-time, a unidirectional and an unimportant or an honest step.',
  'The option a enables the filter, and a is the default.',
  'The pot can proceed with the next step, and the this pointer stays.',
  'It prints "a error occurred" and then stops.',
  'La commande a une option, et il y a aussi plusieurs autres choses.',
])('impossible-phrase leaves %j', (body) => {
  expect(covered('impossible-phrase', manPage(body))).toEqual([])
})

test('final-period goes by the other items of a list', () => {
  const list = (end) =>
    `.TP\na\nIt warms the pot first${end}\n.TP\nb\nIt adds the leaves next\n.TP\nc\nIt pours the tea out${end}\n.TP\nd\nIt rests${end}`
  expect(covered('final-period', manPage(list('.')))).toEqual(['t'])
  expect(covered('final-period', manPage(list('')))).toEqual([])
})
