import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { explainCall, explainEscape } from '../../src/lsp/glossary/index.js'
import { knownCalls } from '../../src/parse.js'
import { sourcePage } from '../support/converter.js'
import { editorWith, markdownPage, mdocPage, page } from './support.js'

const MANUAL = {
  'man2/boil.2': page('Hot.', 'boil', 2, 'heat the water').replace('boil \\-', 'boil, simmer \\-'),
  'man2/seethe.2': '.so man2/boil.2\n',
  'man3/boil.3': page('It wraps\n.BR boil (2).', 'boil', 3, 'heat it portably'),
  'man1/tea-pot.1': page('See\n.BR boil (3)\nand \\fBseethe\\fP(2).', 'tea-pot'),
  'de/man2/boil.2': page('', 'boil', 2, 'Wasser erhitzen'),
  'de/man1/cup.1': page('.BR boil (2)', 'cup'),
  'src/urn/urn.8': mdocPage('.Xr simmer 2 ,'),
  'doc/mug.1.md': markdownPage('See **simmer**(2).'),
  'doc/tray.5.scd': sourcePage('', 'tray', 5),
  '.man/man1/stove.1.gz': gzipSync(page('', 'stove', 1, 'an installed page')),
  '.gitignore': '.man\n',
}

const nameOf = (editor, { uri }) => relative(editor.folder, fileURLToPath(uri))

const outline = (symbols, depth = 0) =>
  symbols.flatMap(({ name, range: { start, end }, children }) => [
    `${'  '.repeat(depth)}${name} ${start.line}-${end.line}`,
    ...outline(children, depth + 1),
  ])

test.each([
  [
    'tea.1',
    page(
      '.SS Options\n.TP\n.BI \\-a " x"\nAll.\n.RS\n.IP inner\nText.\n.IP \\[bu]\nDot.\n.RE\n.IP\nMore.\n.P\n.EX\nx\n.EE\n.SH "SEE ALSO"',
    ),
    ['NAME 1-2', 'DESCRIPTION 3-19', '  Options 4-19', '    -a x 5-15', '      inner 9-10', 'SEE ALSO 20-20'],
    '1-2 3-19 4-19 5-15 8-13 9-10 17-19',
  ],
  [
    'tea.1',
    mdocPage(
      '.Bl -tag -width x\n.It Fl a Ns Op Ar x\nAll.\n.Bl -bullet\n.It\nDot.\n.El\n.It Xo\n.Cm brew\n.Xc\nText.\n.El\n.\\" a\n.\\" b',
    ),
    ['NAME 3-5', 'DESCRIPTION 6-20', '  -a[x] 8-13', '  brew 14-17'],
    '3-5 6-20 7-18 8-13 10-13 14-17 19-20',
  ],
  [
    'tea.1.md',
    markdownPage('## Options\n\n**-a**\n: All.\n\n**-b** *x*\n: Both.\n\n```\nx\n```'),
    ['NAME 2-4', 'DESCRIPTION 6-18', '  Options 8-18', '    -a 10-11', '    -b x 13-14'],
    '2-4 6-18 8-18 10-11 13-14 16-18',
  ],
])('the outline of %s has its sections and terms, and they fold', async (name, text, symbols, folds) => {
  const file = (await editorWith({})).open(name, text)
  expect(outline(await file.ask('documentSymbol'))).toEqual(symbols)
  expect((await file.ask('foldingRange')).map(({ startLine, endLine }) => `${startLine}-${endLine}`).join(' ')).toBe(
    folds,
  )
})

