import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { findPreset } from '../../rules/presets.js'
import { applyEdits } from '../../src/fix/edits.js'
import { PageView } from '../../src/lint/page/view.js'
import { setupFor } from '../../src/lint/setup.js'
import { parseRoff } from '../../src/parse.js'

const setup = setupFor(findPreset('recommended'))
const view = (text) => new PageView(parseRoff(text), { text }, setup)
const MDOC = '.Dd May 1, 2026\n.Dt TEA 1\n.Os\n'

test.each([
  ['lines and macros', 'Warm the  \n.BR pot ,\n.\\" hot\n.I then pour', 'Warm the pot, then pour'],
  ['escapes', 'a\\-b\\&c \\fBd\\fP\\(em\\e\\ f \\" g', 'a-bc d—\\\u00a0f'],
  ['joined lines', 'tea\\c\n.B pot\nket\\\ntle', 'teapot kettle'],
  ['quotes', '.B "say ""hi"" now"', 'say "hi" now'],
  ['paragraphs and tags', '.SH A\nb\n.TP\nc\nd\n.IP e 4\nf\n\ng', 'A\nb\nc\nd\ne\nf\ng'],
  ['cells', '.TS\ntab(:);\nl l.\na:T{\nb\nc\nT}\n_\n.TE', 'a\nb c'],
  ['comments in code', '.EX\nls /*/x\nf(); /* one\n * two */ g(); // three\n.EE', 'one two\nthree'],
  ['no definitions', '.de X\nhidden\n..\nshown', 'shown'],
  ['mdoc', `${MDOC}See\n.Xr pot 1 ,\nor\n.Em ask .`, 'See pot(1), or ask.'],
])('reads %s', (_, source, text) => {
  expect(view(`${source}\n`).prose.text).toBe(text)
})

test('knows fonts and kinds', () => {
  const { prose } = view('.SH A\nb \\fIc\nd\\fP e\n.B\nf\ng\n.TP\n.BI h i\n')
  const of = (letter) => [
    prose.kindAt(prose.text.indexOf(letter)),
    ...['bold', 'italic', 'code'].filter((look) => prose.fontAt(prose.text.indexOf(letter))[look]),
  ]
  expect([...'bcdefghi'].map((letter) => of(letter).join(' '))).toEqual([
    'text',
    'text italic',
    'text italic',
    'text',
    'text bold',
    'text',
    'tag bold',
    'tag italic',
  ])
})

test('finds headings and references', () => {
  const page = view('.SH "SEE ALSO"\n.BR pot (1),\n.B cup (3type)\nstep (2)\n.SS\nMore \\fBtea\\fP\n.MR lid 7 .\n')
  expect(page.headings.map(({ depth, title }) => [depth, title])).toEqual([
    [1, 'SEE ALSO'],
    [2, 'More tea'],
  ])
  expect(page.references.map(({ name, section }) => `${name}.${section}`)).toEqual(['pot.1', 'cup.3type', 'lid.7'])
})

describe('edits', () => {
  const edited = (source, phrase, edit) => {
    const { prose } = view(source)
    const from = prose.text.indexOf(phrase)
    const edits = edit(prose, from, from + phrase.length)
    return edits && applyEdits(source, edits)
  }

  test.each([
    ['a \\fBred\\fP pot', 'red pot', 'red pots', 'a \\fBred\\fP pots'],
    ['a tea\npot is hot', 'tea pot', 'teapot', 'a teapot\nis hot'],
    ['a tea\npot .x', 'tea pot', 'teapot', 'a teapot\n\\&.x'],
    ['.BR x teapot', 'teapot', 'tea pot', '.BR x "tea pot"'],
    ['rc file', 'rc', '.rc', '\\&.rc file'],
    ['a slash', 'slash', '\\', 'a \\e'],
    ['tea\n.B pot', 'tea pot', 'teapot', undefined],
    ['a\\fBb\\fPc', 'abc', 'x', undefined],
  ])('in %j, %j becomes %j', (source, phrase, plain, expected) => {
    expect(edited(source, phrase, (prose, from, to) => prose.replace(from, to, plain))).toBe(expected)
  })

  test.each([
    ['a b\r\n', 'a\r\nb\r\n'],
    ["a 'b", "a\n\\&'b"],
    ['.I\na b', undefined],
    ['.I a b', '.I a\n.I b'],
    ['.BR "a b" c', undefined],
    ['.TP\na b\nc', undefined],
  ])('a line end in %j', (source, expected) => {
    expect(edited(source, ' ', (prose, from, to) => prose.breakLine(from, to))).toBe(expected)
  })
})

test('every letter of any page maps back to itself, in source order', () => {
  const bits = [
    'q',
    'z ',
    '\n',
    '\n.B ',
    '\n.BR ',
    '\n.IP ',
    '\n.SH ',
    '\n.nf\n',
    '/* ',
    '"',
    '\\fB',
    '\\-',
    '\\c',
    '\\\n',
  ]
  const property = fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 30 }), (parts) => {
    const source = parts.join('')
    const { prose } = view(source)
    let last = -1
    for (const { index, 0: letter } of prose.text.matchAll(/[qz]/g)) {
      const { start, end } = prose.span(index, index + 1)
      expect(source.slice(start, end)).toBe(letter)
      expect(start).toBeGreaterThan(last)
      last = start
    }
  })
  fc.assert(property, { seed: 3, numRuns: 300 })
})

test('offsetAt gives where the source of a character starts', () => {
  const { prose, text } = view('a\\(emb\n.B c\n')
  expect(Array.from(prose.text, (_, index) => text[prose.offsetAt(index)])).toEqual(['a', '\\', 'b', '\n', 'c'])
})

test('a view is made once for each page', () => {
  const make = ({ text }) => ({ text })
  const [tea, chai] = [view('tea\n'), view('chai\n')]
  expect(tea.view(make)).toBe(tea.view(make))
  expect(chai.view(make)).toEqual({ text: 'chai\n' })
})
