import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseRoff } from '../../../src/parse.ts'
import { textColumns } from '../../../src/render/text/columns.ts'
import { renderText } from '../../../src/render/text/index.ts'
import { overflowOf } from '../../../src/render/text/table-width.ts'
import { manPage } from '../../support/pages.js'

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
const text = (value, font) => ({ type: 'text', value, ...font })
const paragraph = (...children) => ({ type: 'paragraph', children })
const NO_TITLE = { name: '', section: '', date: '', source: '', manual: '' }

/** The lines of blocks set with `room` columns to the right of the margin, which is cut off. */
function linesOf(children, room = 60, styled = false) {
  const output = renderText({ type: 'document', title: NO_TITLE, children }, { width: room + 7, styled })
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => line.slice(7))
}
const filled = (value, room) => linesOf([paragraph(text(value))], room)

test.each(readdirSync(new URL('fixtures', import.meta.url)).filter((name) => name.endsWith('.1')))('%s', (name) => {
  expect(renderText(parseRoff(fixture(name)).document, { width: 60 })).toBe(fixture(`${name}.txt`))
})

describe('filling', () => {
  test.each([
    ['uses the last column', 'aaaa bbbb cccc dd', ['aaaa bbbb cccc', 'dd']],
    ['makes one gap of many spaces', '  a   b ', ['a b']],
    ['keeps an unbreakable space', 'aaaa bbbb 5\u00a0000\u00a0ml', ['aaaa bbbb', '5 000 ml']],
    ['keeps an option whole', 'aaaa bb --no-milk', ['aaaa bb', '--no-milk']],
    ['breaks at a hyphen in a word that no line holds', 'first-flush-leaves', ['first-flush-', 'leaves']],
    ['lets another long word stick out', 'a 0123456789abcdefg b', ['a', '0123456789abcdefg', 'b']],
    ['breaks at a zero-width space', 'aa /usr/\u200bshare/\u200btea', ['aa /usr/share/', 'tea']],
    ['counts wide characters twice', '日本語の文章を折り返す', ['日本語の文章を', '折り返す']],
    ['begins no line with a full stop', '日本語の文章だ。次', ['日本語の文章', 'だ。次']],
    ['ends no line with an opening bracket', '日本語の文章「茶」', ['日本語の文章', '「茶」']],
    ['breaks Korean between words', '한국어 문장을 나눈다', ['한국어 문장을', '나눈다']],
    ['counts no combining mark', `${'e\u0301'.repeat(12)} a`, [`${'e\u0301'.repeat(12)} a`]],
  ])('%s', (_, value, lines) => {
    expect(filled(value, 14)).toEqual(lines)
  })

  test('keeps every character in order, within the width, with or without styles', () => {
    const run = fc.record({
      value: fc.constantFrom('ab ', ' c', ' ', '茶 ', '日本 ', 'é d '),
      bold: fc.boolean(),
      italic: fc.boolean(),
    })
    const property = fc.property(fc.array(run, { maxLength: 60 }), fc.integer({ min: 13, max: 40 }), (runs, room) => {
      const blocks = [paragraph(...runs.map(({ value, ...font }) => text(value, font)))]
      const lines = linesOf(blocks, room)
      expect(lines.join('').replaceAll(' ', '')).toBe(runs.map(({ value }) => value.replaceAll(' ', '')).join(''))
      expect(lines.filter((line) => textColumns(line) > room)).toEqual([])
      expect(linesOf(blocks, room, true).map((line) => line.replace(/\x1b\[\d+m/g, ''))).toEqual(lines)
    })
    fc.assert(property, { seed: 5, numRuns: 300 })
  })
})

test('styles end with each line, and spaces are not underlined', () => {
  const blocks = [paragraph(text('aaaaaaaa bbbbbbbb ', { bold: true }), text('c d', { italic: true }))]
  expect(linesOf(blocks, 14, true)).toEqual([
    '\x1b[1maaaaaaaa\x1b[22m',
    '\x1b[1mbbbbbbbb \x1b[22m\x1b[4mc\x1b[24m \x1b[4md\x1b[24m',
  ])
})

test.each([
  ['https://tea.test', 'the shop', 'the shop ⟨https://tea.test⟩'],
  ['https://tea.test', 'https://tea.test', 'https://tea.test'],
  ['mailto:pot@tea.test', 'us', 'us ⟨pot@tea.test⟩'],
  ['mailto:pot@tea.test', 'pot@tea.test', '⟨pot@tea.test⟩'],
])('a link to %s with the text "%s"', (url, label, line) => {
  expect(linesOf([paragraph({ type: 'link', url, children: [text(label)] })])).toEqual([line])
})

test('control characters are spelled out wherever a page puts them', () => {
  const evil = 'a\x1b[2J\x07\x9b\r\u202eb'
  const item = {
    type: 'bulletItem',
    marker: evil,
    indent: 2,
    children: [{ type: 'preformatted', children: [text(evil)] }],
  }
  const inlines = [
    { type: 'link', url: evil, children: [] },
    { type: 'equation', value: evil },
  ]
  const children = [{ type: 'bulletList', children: [item] }, paragraph(...inlines)]
  const title = { name: evil, section: evil, date: evil, source: evil, manual: evil }
  const output = renderText({ title, children: [{ type: 'section', depth: 1, heading: [text(evil)], children }] })
  expect(output).toContain('a^[[2J^G<U+009B>^M<U+202E>b')
  expect(output).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]/)
})

test('an indent stays within the line', () => {
  const indented = (amount) =>
    renderText({ title: NO_TITLE, children: [{ type: 'indent', amount, children: [paragraph(text('a'))] }] })
  expect([indented(-50), indented(1e6)]).toEqual(['a\n', `${' '.repeat(68)}a\n`])
})

test('the header gives up its second name, and then its one line, as room runs out', () => {
  const headerAt = (width) => renderText(parseRoff(manPage('a')).document, { width }).split('\n\n')[0]
  expect(headerAt(37)).toBe('tea(1) General Commands Manual tea(1)')
  expect(headerAt(32)).toBe('tea(1)   General Commands Manual')
  expect(headerAt(24)).toBe('tea(1)\nGeneral Commands Manual')
})

describe('tables', () => {
  const tableOf = (source) => parseRoff(manPage(`.TS\n${source}\n.TE`)).tables[0].table

  test('their width counts wide characters, gaps and the frame', () => {
    expect(overflowOf(tableOf('l l.\n日本\tabc'), 0, 9)).toBe(1)
    expect(overflowOf(tableOf('l l.\n日本\tabc'), 0, 10)).toBe(0)
    expect(overflowOf(tableOf('box;\nl l.\n日本\tabc'), 7, 18)).toBe(2)
    expect(overflowOf(tableOf('box;\nl lx.\na\tT{\nb b b b b b b b b b b b b b\nT}'), 7, 24)).toBe(0)
  })

  test('one far too wide to draw keeps its text', () => {
    const long = 'x'.repeat(600)
    expect(linesOf([tableOf(`box;\nl l.\n${long}\tb`)])).toEqual([long, 'b'])
  })
})