test('a reference leads to its page, and shows its NAME line', async () => {
  const editor = await editorWith(MANUAL)
  const heat = ['man2/boil.2', 'boil, simmer - heat the water']
  const cases = [
    ['man1/a.1', page('.BR bo|il (2),'), heat],
    ['man1/b.1', page('.MR boil 3|'), ['man3/boil.3', 'boil - heat it portably']],
    ['man1/c.1', page('🍵 \\fBsee|the\\fP(2)'), heat],
    ['man1/d.1', mdocPage('.Xr sim|mer 2 .'), heat],
    ['man1/e.1.md', markdownPage('See **u|rn**(8).'), ['src/urn/urn.8', 'tea - brew a pot']],
    ['man1/f.1', page('.BR t|ray (5)'), ['doc/tray.5.scd', 'tray - brew a pot']],
    ['man1/g.1', page('.BR s|tove (1)'), ['.man/man1/stove.1.gz', 'stove - an installed page']],
    ['de/man1/h.1', page('.BR bo|il (2)'), ['de/man2/boil.2', 'boil - Wasser erhitzen']],
  ]
  for (const [name, marked, expected] of cases) {
    const file = editor.open(name, marked.replace('|', ''))
    const [place, hover] = await Promise.all(['definition', 'hover'].map((method) => file.askAt(method, marked)))
    expect([nameOf(editor, place), hover.contents.value]).toEqual(expected)
    expect(hover.contents.kind).toBe('plaintext')
  }
  expect(await editor.open('man1/i.1', page('.BR boil (7)')).askAt('definition', 'bo|il')).toBeNull()
  expect(nameOf(editor, await editor.open('man2/seethe.2').askAt('definition', 'bo|il'))).toBe('man2/boil.2')
})

test('the references to a page are found by each of its names, in unsaved text too', async () => {
  const editor = await editorWith(MANUAL)
  const placesOf = (locations) => locations.map((each) => `${nameOf(editor, each)}:${each.range.start.line}`).sort()
  const expected = ['doc/mug.1.md:8', 'man1/tea-pot.1:6', 'man3/boil.3:5', 'src/urn/urn.8:7']
  expect(placesOf(await editor.open('man2/boil.2').askAt('references', 'H|ot'))).toEqual(expected)
  const file = editor.open('man3/boil.3', page('.BR boil (2)', 'boil', 3))
  expect(placesOf(await file.askAt('references', '.BR b|oil'))).toEqual(expected.with(2, 'man3/boil.3:4'))
})

test.each([
  ['doc/a.1.scd', 'a(1)\n\nSee *tea\\-p|ot*(1).\n'],
  ['doc/b.1.scd', 'b(1)\n\nSee _tea-p|ot_(1).\n'],
  ['doc/c.adoc', '= c(1)\n\nSee linkgit:tea-p|ot[1].\n'],
  ['doc/d.1.rst', 'd(1)\n====\n\nSee ``tea-p|ot``\\ (1).\n'],
  ['doc/e.1.rst', 'e(1)\n====\n\nSee :manpage:`tea-p|ot(1)`.\n'],
  ['doc/f.pod', '=head1 NAME\n\nSee L<tea-p|ot(1)>.\n'],
])('a reference in %s leads to its page, and is found from there', async (name, marked) => {
  const editor = await editorWith({ ...MANUAL, [name]: marked.replace('|', '') })
  const citing = await editor.open('man1/tea-pot.1').askAt('references', 'S|ee')
  expect(citing.map((each) => nameOf(editor, each))).toEqual([name])
  expect(nameOf(editor, await editor.open(name).askAt('definition', marked))).toBe('man1/tea-pot.1')
})

test('hover says what a macro, a request or an escape does', async () => {
  const editor = await editorWith({})
  const man = editor.open('tea.1', page('.de Q\n..\n.Q\n.TP\n.nf\n\\fBa\\(em\\&b \\" c'))
  const said = async (file, marked) => (await file.askAt('hover', marked))?.contents.value
  expect(await said(man, '.T|P')).toMatch(/^```roff\n.TP \[indent\]\n```\nStarts a tagged paragraph/)
  expect(await said(man, '|.nf')).toContain('Stops filling')
  expect(await said(man, '.|Q')).toContain('this page defines')
  expect(await said(man, '\\|fB')).toContain('in bold')
  expect(await said(man, '\\(e|m')).toContain('`—`, U+2014: an em dash')
  expect(await said(man, '|\\&')).toContain('Prints nothing')
  expect(await said(man, '|\\" c')).toContain('comment')
  expect(await said(man, '&|b')).toBeUndefined()
  expect(await said(editor.open('pot.1', mdocPage('.Op Fl a')), 'F|l')).toContain('Marks an option')
})

