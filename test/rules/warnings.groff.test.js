/** groff judges the rules that stand in for its warnings: each reports just where it warns, and its fix ends the warning. */
import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { groffRelease } from '../../scripts/conformance/formatters.js'
import { fix, lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

const groff = (args, input) => spawnSync('groff', args, { input, encoding: 'utf8' })
const warningsOf = (page) => groff(['-t', '-mandoc', '-Tutf8', '-wmac', '-rLL=78n', '-z'], page).stderr
const isOld = groffRelease() === '1.22'
const digits = (count) => '0'.repeat(count)

function agreesWithGroff(rule, warning, bodies) {
  test.each(bodies)('%j', (body) => {
    const settings = { preset: 'recommended', only: [rule] }
    const page = manPage(body)
    const { findings } = lint(page, settings)
    expect(findings.length > 0).toBe(warning.test(warningsOf(page)))
    if (findings[0]?.fix) expect(warningsOf(fix(page, { ...settings, unsafe: true }).text)).not.toMatch(warning)
  })
}

describe('unbreakable-word', () => {
  const around = (middle) => digits(40) + middle + digits(40)
  const link = (count) => `.UR https://a.org/${digits(count)}\n.UE .`
  agreesWithGroff('unbreakable-word', /can(?:no|')t break line/, [
    ...[71, 72].map((count) => `a ${digits(count)} b`),
    ...[64, 65].map((count) => `.TP\na\n${digits(count)} b`),
    ...[54, 55].map(link),
    ...['a-b', 'a\\-b', '-', '/', '\\:', '\\%', '\\ ', '\\~', 'a\\[em]b', 'hyphenation'].map(around),
    `\\%${around('a-b/hyphenation')}`,
    `.nh\n${around('hyphenation')}`,
    `.nh\n${around('a-b')}`,
    `.nf\n${digits(90)}\n.fi`,
  ])
})

describe('numeric-expression', () => {
  agreesWithGroff('numeric-expression', /numeric expression/, [
    ...['.sp x', '.sp 1x', '.in +', '.in ( 1 + 2 )', '.ti \\fB', '.ne x', '.nr a b', '.ta 1i +2iR T 3', '.ta x'],
    ...['.IP a b', '.IP a ""', '.IP a \\fB4', '.RS x', '.PD x', '.if 1+ a', '.if foo bar', "a\\h'x'b", "a\\v'-.1v'b"],
  ])
})

describe('output-width', () => {
  const table = (count) => `.TS\nl l.\na\t${digits(count)}\n.TE`
  agreesWithGroff('output-width', /table wider/, [table(67), table(68), `.RS 4\n${table(64)}\n.RE`])
})

// Older releases are silent on these.
describe.skipIf(isOld)('missing-font', () => {
  const changes = [
    '\\f(CW',
    '\\fC',
    '\\f[V]',
    '\\f5',
    '\\f(HB',
    '\\f(CR',
    '\\f[CBI]',
    '.if t .ft CW\n',
    '.ftr V B\n\\fV',
  ]
  agreesWithGroff(
    'missing-font',
    /cannot select font|no font mounted/,
    changes.map((change) => `${change}a`),
  )
})

describe.skipIf(isOld)('obsolete-roff', () => {
  agreesWithGroff('obsolete-roff', /not defined/, [
    '.IX a',
    '.de IX\n..\n.IX a',
    '\\*(la',
    '.it 1 an-trap\na',
    '\\*(lq',
  ])
})
