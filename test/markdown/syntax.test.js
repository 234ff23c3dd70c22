import { tests as examples } from 'commonmark-spec'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { descendants } from '../../src/markdown/nodes.js'
import { readTree } from '../../src/markdown/syntax/index.js'

const INLINE = /^(?:text|emphasis|strong|inlineCode|link|image|break|footnoteReference|table|paragraph)/

/** remark keeps some indents within code spans and labels, and ends some blocks after their blank lines. */
function summary(root) {
  return Array.from(descendants(root), ({ children, position, ...node }) => ({
    ...node,
    ...(node.type === 'inlineCode' && { value: node.value.replace(/\s+/g, ' ') }),
    ...(node.label && { label: node.label.replace(/\s+/g, ' ') }),
    children: children?.length,
    position: INLINE.test(node.type) && position,
  }))
}

test("CommonMark's examples give the tree that remark gives, and the same places", () => {
  // Only `<!` opens an HTML block here.
  const remark = unified().use(remarkParse)
  const texts = examples.map(({ markdown }) => `\n${markdown.replaceAll('→', '\t')}`)
  const shared = texts.filter((text) => !/^[\s>*-]*<(?:\?|\/?[a-z][a-z\d-]*(?![^\s>/]))/im.test(text))
  expect(shared.length).toBeGreaterThan(550)
  for (const text of shared) expect(summary(readTree(text).root), text).toEqual(summary(remark.parse(text)))
})

test.each([
  'a\n| b | *c* |\n|:-|-:|\n| `d\\|e` | f\\|g | h |\ni\n||\n\nj',
  'a | b\n:-: | -\n> c',
  '| a | b |\n| - |',
  '> | a |  \n> | - |\n> |  |\nb',
  'a[^1] [^2] ![^1]\n\n[^1]: b\nc\n\n    d\n\ne',
  '- *a* \r\n  b  \r\n  `c`\r\n\r\n> d\r\n> e\r\n',
  'a\rb\r\r# c\r',
])('so do tables, footnotes and other line ends: %j', (text) => {
  expect(summary(readTree(text).root)).toEqual(summary(unified().use(remarkParse).use(remarkGfm).parse(text)))
})

test('a byte-order mark counts in offsets', () => {
  expect(readTree('\ufeff# a').root.children[0].children[0].position.start.offset).toBe(3)
})
