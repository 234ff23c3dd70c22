import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseRoff } from '../../src/parse.ts'
import { scanSource } from '../../src/roff/scan.ts'
import { printSource } from '../../src/roff/source.ts'

const PIECES = [
  ...[
    '\n',
    '\n',
    '\n.',
    '\r\n',
    '\r',
    ' ',
    '\t',
    '"',
    "'",
    '\\',
    '\\\n',
    '\\"',
    '\\#',
    '\\f',
    '\\(',
    '\\[',
    '\\*',
    '\\n',
  ],
  ...['\\{', '\\}', '\\c', "\\w'", '\ufeff', 'T{', 'T}', 'é', '😀', 'a', '1', '.'],
  ...['B', 'TP', 'SH', 'TS', 'TE', 'de X', 'if n', 'Dd', 'Bl -tag', 'It', 'Op', 'EQ'].map((name) => `\n.${name} `),
]
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((pieces) => pieces.join('')),
)
const seeded = { seed: 1971, numRuns: 1500 }

test('any input prints back unchanged', () => {
  fc.assert(
    fc.property(anyText, (text) => printSource(parseRoff(text).tree) === text),
    seeded,
  )
})

test('every position lies in the source', () => {
  const holds = (text) => {
    const { tree, problems } = parseRoff(text)
    const within = (outer, { start, end }) => outer.start <= start && start <= end && end <= outer.end
    for (const line of tree.children) {
      expect(text.slice(line.start, line.end)).toBe(line.value)
      expect(line.position.start.line).toBe(text.slice(0, line.start).split('\n').length)
      expect(line.args.every((argument) => within(line, argument))).toBe(true)
    }
    expect(problems.every((problem) => within({ start: 0, end: text.length }, problem))).toBe(true)
  }
  fc.assert(fc.property(anyText, holds), seeded)
})

test.each([
  ['.B one two', ['one', 'two']],
  ['.B "one two" ""', ['one two', '']],
  ['.B "say ""hi""" a"b', ['say "hi"', 'a"b']],
  ['.B one\\ two \\" a comment', ['one\\ two']],
  ['.B "one \\\ntwo" \\\nthree', ['one two', 'three']],
  ['.B "open end', ['open end']],
])('the arguments of %j', (text, args) => {
  expect(scanSource(text).children[0].args.map((argument) => argument.text)).toEqual(args)
})

test('a line that is only a backslash leaves the next one a call or a comment', () => {
  const { tree, document } = parseRoff('\\\n.\\" remark\n.TH tea 1\n\\\n.SH NAME\ntea \\- brew\n')
  expect(tree.children[0].type).toBe('comment')
  expect(document.children).toMatchObject([{ type: 'section', heading: [{ value: 'NAME' }] }])
})
