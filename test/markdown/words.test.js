import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseMarkdown } from '../../src/markdown/parse.js'

/** Pages of lines, in which each `W` becomes a word of its own. */
function pages(openings, pieces) {
  const some = (choices, maxLength) =>
    fc.array(fc.constantFrom(...choices), { maxLength }).map((parts) => parts.join(''))
  const line = fc.tuple(some(openings, 3), some(pieces, 6)).map((parts) => parts.join(''))
  return fc.array(fc.oneof(line, line, fc.constant('')), { maxLength: 12 }).map((lines) => {
    let count = 0
    return `${lines.join('\n')}\n`.replaceAll('W', () => `w${count++}x`)
  })
}

const OPENINGS = ['', ' ', '  ', '    ', '\t', '> ', '- ', '* ', '1. ', '# ', '---', '===', '```\n', '~~~\n']
const PIECES = [
  'W',
  ' W',
  'W ',
  ' ',
  '  ',
  '*',
  '**',
  '`W',
  '``W',
  '\\',
  '[',
  ']',
  '[W]',
  '[W][W]',
  '[W](url)',
  '&amp;',
  '(',
  ')',
]

test('no word of a page vanishes', () => {
  const body = pages(
    [...OPENINGS, ': ', ':\t', '~ ', '| ', '| W | W |\n|-|-|\n', '[^W]: ', '* `W`:\n', '**-W**\n   ', '(1) '],
    [
      ...PIECES,
      '_',
      '|',
      '<',
      '>',
      '<W>',
      '<W:W>',
      '<W@W>',
      '![W](url)',
      '[^W]',
      '[W][]',
      '<br>',
      '<!W',
      '%',
      '-',
      '{W}',
    ],
  )
  const title = fc.constantFrom('', '# tea(1) -- brew\n\n', '% tea 1\n\n')
  const keepsWords = fc.property(title, body, (opening, text) => {
    const { document, problems } = parseMarkdown(`${opening || '\n'}${text}`, { name: 'tea.1.md' })
    const shown = JSON.stringify(document)
    expect(problems).toEqual([])
    expect(text.match(/w\d+x/g)?.filter((word) => !shown.includes(word)) ?? []).toEqual([])
  })
  fc.assert(keepsWords, { seed: 13, numRuns: 1000 })
})
