import fc from 'fast-check'
import { expect, test } from 'vitest'
import { touchedLines } from '../../src/git/lines.ts'
import { mergeFixes } from '../../src/git/merge.ts'

test.each([
  ['an edit on the next line', 'a\nb\nc\n', 'a\nB1\nB2\nc\n', 'a\nb\nmine\n', 'a\nB1\nB2\nmine\n'],
  ['lines added above', 'a\nb\n', 'a\nB\n', 'x\ny\na\nb\n', 'x\ny\na\nB\n'],
  ['a fix that is already made', 'a\nb\nc\n', 'A\nb\nC\n', 'A\nb\nc\n', 'A\nb\nC\n'],
  ['mixed line ends', 'a\nb\nc\n', 'a\nB1\nB2\nc\n', 'x\na\nb\r\nc\n', 'x\na\nB1\r\nB2\r\nc\n'],
  ['an edit of the fixed line', 'a\nb\n', 'a\nB\n', 'a\nmine\n', undefined],
  ['the fixed line deleted', 'a\nb\nc\n', 'a\nB\nc\n', 'a\nc\n', undefined],
  ['a line put between two that are joined', 'a\nb\n', 'ab\n', 'a\nmine\nb\n', undefined],
  ['two insertions at one place', 'a\nb\n', 'a\nfix\nb\n', 'a\nmine\nb\n', undefined],
  ['an unended last line before an added one', 'a\n', 'a\nfix\n', 'mine', undefined],
])('merging with %s', (_, staged, fixed, working, expected) => {
  expect(mergeFixes(staged, fixed, working)).toBe(expected)
})

test('edits and fixes of different lines are all kept', () => {
  const fate = fc.constantFrom('kept', 'kept', 'kept', 'fixed', 'split', 'edited', 'deleted', 'added to')
  const versions = {
    kept: (line) => ({ fixed: line, working: line, both: line }),
    fixed: (line) => ({ fixed: `fixed ${line}`, working: line, both: `fixed ${line}` }),
    split: (line) => ({ fixed: `1 ${line}2 ${line}`, working: line, both: `1 ${line}2 ${line}` }),
    edited: (line) => ({ fixed: line, working: `mine ${line}`, both: `mine ${line}` }),
    deleted: (line) => ({ fixed: line, working: '', both: '' }),
    'added to': (line) => ({ fixed: line, working: `${line}more ${line}`, both: `${line}more ${line}` }),
  }
  const property = fc.property(fc.array(fate, { maxLength: 30 }), (fates) => {
    const lines = fates.map((each, index) => ({ staged: `${index}\n`, ...versions[each](`${index}\n`) }))
    const text = (version) => lines.map((line) => line[version]).join('')
    expect(mergeFixes(text('staged'), text('fixed'), text('working'))).toBe(text('both'))
  })
  fc.assert(property, { seed: 5, numRuns: 300 })
})

test('in a merge, only lines that no parent has are touched', () => {
  expect(touchedLines(['a\nours\n', 'a\ntheirs\n'], 'a\nours\nnew\ntheirs\n')).toEqual([{ first: 3, last: 3 }])
})

test('a long page that was rewritten counts as touched throughout', () => {
  const numbered = (word) => Array.from({ length: 100_000 }, (_, index) => `${word} ${index}\n`).join('')
  expect(touchedLines([numbered('old')], numbered('new'))).toEqual([{ first: 1, last: 100_000 }])
})
