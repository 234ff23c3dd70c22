import fc from 'fast-check'
import { toHtml } from 'hast-util-to-html'
import { describe, expect, test } from 'vitest'
import { align } from '../../src/diff/align.ts'
import { diffToHast } from '../../src/diff/hast.ts'
import { diffDocuments } from '../../src/diff/index.ts'
import { diffToText } from '../../src/diff/text.ts'
import { parseRoff } from '../../src/parse.ts'
import { manPage } from '../support/pages.js'

const documentOf = (body) => parseRoff(manPage(body)).document
const diffOf = (before, after) => diffDocuments(documentOf(before), documentOf(after))
const shown = (before, after, styled = false) => diffToText(diffOf(before, after), { width: 200, styled }).trim()
/** The changes in DESCRIPTION, without its name and margin. */
const inBody = (before, after) => shown(before, after).replace('DESCRIPTION\n', '').replace(/^ {4}/gm, '')
const html = (before, after) => toHtml(diffToHast(diffOf(before, after)))

describe('no visible change', () => {
  test.each([
    ['a re-wrap', 'Boil water. Pour it\nat once.', 'Boil water.\nPour it at once.'],
    ['a macro for an escape', 'Use \\fBtea\\fP(1) now.', 'Use\n.BR tea (1)\nnow.'],
    ['another paragraph macro', 'a\n.LP\nb', 'a\n.PP\nb'],
    ['a comment', 'a', '.\\" remark\na'],
    ['the font of a space', '.B a b', '.B a\n.B b'],
    ['a space made unbreakable', '5 ml', '5\\ ml'],
    ['a place to break', 'a/b', 'a/\\:b'],
  ])('%s', (_, before, after) => {
    expect(diffOf(before, after)).toEqual([])
  })
})

describe('changes within a section', () => {
  test.each([
    ['a word', 'Steep three minutes.', 'Steep four minutes.', 'Steep [-three-]{+four+} minutes.'],
    ['a first word', 'a\n.PP\nsteep it', 'a\n.PP\nThen steep it', '{+Then+} steep it'],
    ['a font', 'Use \\fIhot water\\fP.', 'Use \\fBhot water\\fP.', 'Use [-hot water.-]{+hot water.+} «italic → bold»'],
    ['where a font ends', '\\fBtea,\\fP', '\\fBtea\\fP,', '[-tea,-]{+tea,+} «bold → roman»'],
    ['a new paragraph', 'a\n.PP\nc d', 'a\n.PP\nb\n.PP\nc e', '{+b+}\n\nc [-d-]{+e+}'],
    ['a line like the next', '.nf\nuse a\n.B use b', '.nf\n.B use\\fR \\fBb', '[-use a-]'],
    [
      'a gap below a term',
      '.TP\nlong term\nx',
      '.TP\nlong term\n.RS\n.sp\nx\n.RE',
      'long term\n    x «empty lines above 0 → 1»',
    ],
    ['a split', 'one two', 'one\n.PP\ntwo', 'one {+¶+}'],
    ['a join', 'one\n.br\ntwo', 'one two', 'one [-↵-] two'],
    ['an indent', 'a\n.PP\nb', 'a\n.RS 4\n.PP\nb\n.RE', 'b «indent 7 → 11»'],
    ['a gap', 'a\n.br\nb', 'a\n.PP\nb', 'b «empty lines above 0 → 1»'],
    ['spaces in an example', '.nf\nx\na b\n.fi', '.nf\nx\na   b\n.fi', 'a{+   +}b'],
    [
      'an address',
      '.UR http://a.test\nhere\n.UE',
      '.UR http://b.test\nhere\n.UE',
      'here [-⟨http://a.test⟩-]{+⟨http://b.test⟩+}',
    ],
    ['a bullet', '.IP * 3\nleaf', '.IP \\(bu 3\nleaf', '[-*-]{+•+} leaf'],
    ['a cell', '.TS\nl l.\na\tb\nc\td\n.TE', '.TS\nl l.\na\tb\nc\te\n.TE', 'c │ [-d-]{+e+}'],
    ['a frame', '.TS\nl.\na\n.TE', '.TS\nbox;\nl.\na\n.TE', 'a «table lines none → single frame»'],
    ['Japanese', 'お茶を飲む', 'お水を飲む', 'お[-茶-]{+水+}を飲む'],
    ['a rewording', 'x aa bb of cc dd y', 'x ee ff of gg hh y', 'x [-aa bb of cc dd-]{+ee ff of gg hh+} y'],
  ])('%s', (_, before, after, expected) => {
    expect(inBody(before, after)).toBe(expected)
  })

  test('stand under their subheading and term, and under no other', () => {
    const page = (word) => `.SS Pots\n.TP\nclay\nKeeps heat.\n.TP\nglass\nShows the ${word}.`
    expect(inBody(page('leaf'), page('colour'))).toBe('Pots\n    glass\n        Shows the [-leaf.-]{+colour.+}')
  })

  test('come with a little of a long paragraph', () => {
    const filler = 'steep '.repeat(40)
    expect(inBody(`${filler}a ${filler}`, `${filler}b ${filler}`)).toMatch(
      /^…( steep){9} \[-a-\]\{\+b\+\}( steep){9} …$/,
    )
  })
})

