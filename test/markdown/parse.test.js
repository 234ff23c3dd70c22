import { describe, expect, test } from 'vitest'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { printSource } from '../../src/roff/source.js'
import { markdownFixtures } from '../support/markdown.js'
import { outline } from '../support/outline.js'

const read = (text) => parseMarkdown(text, { name: 'man/tea.1.md' })
const body = (text) => outline(read(text).document).split('\n').slice(1, -1)

describe('the title', () => {
  test.each([
    ['the file name', '# NAME\n', 'tea|1|||'],
    [
      'front matter',
      '---\ntitle: pot\nsection: 8\ndate: 2026-01-05\nsource: 1.10\nmanual: Tea\n---\n',
      'pot|8|2026-01-05|1.10|Tea',
    ],
    ["pandoc's front matter", '---\ntitle: POT(5)\nfooter: pot 2\nheader: Formats\n---\n', 'POT|5||pot 2|Formats'],
    ['front matter that ends in dots', '---\ntitle: pot\n...\n', 'pot|1|||'],
    ['a ronn heading', 'pot(7) -- hold tea\n===\n', 'pot|7|||'],
    ['a pandoc block', '% POT(8) pot 2 | Tea Manual\n%\n% May 2026\n', 'POT|8|May 2026|pot 2|Tea Manual'],
    ['a go-md2man block', '% pot 5 "May 2026"\n', 'pot|5|May 2026||'],
    ['a go-md2man heading', '# pot 5 "May 2026" pot "Tea Manual"\n# NAME\n', 'pot|5|May 2026|pot|Tea Manual'],
    ['a heading after a comment', '<!--\nLicence.\n\nMore.\n-->\n# pot(3type)\n## NAME\n', 'pot|3type|||'],
    ['a heading above NAME', '# Teapot\n## NAME\n', 'Teapot|1|||'],
    ['no ordinary heading', '# Chapter 2\n\nText.\n', 'tea|1|||'],
  ])('comes from %s', (_, text, expected) => {
    expect(Object.values(read(text).document.title).join('|')).toBe(expected)
  })

  test('in ronn form it gives the NAME section', () => {
    const { document } = read('# pot, teapot(1) -- hold tea\n\nIt is round.\n\n## OPTIONS\n')
    expect(document).toMatchObject({ names: ['pot', 'teapot'], description: 'hold tea' })
    expect(document.children.map(({ depth, heading }) => `${depth} ${heading[0].value}`)).toEqual([
      '1 NAME',
      '1 DESCRIPTION',
      '1 OPTIONS',
    ])
  })

  test.each(['title: [', 'Some words.'])('front matter such as "%s" is a problem', (matter) => {
    const { problems, document } = read(`---\n${matter}\n---\n# NAME\n`)
    expect(problems).toMatchObject([
      { kind: 'unsupported', start: 0, message: expect.stringContaining('front matter') },
    ])
    expect(document.title.name).toBe('tea')
  })
})

