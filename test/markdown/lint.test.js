import { describe, expect, test } from 'vitest'
import { defineRule, fix, lint } from '../../src/index.js'
import { markdownPage } from '../support/pages.js'

const name = 'tea.1.md'

/** Each finding as its rule and the source that it covers. */
function found(text, options) {
  const lines = text.split('\n')
  return lint(text, { name, ...options }).map(({ rule, line, column, endColumn }) => {
    return `${line} ${rule} ${lines[line - 1].slice(column - 1, endColumn - 1)}`
  })
}

test("findings stand at the Markdown's own positions", () => {
  const body = '> - A &amp; \\*b\\* &bogus; is\n>   *hot*. Pour the the tea. \n\n| a |\n| - |\n| of of |'
  expect(found(markdownPage(body))).toEqual([
    '8 sentence-per-line Pour',
    '8 repeated-word the the',
    '8 trailing-whitespace  ',
    '12 repeated-word of of',
  ])
})

test('a byte-order mark does not shift them', () => {
  expect(found(`\ufeff${markdownPage('Boil. Pour it.')}`)).toContain('7 sentence-per-line Pour')
})

test('code, terms, headings and titles are not taken for sentences', () => {
  const body = '`Boil it. Pour the the tea`\n\n```\nBoil. Pour\n```\n\nBoil it. Pour\n: Term.\n\n## Boil it. Pour'
  expect(found(`% TEA(1) Tea two. Three\n\n${markdownPage(body)}`)).toEqual([])
})

test('section rules see headings, and the NAME that a ronn title stands for', () => {
  const page = 'tea(1) -- brew a pot\n===\n\n## DESCRIPTION\n\nA.\n\n## BUGS\n\nB.\n\nBUGS\n---\n\nC.\n'
  expect(found(page, { rules: { 'section-required': 'on' } })).toEqual(['12 section-duplicate BUGS'])
})

test('a comment suppresses a finding', () => {
  expect(found(markdownPage('<!-- manwright-disable-next-line sentence-per-line -->\nBoil it. Pour it.'))).toEqual([])
})

describe('a sentence is moved to a new line', () => {
  test.each([
    ['in a paragraph', 'Boil it. Pour it.', 'Boil it.\nPour it.'],
    ['within its list and quote', '> 10. - Boil it. Pour it.', '> 10. - Boil it.\n> Pour it.'],
    ['within its definition', 'tea\n:   Boil it. Pour it.', 'tea\n:   Boil it.\n    Pour it.'],
    [
      'late in a definition list',
      'a\n: A.\n\nb\n: B.\n\nc\n: Boil it. Pour it.',
      'a\n: A.\n\nb\n: B.\n\nc\n: Boil it.\n  Pour it.',
    ],
    ['below its term', '**-b**\n   Boil it. Pour it.', '**-b**\n   Boil it.\nPour it.'],
    ['within emphasis', '*Boil it. Pour it.*', '*Boil it.\nPour it.*'],
    ['but not within a code span', 'Run this. `a. Bc` works.', 'Run this.\n`a. Bc` works.'],
    ['and a hard break stays', 'Boil it. Pour it.  \nSip it.\\\nRest.', 'Boil it.\nPour it.  \nSip it.\\\nRest.'],
    ['and starts no list', 'Boil it.  - Pour it.', 'Boil it.  - Pour it.'],
    ['and starts no numbered list', 'Boil it.  1) Pour it.', 'Boil it.  1) Pour it.'],
    ['and starts no heading', 'Boil it.  # is a mark.', 'Boil it.  # is a mark.'],
    ['and starts no quote', 'Boil it.  > is a mark.', 'Boil it.  > is a mark.'],
    ['and opens no fence', 'Boil it.  ```a``` works.', 'Boil it.  ```a``` works.'],
  ])('%s', (_, before, after) => {
    expect(fix(markdownPage(before), { name }).text).toBe(markdownPage(after))
  })
})

test('wording is fixed across a line end and in a C comment, but not in code', () => {
  const before = '> The file\n> system holds a `file system`.\n\n```c\nx(); /* the file system */\n```'
  const after = '> The filesystem\n> holds a `file system`.\n\n```c\nx(); /* the filesystem */\n```'
  const options = { name, unsafe: true, rules: { 'preferred-term': 'on' } }
  expect(fix(markdownPage(before), options).text).toBe(markdownPage(after))
})

test('a fix that claims to be safe, but drops a hard break, is not made', () => {
  const careless = defineRule({
    id: 'careless',
    severity: 'warning',
    summary: 'No two spaces.',
    languages: ['markdown'],
    check(page, report) {
      const start = page.text.indexOf('  \n')
      if (start >= 0) report({ start, end: start + 2 }, 'Remove these', { safe: '' })
    },
  })
  const text = markdownPage('Boil  \npour.')
  expect(fix(text, { name, extraRules: [careless] })).toMatchObject({
    text,
    findings: [{ rule: 'careless', fix: null }],
  })
})