describe('sections', () => {
  test('one that keeps its words is renamed', () => {
    expect(shown('a\n.SH AUTHOR\nThe tea club.', 'a\n.SH AUTHORS\nThe tea club.')).toBe('[-AUTHOR-]{+AUTHORS+}')
  })

  test('one gives way to two', () => {
    expect(shown('a\n.SH OLD\nA pot rule.', 'a\n.SH NEW\nNone.\n.SH PAST\nSince 1990.')).toBe(
      '[-OLD-]\n    [-A pot rule.-]\n\n{+NEW+}\n    {+None.+}\n\n{+PAST+}\n    {+Since 1990.+}',
    )
  })

  test('a moved one is compared with itself', () => {
    const rest = '.SH B\nb\n.SH C\nc'
    expect(shown(`x\n.SH A\nold a\n${rest}`, `x\n${rest}\n.SH A\nnew a`)).toBe('A «moved»\n    [-old-]{+new+} a')
  })

  test('the title line counts unless it is to be ignored', () => {
    const [before, after] = [manPage('a'), manPage('a').replace('2026', '2027')].map((page) => parseRoff(page).document)
    expect(diffToText(diffDocuments(before, after), { width: 80 })).toContain('[-2026-01-05-]{+2027-01-05+}')
    expect(diffDocuments(before, after, { ignoreTitle: true })).toEqual([])
  })
})

test('a terminal gets colours and fonts', () => {
  expect(shown('a', '.B b', true)).toContain('\x1b[31ma\x1b[39m')
  expect(shown('a', '.B b', true)).toContain('\x1b[32m\x1b[1mb\x1b[22m\x1b[39m')
})

test('HTML marks the words, and keeps markup in a page as text', () => {
  expect(html('a <x>', 'a \\fB<y>')).toBe(
    '<section class="change"><h2>DESCRIPTION</h2><p>a <del>&#x3C;x></del><ins><b>&#x3C;y></b></ins></p></section>',
  )
  expect(html('.nf\na\nb', '.nf\na 1\nb 2')).toContain('<pre>a <ins>1</ins>\nb <ins>2</ins></pre>')
})

test('thousands of scattered edits are still found one by one', () => {
  const before = Array.from({ length: 20_000 }, (_, index) => ({ key: `w${index}` }))
  const after = before.flatMap((word, index) => (index % 5 === 0 ? [{ key: 'new' }, word] : word))
  const changes = align(before, after).filter(({ same }) => !same)
  expect(changes).toHaveLength(4000)
  expect(changes.flatMap((change) => change.before)).toEqual([])
})

test('a huge changed paragraph is shown whole', () => {
  const huge = 'tea '.repeat(150_000)
  const [{ excerpts }] = diffOf(`${huge}a`, `${huge}b`)
  expect(excerpts.flatMap(({ spans }) => spans.map(({ kind }) => kind))).toEqual(['removed', 'added'])
})

test('the marked words account for all that differs between any two pages', () => {
  const words = ['ab', 'cd', 'ef', 'gh']
  const lines = [...words, '.B ab', '.PP', '.br', '.TP', '.RS', '.RE', '.nf', '.fi', '.SS ef', '.IP \\(bu']
  const bodies = fc.array(fc.constantFrom(...lines), { maxLength: 14 }).map((each) => each.join('\n'))
  const count = (text, word) => text.split(word).length - 1
  const property = fc.property(bodies, bodies, (before, after) => {
    const spans = diffOf(before, after).flatMap(({ excerpts }) => excerpts.flatMap((excerpt) => excerpt.spans))
    const marked = (kind) =>
      spans.flatMap((span) => (span.kind === kind ? span.runs.map((run) => run.value) : [])).join(' ')
    for (const word of words) {
      expect(count(marked('added'), word) - count(marked('removed'), word)).toBe(
        count(after, word) - count(before, word),
      )
    }
    expect(diffOf(before, before)).toEqual([])
  })
  fc.assert(property, { seed: 7, numRuns: 500 })
})
