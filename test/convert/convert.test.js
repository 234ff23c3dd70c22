import { describe, expect, test } from 'vitest'
import { findPreset } from '../../rules/presets.js'
import { UserError } from '../../src/common/errors.js'
import { Alignment } from '../../src/convert/alignment.js'
import { fixConverted, lintConverted } from '../../src/convert/index.js'
import { convertedPageName } from '../../src/convert/page-name.js'
import { defineRule } from '../../src/lint/rule.js'
import { setupFor } from '../../src/lint/setup.js'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { parseRoff } from '../../src/parse.js'
import { convert, sourcePage } from '../support/converter.js'
import { markdownPage } from '../support/pages.js'

const INCLUDED = 'Ask for for help, or print the version.\n'
const usual = (text) => ({ roff: convert(text, () => INCLUDED) })
const inputOf = (text, name) => ({ name, text, parse: name.endsWith('.md') ? parseMarkdown : parseRoff })
const setupOf = ({ preset = 'recommended', ...choices }) => setupFor(findPreset(preset), choices)

/** The body's first line is line 9. */
function lint(body, { name = 'tea.1.adoc', converter = usual, whole, ...choices } = {}) {
  const text = whole ? body : sourcePage(body)
  const { findings, failures } = lintConverted(inputOf(text, name), setupOf(choices), converter(text))
  expect(failures).toEqual([])
  return findings.map(({ line, column, rule, start, end }) => `${line}:${column} ${rule} ${text.slice(start, end)}`)
}

async function fix(body, { name = 'tea.1.adoc', converter = usual, unsafe, lines, ...choices } = {}) {
  let runs = 0
  const counted = async (text) => ++runs && converter(text)
  const result = await fixConverted(inputOf(sourcePage(body), name), setupOf(choices), counted, { unsafe, lines })
  return { ...result, runs, body: result.text.slice(sourcePage('').length - 1, -1) }
}

describe('findings', () => {
  test('stand at their line and column of the source, through markup and reflowed lines', () => {
    const body = 'Warm the *big* pot with plenty of water from the kettle, and then\npour out the\nthe water.'
    expect(lint(body)).toEqual(['10:10 repeated-word the\nthe'])
  })

  test('are not taken for a like comment beside them', () => {
    expect(lint('// Pour the the\nPour the the tea.')).toEqual(['10:6 repeated-word the the'])
  })

  test('about sentences leave a styled passage whole, since it may be code', () => {
    const body = 'Give it *pot. CUP lid* as the record. Then wait.'
    expect(lint(body, { only: ['sentence-per-line'] })).toEqual(['9:39 sentence-per-line Then'])
  })

  test('follow text that the converter moves', () => {
    const text = sourcePage('Pour.').replace('\n', '\n\n:author: Written by by some tea drinkers\n')
    expect(lint(text, { whole: true })).toEqual(['3:18 repeated-word by by'])
  })

  test('on included text and on the values of attributes are left out', () => {
    expect(lint('Warm {pot} first.\n\ninclude::help-for-version.adoc\n\nPour.')).toEqual([])
  })

  test('about sections come through, and those about roff do not', () => {
    const body = 'Pour.\n\n== See also\n\n*kettle*(1)\n\n== Options\n\nNone.'
    expect(lint(body, { preset: 'man-pages' }).filter((it) => !it.includes('th-date'))).toEqual([
      expect.stringMatching(/^1[15]:4 section-order /),
    ])
  })

  test('about the whole page stand at its title', () => {
    const text = '// A comment.\n= tea(1)\n\n== Name\n\ntea - brew a pot\n'
    expect(lint(text, { whole: true, only: ['section-required'] })).toEqual(['2:3 section-required tea'])
    expect(lint('Pour.', { name: 'tea.8.adoc' })).toEqual(['1:7 th-section 1'])
  })

  test("of a project's rule come through only if it holds for man and Markdown alike", () => {
    const rule = (id, languages) =>
      defineRule({
        id,
        languages,
        severity: 'warning',
        summary: 'No bags.',
        check: ({ prose }, report) =>
          report(prose.span(prose.text.indexOf('bag'), prose.text.indexOf('bag') + 3), 'No'),
      })
    const extraRules = [rule('for-roff'), rule('for-words', ['man', 'markdown'])]
    expect(lint('Use a bag.', { extraRules })).toEqual(['9:7 for-words bag'])
  })

  test.each(['// ', '; ', '.. ', '=for comment ', '# '])('are silenced by a comment that opens with "%s"', (opener) => {
    const converter = (text) => usual(text.replace(/^.*manwright-.*\n/gm, ''))
    const comment = `${opener}manwright-disable-next-line repeated-word`
    expect(lint(`${comment}\n\nPour the the tea.\nAdd a a lemon.`, { converter })).toEqual(['12:5 repeated-word a a'])
    expect(lint(`${comment}\nPour.`, { converter })).toEqual([`9:1 unused-suppression ${comment}`])
  })

  test('are not silenced by a comment that is shown', () => {
    expect(lint('    # manwright-disable repeated-word\n\nPour the the tea.')).toEqual(['11:6 repeated-word the the'])
  })

  test("on sentences are about the source's lines, and never in code, terms or headings", () => {
    const body =
      'Boil it.\nPour it. *Then* wait.\n\n    boil. Pour.\n\nOne. Two::\nSip.\n\n== Hot. Cold\n\n// So. Then.'
    expect(lint(body)).toEqual(['10:11 sentence-per-line Then'])
  })

  test('on trailing whitespace spare code and what is not shown', () => {
    expect(lint('Pour. \n\n    boil \n    pour\n\n:author: ')).toEqual(['9:6 trailing-whitespace  '])
  })

  test("on a template in roff are our own reader's", () => {
    const text = '.TH tea 1 2024-03-04\n.SH NAME\ntea \\- brew\n.SH DESCRIPTION\nUse \\fB@POT@\\fP now.\n.profile too\n'
    const converter = (source) => ({ roff: source.replace('@POT@', 'pot') })
    expect(lint(text, { whole: true, name: 'tea.1.in', converter })).toEqual([expect.stringMatching(/^6:\d lost-line/)])
  })
})