test('every macro, request and escape has its explanation', () => {
  for (const language of ['man', 'mdoc']) {
    expect(knownCalls(language).filter((name) => !explainCall(name, language))).toEqual([])
  }
  const kinds = ['', ...' !"#$%&\'()*,-./0:?ABDEFHLMNORSVXYZ\\^_`abcdefghklmnoprstuvwxz{|}~']
  expect(kinds.filter((kind) => !explainEscape({ kind, argument: '?' }))).toEqual([])
})

test('completion writes macros, glyphs, headings, references and rule ids as the language wants them', async () => {
  const editor = await editorWith(MANUAL)
  const cases = [
    [page, '.T|', 'TP', '.TP'],
    [page, '.de Own\n..\n.|', 'Own', '.de Own\n..\n.Own'],
    [mdocPage, '.B|x -tag', 'Bl', '.Bl -tag'],
    [page, 'a\\[e|]b', 'em', 'a\\[em]b'],
    [page, 'a\\(|b', 'aq', 'a\\(aqb'],
    [page, '.SH SEE A|', 'SEE ALSO', '.SH SEE ALSO'],
    [mdocPage, '.Sh |', 'RETURN VALUES', '.Sh RETURN VALUES'],
    [markdownPage, '# EX|', 'EXAMPLES', '# EXAMPLES'],
    [page, '.BR tea\\-|', 'tea-pot(1)', '.BR tea\\-pot (1)'],
    [page, '.BR b|ake (1),', 'boil(3)', '.BR boil (3),'],
    [page, '.MR u|', 'urn(8)', '.MR urn 8'],
    [page, 'See \\fBm|', 'mug(1)', 'See \\fBmug\\fR(1)'],
    [mdocPage, '.Pq Xr se|', 'seethe(2)', '.Pq Xr seethe 2'],
    [markdownPage, 'See **tr|**.', 'tray(5)', 'See **tray**(5).'],
    [markdownPage, '# SEE ALSO\n\nmug(1), ur|', 'urn(8)', '# SEE ALSO\n\nmug(1), urn(8)'],
    [page, '.\\" manwright-disable rep|', 'repeated-word', '.\\" manwright-disable repeated-word'],
  ]
  for (const [index, [pageOf, marked, label, completed]] of cases.entries()) {
    const text = pageOf(marked)
    const file = editor.open(`man1/x${index}.1${pageOf === markdownPage ? '.md' : ''}`, text.replace('|', ''))
    const { items } = await file.askAt('completion', text)
    expect(file.after([items.find((item) => item.label === label).textEdit])).toBe(pageOf(completed))
  }
  const file = editor.open('man1/y.1', page('Plain words.\n.SH '))
  expect(await file.askAt('completion', 'words.|')).toBeNull()
  expect((await file.askAt('completion', '.\n.SH |')).items.map(({ label }) => label)).not.toContain('NAME')
})

test('completion marks obsolete macros, and puts them last', async () => {
  const { items } = await (await editorWith({})).open('tea.1', page('Hot.\n.')).askAt('completion', 'Hot.\n.|')
  const sorted = items.sort((a, b) => (a.sortText < b.sortText ? -1 : 1))
  expect([sorted[0].label, sorted.at(-1).label]).toEqual(['B', 'UC'])
  expect([sorted[0].tags, sorted.at(-1).tags]).toEqual([undefined, [1]])
})

test('a Markdown file that is no page is left to other servers', async () => {
  const file = (await editorWith(MANUAL)).open('README.md', '# Tea\n\nSee **boil**(2). \n')
  expect([await file.ask('documentSymbol'), await file.ask('formatting'), await file.askAt('hover', 'bo|il')]).toEqual([
    [],
    null,
    null,
  ])
})
