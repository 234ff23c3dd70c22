/** Generated documents, whose words are those that mean something in roff or in Markdown. */
import fc from 'fast-check'

const WORDS =
  String.raw`tea Pot. Boil e.g. -o --all=x . ' .SH 'br \ \fB \" " "" * ** _ a_b __init__ ${'`'} ${'```'} # 1. 2) - + > : x: |
  ~ ~~ [ ] [a](b) [^1] ![ <b> <br> <!-- --> &amp; & % --- === T{ T} ls(1) (a) http://a.org/_b_ me@a.org é — 茶 a${'\u00a0'}b`.split(
    /[ \n]+/,
  )

const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength })
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true })
const phrase = some(fc.constantFrom(...WORDS), 3).map((words) => words.join(' '))
const font = fc.constantFrom({}, {}, { bold: true }, { italic: true }, { code: true }, { bold: true, italic: true })
const run = fc
  .tuple(phrase, fc.constantFrom('', ' ', ' '), font)
  .map(([words, space, style]) => ({ type: 'text', value: words + space, ...style }))
const line = some(run, 3)
const link = node('link', { url: fc.constant('https://example.org/a_(b)'), children: line })
const inlines = fc
  .tuple(run, fc.array(fc.oneof({ arbitrary: run, weight: 6 }, link, node('break')), { maxLength: 4 }))
  .map(([first, rest]) => [first, ...rest])

const tight = fc.boolean()
const paragraph = node('paragraph', { tight, children: inlines })
const preformatted = node('preformatted', {
  children: some(phrase, 3).map((lines) => [{ type: 'text', value: lines.join('\n') }]),
})
const cell = node('tableCell', { children: fc.array(node('paragraph', { children: line }), { maxLength: 2 }) })
const table = node('table', {
  columns: fc.constant([{}, {}]),
  children: some(node('tableRow', { children: fc.tuple(cell, cell) }), 2),
})

function blocks(depth) {
  if (depth === 0) return some(fc.oneof(paragraph, preformatted), 2)
  const children = blocks(depth - 1)
  const tagged = node('taggedItem', { tight, terms: some(line, 2), indent: fc.constant(7), children })
  const bullet = node('bulletItem', { tight, marker: fc.constant('•'), indent: fc.constant(3), children })
  const block = fc.oneof(
    paragraph,
    preformatted,
    table,
    node('indent', { amount: fc.constant(4), children }),
    node('taggedList', { children: some(tagged, 2) }),
    node('bulletList', { children: some(bullet, 2) }),
  )
  return some(block, 2)
}

export const documents = node('document', {
  title: fc.constant({ name: 'kettle', section: '1', date: '2026-01-05', source: '', manual: '' }),
  names: fc.constant([]),
  description: fc.constant(''),
  children: some(node('section', { depth: fc.constant(1), heading: line, children: blocks(2) }), 2),
})

function textOf(part) {
  if (Array.isArray(part)) return part.map(textOf).join('')
  if (part.type === 'text') return part.value
  if (part.type === 'link' || part.type === 'reference') return textOf(part.children)
  const labels = part.terms ?? [part.heading ?? []]
  return ` ${labels.map(textOf).join(' ')} ${textOf(part.children ?? [])} `
}

/** The document's words in reading order, without bullets or the targets of links. */
export function wordsIn(document) {
  return textOf(document.children)
    .replace(/•| ⟨\S+?⟩/g, '')
    .trim()
    .split(/\s+/)
}