describe('lost text', () => {
  const only = ['lost-text', 'garbled-text']
  const losses = (body, from, to = '', name = 'tea.1.adoc') =>
    lint(body, { only, name, converter: (text) => usual(text.replace(from, to)) })

  test.each([
    ['Copy <src> to the pot.', '', '', '9:6 lost-text <src>'],
    ['Copy <tea_pot> to the tray.', '', '', '9:6 lost-text <tea_pot>'],
    ['Ask with --help for more.', '', '', '9:10 garbled-text --'],
    ['Run *tea -s -- file* to start.', '', '', '9:13 garbled-text --'],
    ['Heat while t <= 80 holds.', '<=', '⇐', '9:14 garbled-text <='],
    ['Lines end in \\n here.', '\\', '', '9:14 lost-text \\'],
    ['Read the tea_pot file.', '_', '', '9:13 lost-text _'],
    ['Read /proc/*/tea for more.', '*', '', '9:12 lost-text *'],
    ['It is written in C++ too.', '++', '', '9:19 lost-text ++'],
    ['It lies in $HOME now.', '$', '', '9:12 lost-text $'],
    ['Run boil && pour now.', '&&', '', '9:10 lost-text &&'],
    ['    boil \\\n    pour', '\\', '', '9:10 lost-text \\'],
    ['.tearc is read first.', '', '', '9:1 lost-text .tearc is read first.'],
  ])('is found in %j', (body, from, to, finding) => {
    expect(losses(body, from, to)).toEqual([finding])
  })

  test.each([
    ['// Copy <src> with --help.\nPour.', ''],
    ['Pour -- slowly -- into the cup.', ''],
    ['See `the pot <pot.html>`_ for more.', / <pot.html>`_|`/g],
    ['See <<pot>> and X<index> for more.', /<<pot>>|X<index>/g],
    ['See https://tea.example/big_pot[the pot] for more.', /http.*\[|\]/g],
    ['Pour.\n\nifdef::no[]\nCopy <src> to $HOME with --help.\nendif::[]\n\nSip.', /ifdef.*endif::\[\]/s],
    ['Use the L<POT|tea_pot> for more.', /L<|\|tea_pot>/g],
    ['== Options\n\ninclude::common_options.adoc', /include.*/],
    ['Pour <b>hot</b> water<br> in.', '</b>'],
  ])('is not found in %j', (body, dropped) => {
    expect(losses(body, dropped)).toEqual([])
  })

  test('in Markdown is any word of the text, but none of front matter, comments or link targets', () => {
    const text =
      '---\nlayout: page\n---\n\n# NAME\n\ntea - brew\n\n# DESCRIPTION\n\n<!-- a <note> -->\n\n' +
      'See [the pot](pot.1.md) for more.\n\nPour it very slowly into the cup.\n\n<cup>\n\nSip.\n'
    const converter = (source) => usual(source.replace(/^---.*---|\(pot.1.md\)|[[\]]|very slowly /gs, ''))
    expect(lint(text, { whole: true, name: 'tea.1.md', only, converter })).toEqual([
      '15:9 lost-text very slowly',
      '17:1 lost-text <cup>',
    ])
  })

  test('is a whole line where a bar makes it a table with no format', () => {
    const text = markdownPage('Run it so:\n\ntea [boil|steep] <cup>\n\nThen wait.')
    const table = '.TS\nallbox;\ntea [boil\tsteep] \\fIcup\\fR\n.TE'
    const converter = (source) => ({ roff: usual(source.replace(/^tea \[.*/m, 'HERE')).roff.replace('HERE', table) })
    expect(lint(text, { whole: true, name: 'tea.1.md', only, converter })).toEqual([
      '9:1 lost-text tea [boil|steep] <cup>',
    ])
  })

  test('is not a word that is shown, though hidden text beside it has its like', () => {
    const text = markdownPage(
      'In [green tea][GREEN TEA], the leaves are steamed.\n\nPour (hot, cold)\n.Sip (warm, cold) now.',
    )
    const converter = (source) => usual(source.replace(/\]\[.*?\]|\[|\.Sip.*\)/g, ''))
    expect(lint(text, { whole: true, name: 'tea.1.md', only, converter })).toEqual([
      expect.stringMatching(/^(?:9|10):\d+ lost-text (?!cold$)/),
    ])
  })
})

