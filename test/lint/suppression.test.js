import { expect, test } from 'vitest'
import { parserFor } from '../../src/parse.js'
import { fix, lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

const only = ['us-spelling', 'repeated-word', 'sentence-per-line', 'unused-suppression']
/** `#` at the start of a line stands for the opening of a suppression comment. */
const page = (body) => manPage(body.replace(/^#/gm, '.\\" manwright-'))
const found = (body) => lint(page(body), { only }).findings.map(({ line, rule }) => `${line - 4} ${rule}`)
const fixed = (body) => fix(page(body), { only, unsafe: true }).text

test.each([
  ['the next line only', '#disable-next-line us-spelling\ncolour\nflavour', ['3 us-spelling']],
  ['named rules only', '#disable-next-line us-spelling\ncolour of of', ['2 repeated-word']],
  ['several rules, with a reason', '#disable-next-line us-spelling, repeated-word -- a title\ncolour of of', []],
  ['a reason with no dashes', '#disable-next-line us-spelling it is a title\ncolour', []],
  ['stacked comments', '#disable-next-line us-spelling\n#disable-next-line repeated-word\ncolour of of', []],
  [
    'a stretch',
    'colour\n#disable us-spelling\nhonour\n#enable us-spelling\nflavour',
    ['1 us-spelling', '5 us-spelling'],
  ],
  ['a stretch that a bare enable ends', '#disable us-spelling\nhonour\n#enable\nflavour', ['4 us-spelling']],
  ['a stretch with no end', '#disable us-spelling\nhonour\n.P\nflavour', []],
  ['the whole file', 'colour\n#disable-file us-spelling\n#enable\nflavour', []],
  ['every rule, which is itself reported', '#disable-file\ncolour of of', ['1 unused-suppression']],
  [
    'nothing for a misspelled directive',
    '#disable-line us-spelling\ncolour',
    ['1 unused-suppression', '2 us-spelling'],
  ],
  ['nothing from running text', 'manwright-disable us-spelling\ncolour', ['2 us-spelling']],
])('silences %s', (_, body, expected) => {
  expect(found(body)).toEqual(expected)
})

test('works in Markdown, but not from a code block', async () => {
  const settings = { only, name: 'tea.1.md', parse: await parserFor('tea.1.md') }
  const comment = '<!-- manwright-disable-next-line us-spelling -->'
  const text = `# DESCRIPTION\n\n${comment}\n\nA colour.\n\n\`\`\`\n${comment}\n\`\`\`\nA flavour.\n`
  expect(lint(text, settings).findings).toMatchObject([{ rule: 'us-spelling', line: 10 }])
})

test('fixes obey it', () => {
  expect(fixed('#disable-next-line us-spelling\ncolour\nflavour')).toBe(
    page('#disable-next-line us-spelling\ncolour\nflavor'),
  )
})

test('no fix moves text out from under its comment', () => {
  const body = '#disable-next-line us-spelling\nStir it. Add colour.'
  expect(fixed(body)).toBe(page(body))
  expect(found(body)).toEqual(['2 sentence-per-line'])
})

test('an idle comment is removed, and so is an idle name', () => {
  expect(fixed('#disable-next-line us-spelling\ncolor')).toBe(page('color'))
  expect(fixed('#disable repeated-word, us-spelling\ncolour')).toBe(page('#disable us-spelling\ncolour'))
  expect(fixed('#disable us-spelling, repeated-word\ncolour')).toBe(page('#disable us-spelling\ncolour'))
})

test('a rule that is not run is not judged', () => {
  expect(found('#disable-next-line preferred-term\ncolor')).toEqual([])
})

test('an unknown rule gets the nearest name', () => {
  expect(lint(page('#disable us-speling\ncolor'), { only }).findings[0].message).toContain('"us-spelling"')
})
