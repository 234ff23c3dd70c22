/** What groff added from 1.23 on. The parser's fixtures cannot hold it, since groff 1.22.4 judges them too. */
import { describe, expect, test } from 'vitest'
import { parseRoff } from '../../src/parse.ts'
import { renderText } from '../../src/render/text/index.ts'

const parse = (body, options) => parseRoff(`.TH tea 3\n.SH NOTES\n${body}\n`, options)

/** The lines of the body, less the margin. The page must have no problem. */
function shown(body, width = 78) {
  const { document, problems } = parse(body)
  expect(problems).toEqual([])
  const lines = renderText(document, { width, styled: false }).trimEnd().split('\n')
  return lines.slice(3, -2).map((line) => line.slice(7).replaceAll('\u00a0', ' '))
}

describe('.SY with a suffix', () => {
  const BREW = '.B int\n.SY brew (\nint\\~cups,\nint\\~minutes);'

  test('goes on after the type, and hangs later lines after the suffix', () => {
    expect(shown(`${BREW}\n.YS`, 32)).toEqual(['int brew(int cups,', '         int minutes);'])
  })

  test('keeps its indent for the next synopsis if .YS has an argument', () => {
    const lines = shown(`${BREW}\n.YS .\n.B void *\\c\n.SY pour (\nint\\~cups,\nint\\~sugar);\n.YS`, 32)
    expect(lines.slice(2)).toEqual(['void *pour(int cups,', '         int sugar);'])
  })

  test('leaves a synopsis without one a paragraph of its own', () => {
    expect(shown('Run:\n.SY tea\nblend\n.YS')).toEqual(['Run:', '', 'tea blend'])
  })
})

describe('.LS and .LE', () => {
  test('a compact list has gaps only within its items, and ends at .LE', () => {
    const list = '.LS itemized 1 4n\n.IP \\[bu]\nWarm.\n.IP\nWait.\n.IP \\[bu]\nPour.\n.LE\n.IP \\[bu]\nDrink.'
    expect(shown(list)).toEqual(['•   Warm.', '', '    Wait.', '•   Pour.', '', '•   Drink.'])
  })

  test("an inner list has its own settings, and an item's own indent comes first", () => {
    const inner = '.RS\n.LS definition 0 9n\n.TP\ngreen\nTwo.\n.TP 6n\nblack\nFour.\n.LE\n.RE'
    const lines = shown(`.LS enumerated 1 3n\n.IP 1.\nSteep.\n${inner}\n.IP 2.\nPour.\n.LE`)
    expect(lines).toEqual(['1. Steep.', '', '   green    Two.', '', '   black Four.', '2. Pour.'])
  })

  test('a heading closes every list', () => {
    expect(shown('.LS itemized 1\n.SS Tea\n.IP a\nb\n.IP c\nd').slice(-3)).toEqual(['a      b', '', 'c      d'])
  })

  test('a list needs a known type', () => {
    expect(parse('.LS bullets').problems).toMatchObject([{ kind: 'macro-arguments' }])
  })

  test("a page's own macros of these names are kept", () => {
    expect(JSON.stringify(parseRoff('.de LS\nlisting\n..\n.TH tea 3\n.LS\n').document)).toContain('listing')
  })
})

test('.MR takes its font from the string MF, and needs no section', () => {
  const [paragraph] = parse('.MR cup\n.ds MF B\n.MR pot 7').document.children[0].children
  expect(paragraph.children[0]).toEqual({ type: 'text', value: 'cup', italic: true })
  expect(paragraph.children.at(-1).children[0]).toEqual({ type: 'text', value: 'pot', bold: true })
})

test('the newer requests, strings and registers are known', () => {
  const body = '.hydefault 4\n.pline\n.ds tea Sencha\n.stringup tea\n\\*[tea] \\*[MF] \\*[AD] \\n[CS] \\n[.nm]'
  expect(shown(body)).toEqual(['SENCHA I b 0 0'])
})

test('.soquiet and .msoquiet may miss their file, but not leave the manual', () => {
  const kinds = (body, failure) =>
    parse(body, { readInclude: () => ({ failure, cause: 'no' }) }).problems.map(({ kind }) => kind)
  expect(kinds('.soquiet a.man\n.msoquiet a.tmac', 'missing')).toEqual([])
  expect(kinds('.so a.man\n.mso a.tmac', 'missing')).toEqual(['missing-include', 'unsupported'])
  expect(kinds('.soquiet /a.man', 'outside')).toEqual(['unsafe-request'])
})