describe('fixes', () => {
  test('are made in the source, and keep its indent', async () => {
    const { body, runs } = await fix('Boil it. Pour it. \n\n- Sip it. Wait.\n\n  Add milk. Stir\n  well.')
    expect(body).toBe('Boil it.\nPour it.\n\n- Sip it.\n  Wait.\n\n  Add milk.\n  Stir\n  well.')
    expect(runs).toBeLessThanOrEqual(3)
  })

  test.each(['tea.1.adoc', 'tea.1.md'])('that the converter shows are dropped, in few runs, in %s', async (name) => {
    const paragraphs = Array.from(
      { length: 200 },
      (_, n) => `Boil cup${n} well. ${n % 50 === 7 ? 'Note:' : 'Pour'} it.`,
    )
    const { fixed, dropped, runs, text } = await fix(paragraphs.join('\n\n'), { name, only: ['sentence-per-line'] })
    expect([fixed.length, dropped.length]).toEqual([196, 4])
    expect(dropped[0].withheld.reason).toBe('the converter would not give the same page')
    expect(text).not.toContain('\nNote:')
    expect(runs).toBeLessThan(15)
  })

  test('take a bounded number of runs where the converter refuses them all', async () => {
    const body = Array.from({ length: 100 }, (_, n) => `Boil cup${n} well. Pour it.`).join('\n\n')
    const converter = (text) => {
      if (text.includes('\nPour')) throw new UserError('syntax error')
      return usual(text)
    }
    const { fixed, dropped, runs } = await fix(body, { converter })
    expect([fixed.length, dropped.length]).toEqual([0, 100])
    expect(dropped[0].withheld.reason).toMatch(/used up/)
    expect(runs).toBeLessThanOrEqual(42)
  })

  test('are not made on the word of a converter that does not read its input', async () => {
    const body = 'Boil it. Note: it is hot.'
    await expect(fix(body, { converter: () => usual(sourcePage(body)) })).rejects.toThrow('does not read')
  })

  test('stay on the wanted lines', async () => {
    const { body } = await fix('Boil it. Pour it.\nSip it. Wait.', { lines: [{ first: 10, last: 10 }] })
    expect(body).toBe('Boil it. Pour it.\nSip it.\nWait.')
  })

  test('of wording are carried over from the roff, when unsafe ones are wanted', async () => {
    const options = { preset: 'man-pages', only: ['us-spelling'] }
    expect((await fix('Mind the colour of it.', options)).body).toBe('Mind the colour of it.')
    expect((await fix('Mind the colour of it.', { ...options, unsafe: true })).body).toBe('Mind the color of it.')
  })

  test('of lost text are kept only if they bring it back', async () => {
    const options = { name: 'tea.1.md', only: ['lost-text'], unsafe: true }
    expect((await fix('Copy <src> now.', options)).body).toBe('Copy \\<src\\> now.')
    const converter = (text) => usual(text.replace(/\\?<.*>/, ''))
    expect((await fix('Copy <src> now.', { ...options, converter })).body).toBe('Copy <src> now.')
  })
})

describe('alignment', () => {
  test('follows a word that markup divides, and quotes that are curled', () => {
    const source = "Two I<cup>s, or 'one'."
    const shown = 'Two cups, or ‘one’.'
    const alignment = new Alignment(source, shown)
    expect(Array.from(shown, (_, index) => source[alignment.offsetOf(index)] ?? ' ').join('')).toBe(
      "Two cups, or 'one'.",
    )
  })

  test('copes with long texts of one word, and with texts that share nothing', () => {
    const text = 'tea '.repeat(20_000)
    expect(new Alignment(text, text).offsetOf(text.length - 2)).toBe(text.length - 2)
    expect(new Alignment(text, 'pot '.repeat(20_000)).offsetOf(2)).toBe(-1)
  })
})

test.each([
  ['doc/sway.5.scd', '', '', 'sway.5'],
  ['foo.1.in.rst', 'BAR', '8', 'foo.1'],
  ['foo.3pm.pod.in', '', '', 'foo.3pm'],
  ['git-add.adoc', 'GIT-ADD', '1', 'git-add.1'],
  ['Foo/Bar.pod', 'Foo::Bar', '3', 'Foo::Bar.3'],
  ['Foo.pod', 'STDIN', '1', 'Foo.1'],
  ['notes-1.4.pod', 'NOTES-1.4', '1', 'notes-1.4.1'],
  ['foo.rst', '../../etc', '1', 'foo.1'],
  ['foo.rst', 'FOO', '', undefined],
])('%s with the title %s(%s) is the page %s', (path, name, section, expected) => {
  const page = convertedPageName(path, { title: { name, section }, names: [] })
  expect(page && `${page.name}.${page.section}`).toBe(expected)
})
