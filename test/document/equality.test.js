import { expect, test } from 'vitest'
import { sameToReader } from '../../src/document/equality.ts'
import { parseRoff } from '../../src/parse.ts'
import { manPage } from '../support/pages.js'

const same = (a, b) => sameToReader(parseRoff(manPage(a)).document, parseRoff(manPage(b)).document)

test.each([
  ['Boil it.  Pour it.', 'Boil it.\nPour it.'],
  ['a \\fBhot\\fP pot', 'a\n.B hot\npot'],
  ['.B hot pot', '.B hot\n.B pot'],
  ['a\n\n\nb', 'a\n.PP\nb'],
  ['.TP\na\nb\n\nc', '.TP\na\nb\n.IP\nc'],
  ['.nf\na  \n\nb\n.fi', '.EX\na\n\\&\nb\n.EE'],
  ['.PD 0\n.TP\na\n.TP\nb\nc', '.TP\na\n.TQ\nb\nc'],
  [".in +4\n\\h'-4'*\\h'+3'a\n.in\n.sp\nb", ".in +4\n\\h'-4'*\\h'+3'a\n.P\nb"],
  ['\\(aq', '\\[aq]'],
  ['a\n\\fB \nb', 'a\n\n.B b'],
  ['.TP\n \\fB\na\nb', '.TP\n.B a\nb'],
  ['.nf\na\n\\fB\nb\n\\f[]\n.fi\nc', '.nf\na\n.B b\n.fi\nc'],
])('%j looks like %j', (a, b) => expect(same(a, b)).toBe(true))

test.each([
  ['hot pot', 'hotpot'],
  ['.IP \\(bu\npot', '.IP \\fB\\(bu\npot'],
  ['.TP\na\n.in\n\nb', '.TP\na\n.in\n.P\nb'],
  ['.IR hot\na\\fP pot', '.I hot\na\\fP pot'],
  ['.ce\nhot  pot', '.ce\nhot pot'],
  ['.B hot', '.I hot'],
  ['.B hot,', '.BR hot ,'],
  ['a\nb', 'a\n.br\nb'],
  ['a\n.br\nb', 'a\n.PP\nb'],
  ['a\n b', 'a\n  b'],
  ['a\\ b', 'a b'],
  ['Read it. .rc is next.', 'Read it.\n.rc is next.'],
  ['.TP\na\nb\n\nc', '.TP\na\nb\n.PP\nc'],
  ['.TP\na\nb', '.TP\na\n.br\nb'],
  ['.TP\nOne. Two.\nb', '.TP\nOne.\nTwo.\nb'],
  ['.nf\na b\n.fi', '.nf\na  b\n.fi'],
  ['.ft B\na\n\nb', '.ft B\na\n.PP\nb'],
  ['.UR https://example.org/a\ntext\n.UE', '.UR https://example.org/b\ntext\n.UE'],
  ['.TS\nr.\nwide\n3 \n.TE', '.TS\nr.\nwide\n3\n.TE'],
  ["\\h'-4'*\\h'+3'\\c\n\na", "\\h'-4'*\\h'+3'\\c\n.P\na"],
  ['.YS\n\na', '.YS\n.P\na'],
  ['.nr an-break-flag 1\n\\fBa\\fR\nb', '.nr an-break-flag 1\n.B a\nb'],
  ['.TS\nn.\nwide\nx \n.TE', '.TS\nn.\nwide\nx\n.TE'],
  ['.el \nshown', '.el\nshown'],
  ['.if t \nshown', '.if t\nshown'],
  ['.TS\nl l.\na\tb\n.TE', '.TS\nl r.\na\tb\n.TE'],
])('%j does not look like %j', (a, b) => expect(same(a, b)).toBe(false))
