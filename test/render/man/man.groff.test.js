import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, render } from '../../../src/index.js'
import { folderWith } from '../../support/cli.js'
import { documents } from '../../support/documents.js'
import { markdownFixtures } from '../../support/markdown.js'
import { markdownPage } from '../../support/pages.js'
import { differences, shownWords } from '../../support/words.js'

const toMan = (text, name = 'tea.1.md') => render(parse(text, { name }), { to: 'man' })
const viaMarkdown = (roff) => toMan(render(parse(roff), { to: 'markdown' }))

function warnings(roff, device = 'utf8') {
  const { stderr, status } = spawnSync('groff', ['-ww', '-t', '-man', `-T${device}`, '-z'], { input: roff })
  expect(status).toBe(0)
  return String(stderr)
}

test.each(markdownFixtures)('$name is silent under groff -ww, and lexgrog indexes it', ({ name, text }) => {
  const roff = toMan(text, name)
  expect(warnings(roff) + warnings(roff, 'ps')).toBe('')
  const { names, description } = parse(text, { name })
  const path = join(folderWith({ page: roff }), 'page')
  expect(String(spawnSync('lexgrog', [path]).stdout)).toBe(`${path}: "${names[0]} - ${description}"\n`)
})

test.each([
  ['a word wider than the line', `See ${'long'.repeat(50)} and \`${'/path'.repeat(40)}\` now.`],
  ['a long term', `${'`--option-name`, '.repeat(12)}\n: Text.`],
  [
    'deep lists',
    Array.from({ length: 25 }, (_, depth) => `${'  '.repeat(depth)}- some ordinary words to fill a line`).join('\n'),
  ],
  ['a wide table', `| a | b | c |\n| - | - | - |\n${`|${' several words here'.repeat(5)}`.repeat(3)}|`],
  ['a long table', `| a | b |\n| - | - |\n${'| one | two |\n'.repeat(200)}`],
  ['text without spaces', '茶を淹れる'.repeat(30)],
  ['empty parts', '-\n-\n\n>\n\n##\n\n| |\n|-|\n\n[]()'],
])('groff is silent about %s', (_, body) => {
  expect(warnings(toMan(markdownPage(body)))).toBe('')
})

test('groff shows the same words after the way through Markdown', async () => {
  const page = readFileSync(new URL('../markdown/fixtures/kettle.3', import.meta.url), 'utf8')
  for (const roff of [
    page,
    ...fc.sample(documents, { seed: 7, numRuns: 15 }).map((each) => render(each, { to: 'man' })),
  ]) {
    expect(differences(await shownWords(roff), await shownWords(viaMarkdown(roff))), roff).toEqual([])
    expect(warnings(roff), roff).toBe('')
  }
})

test('mandoc shows the fonts and breaks of a table cell', () => {
  const cell = `Call **steep**(3) with *cups*.<br>Then wait.<br><br>${'It takes a while. '.repeat(5)}`
  const roff = toMan(markdownPage(`| a | b |\n|-|-|\n| c | ${cell}|`))
  const mandoc = (device) => String(spawnSync('mandoc', [`-T${device}`], { input: roff }).stdout)
  expect(mandoc('lint')).not.toContain('in table')
  expect(mandoc('html')).toContain('<b>steep</b>(3) with <i>cups</i>.')
  expect(mandoc('utf8')).toMatch(/\.\n +Then wait\.\n\s*\n +It takes/)
  expect(warnings(roff)).toBe('')
})
