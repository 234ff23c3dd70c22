import { describe, expect, test } from 'vitest'
import { parserFor } from '../../src/parse.js'
import { fix } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'

const fixed = (rule, body, settings) => fix(manPage(body), { only: [rule], unsafe: true, ...settings })

test.each([
  'See /usr/share/colour and colour.conf, or set my_colour.',
  'Pass \\-\\-colour or call colour().',
  'See https://example.org/colour for more.',
  'It prints "bad colour given" or \\[lq]no colour\\[rq].',
  'Set\n.I colour\nto COLOUR.',
  'It follows the Tea Colour Chart.',
  '.EX\nint colour;\n.EE',
  '.TS\nl l.\ncolor\tcolour\n.TE',
])('what is not the English of the page stays: %j', (body) => {
  expect(fixed('us-spelling', body)).toMatchObject({ fixed: [], findings: [] })
})

test.each([
  ['Say "yes" to colour or "no".', 'Say "yes" to color or "no".'],
  ['.SS COLOURS\nColour and/or flavour/colour.', '.SS COLORS\nColor and/or flavor/color.'],
  ['.EX\nint colour; /* its colour */\n.EE', '.EX\nint colour; /* its color */\n.EE'],
])('the English in %j is mended', (body, expected) => {
  expect(fixed('us-spelling', body).text).toBe(manPage(expected))
})

test.each([
  ['latin-abbreviation', 'Use a filter\n.Pq of paper , e.g . Sy bags .', 'e.g . , Sy bags .'],
  ['impossible-phrase', 'It boils over.\n.No A error is then shown.', '.No \\&An error is'],
])('in mdoc, a fix of %s makes no macro and keeps punctuation apart', (rule, body, expected) => {
  const { text, findings } = fix(mdocPage(body), { only: [rule], unsafe: true })
  expect(text).toContain(expected)
  expect(findings).toEqual([])
})

test('NAME keeps its names, but not its description', () => {
  const page = (word) => `.TH colour 1\n.SH NAME\ncolour \\- set the ${word}\n`
  expect(fix(page('colour'), { only: ['us-spelling'], unsafe: true }).text).toBe(page('color'))
})

test.each([
  ['tea.1', '.Dd May 1, 2026\n.Dt TEA 1\n.Os\n.Sh DESCRIPTION\nThe\n.Ar colour\nis a ', '.\n'],
  ['tea.1.md', '# DESCRIPTION\n\nThe `colour` is a ', '.\n'],
])('%s is read in its own language', async (name, before, after) => {
  const settings = { name, parse: await parserFor(name), only: ['us-spelling'], unsafe: true }
  expect(fix(`${before}colour${after}`, settings).text).toBe(`${before}color${after}`)
})

test("a project's terms are added, and win over the built-in ones", () => {
  const vocabulary = { terms: { teapot: ['tea pot'], 'file system': ['filesystem'], GitHub: ['github'] } }
  expect(fixed('preferred-term', 'Tea pots, a filesystem, Github, GitHub, non-zero.', { vocabulary }).text).toBe(
    manPage('Teapots, a file system, GitHub, GitHub, nonzero.'),
  )
})

describe('file-descriptor', () => {
  test.each([
    ['It gives EBADF for an invalid descriptor.', 'It gives EBADF for an invalid file descriptor.'],
    ['Here fd is an descriptor.', 'Here fd is a file descriptor.'],
    ['Descriptors like fd are closed.', 'File descriptors like fd are closed.'],
    ['.BR fd " is a descriptor"', '.BR fd " is a file descriptor"'],
    ['Use fd.\n.P\nThe descriptor mqdes is open.', 'Use fd.\n.P\nThe message queue descriptor mqdes is open.'],
  ])('mends %j', (body, expected) => {
    expect(fixed('file-descriptor', body).text).toBe(manPage(expected))
  })

  test.each([
    'Here fd is a\n.B file\ndescriptor.',
    'Here fd names a USB descriptor and a socket descriptor.',
    'It writes fd to the global descriptor table.',
    'Here fd has an open file description.',
  ])('is silent on %j', (body) => {
    expect(fixed('file-descriptor', body)).toMatchObject({ fixed: [], findings: [] })
  })

  test('gives a hint and no fix without evidence', () => {
    expect(fixed('file-descriptor', 'Keep the descriptor.').findings).toMatchObject([
      { severity: 'hint', fix: undefined },
    ])
  })

  test("knows a project's own kinds", () => {
    const body = 'It reads a brew descriptor from fd.\nThe descriptor is kept.'
    expect(fixed('file-descriptor', body).fixed).toHaveLength(1)
    expect(fixed('file-descriptor', body, { vocabulary: { descriptorKinds: ['brew'] } }).fixed).toEqual([])
  })
})
