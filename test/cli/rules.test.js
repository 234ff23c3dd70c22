import { expect, test } from 'vitest'
import { builtinRules } from '../../rules/index.js'
import { findingsOf, folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

test('the list has every rule, as the configuration sets it', () => {
  const cwd = folderWith({ 'manwright.config.json': '{"rules": {"sentence-per-line": "error", "lost-line": "off"}}' })
  const { stdout } = manwright(['rules'], { cwd })
  for (const { id } of builtinRules) expect(stdout).toMatch(new RegExp(`^ +${id} \\(`, 'm'))
  expect(stdout).toContain('sentence-per-line (error, has a fix)')
  expect(stdout).toContain('lost-line (off')
})

test('a rule is explained with its presets and its examples', () => {
  const explained = (id) => manwright(['rules', id], { cwd: folderWith() }).stdout
  expect(explained('trailing-whitespace')).toMatch(/Presets: +recommended, man-pages\n.*Bad: .*·\n.*Fixed: /s)
  expect(explained('example-blank-line')).toMatch(/Presets: +man-pages from 6.05\n/)
})

test('the comment that is offered for silencing a rule does so', () => {
  const [comment] = /\.\\" manwright-.*/.exec(manwright(['rules', 'repeated-word'], { cwd: folderWith() }).stdout)
  const findings = (body) => findingsOf(folderWith({ 'tea.1': manPage(body) }))
  expect(findings('Boil the the water.')).toHaveLength(1)
  expect(findings(`${comment}\nBoil the the water.`)).toEqual([])
})

test('an id from the report of examples is told apart from a mistyped rule', () => {
  const { status, stderr } = manwright(['rules', 'example-compile'], { cwd: folderWith() })
  expect([status, stderr]).toEqual([2, expect.stringContaining('a finding of "manwright examples"')])
})