test.each([
  ['punctuation stays as typed', `--all --- "a" ... ~~b~~`, ['paragraph: --all --- "a" ... ~~b~~']],
  ['fonts nest', '**a *b* `c`** d', ['paragraph: <b a ><bi b><b  ><bc c> d']],
  ['HTML stays text', '<script>\n*a*\n</script>', ['paragraph: <script> <i a> </script>']],
  ['comments are not shown', 'a <!-- b --> c\n\n<!-- d -->', ['paragraph: a c']],
  ['each kind of break', 'a  \nb\\\nc<br>\nd', ['paragraph: a⏎b⏎c⏎d']],
  ["pandoc's attributes", '# EXIT STATUS {#exit}', ['section depth=1: EXIT STATUS']],
  [
    'a definition within an item',
    '- a\n  : b',
    [
      'bulletList',
      '  bulletItem marker=• indent=3',
      '    taggedList',
      '      taggedItem indent=7: a',
      '        paragraph: b',
    ],
  ],
  ['a line block', '| a\n|   *b*', ['paragraph: a⏎~~<i b>']],
  [
    'links',
    '[a][x] [ls(1)](ls.1.md) www.b.org\n\n[x]: http://c',
    ['paragraph: <link http://c a> <ref ls.1 ls(1)> www.b.org'],
  ],
  ['a definition list', '<file>\n: a', ['taggedList', '  taggedItem indent=7: <file>', '    paragraph: a']],
  [
    'terms as items',
    '* `-a`:\n* `-b`:\n  c',
    ['taggedList', '  taggedItem indent=7: <c -a> / <c -b>', '    paragraph: c'],
  ],
  [
    'an item that only ends in a colon',
    '* Do:\n  it',
    ['bulletList', '  bulletItem marker=• indent=3', '    paragraph: Do: it'],
  ],
  ['unmatched backticks', 'Type ```a`` and `b', ['paragraph: Type ```a`` and `b']],
  [
    'placeholders and addresses',
    '<host:port> <user@host> <ftp://a> <b@c.org>',
    ['paragraph: <host:port> <user@host> <link ftp://a ftp://a> <link mailto:b@c.org b@c.org>'],
  ],
  [
    "a definition below an item's text",
    '- a\n: b',
    [
      'bulletList',
      '  bulletItem marker=• indent=3',
      '    taggedList',
      '      taggedItem indent=7: a',
      '        paragraph: b',
    ],
  ],
  ['a numbered list', '9. a', ['taggedList', '  taggedItem indent=4: 9.', '    paragraph: a']],
  ['an example', '```c\na\tb\n```', ['indent amount=4', '  preformatted lang=c', '    |a       b']],
])('%s', (_, text, expected) => {
  expect(body(text)).toEqual(expected)
})

test('a nested definition keeps its later paragraphs', () => {
  const lines = body('a\n:   b\n\n    c\n\n    :   d\n\n        e')
  expect(lines.slice(-2)).toEqual(['        paragraph: d', '        paragraph: e'])
})

test('definitions nest with tabs, to any depth', () => {
  const lines = body('a\n\n:\tb\n\n\tc\n\n\t:\td\n\t\te\n\n\t\tf\n\n\t\t:\tg\n\t\t\th\n\t\t\ti\n\n\tj\n\t:\tk')
  expect(lines.filter((line) => line.includes(':')).map((line) => line.replace(/\S.*: /, ''))).toEqual(
    [
      [2, 'a'],
      [4, 'b'],
      [6, 'c'],
      [8, 'd e'],
      [10, 'f'],
      [12, 'g h i'],
      [6, 'j'],
      [8, 'k'],
    ].map(([depth, words]) => ' '.repeat(depth) + words),
  )
})

test.each([
  ['m[i][j], [-a][-b] and [x][]', 'm[i][j], [-a][-b] and [x][]'],
  ['[SEE ALSO][], [below][See also] and [ls(1)][]', 'SEE ALSO, below and ls(1)'],
  ['[the lister][ls(1)]', '<ref ls.1 the lister>'],
])("in ronn's pages, brackets are a link only if they resolve: %s", (text, expected) => {
  expect(body(`# tea(1) -- brew\n\n## SEE ALSO\n\n${text}`).at(-1)).toBe(`  paragraph: ${expected}`)
})

test('a cell beyond the header is kept', () => {
  expect(body('| a |\n| - |\n| b | c |').at(-1)).toContain('paragraph: c')
})

test.each([...markdownFixtures.map(({ text }) => text), '\ufeff# A\r\n\r\nb  \n\nc'])(
  'the source tree loses nothing (%#)',
  (text) => {
    expect(printSource(read(text).tree)).toBe(text)
  },
)

test.each([
  ['nested quotes', '> '.repeat(5000)],
  ['nested lists', `${'- '.repeat(5000)}a`],
  ['lists nested by indent', Array.from({ length: 80 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
  ['nested emphasis', `${'*'.repeat(600)}a${'*'.repeat(600)}`],
  ['too many columns', `${'|a'.repeat(200)}\n${'|-'.repeat(200)}`],
  ['a huge line', 'a'.repeat(1 << 24)],
  ['too many lines', '\n'.repeat(100_000)],
])('a limit stops %s, and what came before is kept', (_, hostile) => {
  const text = `First.\n\n${hostile}\n`
  const { problems, document, tree } = read(text)
  expect(problems.map(({ kind }) => kind)).toEqual(['limit'])
  expect(document.children[0].children[0].value).toBe('First.')
  expect(printSource(tree) === text).toBe(true)
})
