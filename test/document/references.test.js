import { expect, test } from 'vitest'
import { linkInlines } from '../../src/document/references.js'
import { parseRoff } from '../../src/parse.js'
import { manPage } from '../support/pages.js'

function linksIn({ type, children, terms = [] }) {
  const tags = terms.map((term) => ({ type: 'paragraph', children: term }))
  if (type !== 'paragraph' && type !== 'preformatted') return [...tags, ...children].flatMap(linksIn)
  return linkInlines(children, type === 'preformatted').filter((node) => 'children' in node)
}

const found = (body) =>
  linksIn(parseRoff(manPage(body)).document).map((node) => node.url ?? `${node.name}(${node.section})`)

test.each([
  ['.BR open (2),', 'open(2)'],
  ['.IR open (2)', 'open(2)'],
  ['.B open(2)', 'open(2)'],
  ['.MR open 2 .', 'open(2)'],
  ['\\fBopen\\fP(\\fI2\\fP)', 'open(2)'],
  ['.B open\n(2)', 'open(2)'],
  ['(see open(2))', 'open(2)'],
  ['non-\\fBopen\\fP(2)', 'open(2)'],
  ['.BR git\\-log (1)', 'git-log(1)'],
  ['.BR ld.so (8)', 'ld.so(8)'],
  ['.BR [ (1)', '[(1)'],
  ['\\fITea::Pot\\fR\\|(3pm)', 'Tea::Pot(3pm)'],
  ['.TP\n.BR open (2)\nText.', 'open(2)'],
  ['.TS\nl.\nopen(2)\n.TE', 'open(2)'],
  ['.EX\nfd = f(); /* see open(2) */\n.EE', 'open(2)'],
])('%j refers to %s', (body, reference) => {
  expect(found(body)).toEqual([reference])
})

test.each(['It takes O(n) or O(1).', 'As in step (2).', 'It calls exit(1).', '.EX\nsleep(1);\n.EE', '.BR open ()'])(
  '%j refers to nothing',
  (body) => expect(found(body)).toEqual([]),
)

test.each([
  ['At https://example.org/a.html.', 'https://example.org/a.html'],
  ['(see https://example.org/a), too', 'https://example.org/a'],
  ['<https://example.org/?a=1&b=2>', 'https://example.org/?a=1&b=2'],
  ['"https://example.org/Tea_(meal)"', 'https://example.org/Tea_(meal)'],
  ['https://example.org/open(2)', 'https://example.org/open(2)'],
])('%j links to %s', (body, url) => {
  expect(found(body)).toEqual([url])
})

test('a URL with a placeholder is no link', () => {
  expect(found('https://example.org/\\fIuser\\fP/tea')).toEqual([])
})
