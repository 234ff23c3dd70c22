import { describe, expect, test } from 'vitest'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { replacing, wrapping } from '../support/layout-rules.js'
import { fix, lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'
import { FIXED_MARKDOWN, KEPT_MARKDOWN, ronnPage } from '../support/readers-cases.js'

const only = (rule) => ({ extraRules: [rule], only: [rule.id] })
const LAYOUT = ['sentence-per-line', 'trailing-whitespace', 'redundant-paragraph', 'no-blank-line', 'single-font-macro']

describe('Markdown', () => {
  const settings = { name: 'tea.1.md', parse: parseMarkdown, only: LAYOUT }
  const fixed = (body, more) => fix(ronnPage(body), { ...settings, ...more })

  test.each(FIXED_MARKDOWN)('%s is fixed', (_, before, after) => {
    expect(fixed(before).text).toBe(ronnPage(after))
  })

  test.each(KEPT_MARKDOWN)('%s gets neither a fix nor advice', (_, body) => {
    expect(fixed(body)).toMatchObject({ text: ronnPage(body), findings: [], dropped: [] })
  })

  test('with CRLF, go-md2man may see no list, so a new line gets no indent', () => {
    const crlf = (body) => ronnPage(body).replaceAll('\n', '\r\n')
    expect(fix(crlf('Tea.\n\n- Boil it. Pour it.'), settings).text).toBe(crlf('Tea.\n\n- Boil it.\nPour it.'))
  })

  test("lowdown's metadata is left alone", () => {
    const page = 'title: Boil it. Pour it.\n\nBoil it. Pour it.\n'
    expect(fix(page, settings).text).toBe('title: Boil it. Pour it.\n\nBoil it.\nPour it.\n')
  })

  test.each([
    ['an indent', 'Boil it now.', / (?=now)/g, '\n  ', /go-md2man would pass the indent on/],
    ['a dot', 'Read the .tearc now.', / (?=\.tearc)/g, '\n', /start of the new line/],
    ['a term', '* Tea: green', / (?=green)/g, '\n  ', /a term/],
    ['a link', '[Green tea](https://example.org)', / (?=tea\])/g, '\n', /line break/],
    ['joined lines', 'Tea\n  pot', /\n {2}/g, ' ', /go-md2man would pass the indent on/],
    ['other markup', 'A\\_b', /\\_/g, '_', /new markup/],
  ])("a user's rule is held back from %s, and told why", (_, body, pattern, replacement, reason) => {
    const rule = only(replacing(pattern, replacement))
    expect(lint(ronnPage(body), { ...settings, ...rule }).findings).toMatchObject([{ fix: undefined }])
    const { text, dropped } = fixed(body, rule)
    expect(text).toBe(ronnPage(body))
    expect(dropped[0].withheld.reason).toMatch(reason)
  })

  test('lines are wrapped and joined where every converter reads a space', () => {
    expect(fixed('- Read .tearc and 1. more', only(wrapping(/ /g))).text).toContain('- Read .tearc\n  and 1.\n  more')
    expect(fixed('- Tea\n  pot', only(replacing(/\n {2}/g, ' '))).text).toBe(ronnPage('- Tea pot'))
  })

  test('an unused comment goes, unless it parts two blocks', () => {
    const comment = '<!-- manwright-disable-next-line sentence-per-line -->\n'
    const rules = { only: ['unused-suppression', 'sentence-per-line'] }
    expect(fixed(`${comment}Tea.`, rules).text).toBe(ronnPage('Tea.'))
    expect(fixed(`Pot\n${comment}Tea.`, rules).text).toContain(comment)
  })

  test.each([
    '@@option pot Boil it. Pour it.',
    'Boil <<it. Pour|them. Pour>> it.',
    'Boil it. <<Pour|Sip>> it.',
    '{% highlight c %}\n\nBoil it. Pour it.\n\n{% endhighlight %}',
  ])('a template keeps %j', (body) => {
    expect(fixed(body, { name: 'tea.1.md.in' })).toMatchObject({ text: ronnPage(body), findings: [] })
  })

  test('a bar in a placeholder makes no table', () => {
    expect(fixed('Boil <<a|b>> now. Pour it.', { name: 'tea.1.md.in' }).text).toContain('now.\nPour')
  })
})

describe('a roff template', () => {
  const fixed = (body, more) => fix(manPage(body), { name: 'tea.1.in', only: LAYOUT, ...more })

  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a placeholder of the page
  const PLACEHOLDERS = ['@MILK@', '@milk@', '${MILK}', '$(MILK)', '%MILK%', '{{ milk }}', '<<a|b>>', '<%= milk %>']

  test.each(PLACEHOLDERS)('keeps a line that %s opens, and opens none with it', (mark) => {
    const body = (gap) => `${mark}Boil it. Pour it.\nSip.\nBoil it.  ${mark} Pour it.\nUse ${mark} now.${gap}Pour it.`
    expect(fixed(body(' '))).toMatchObject({ text: manPage(body('\n')), findings: [] })
  })

  test.each([
    ['a line that may become a tag', '@MILK@.TP\nBoil it. Pour it.'],
    ['lines that may become an example', '@MILK@.nf\nTea\nBoil it. Pour it.'],
    ['a gap that may lie in a list', '@MILK@.IP\nTea\nPot\n\nCup'],
    ['a call whose argument may be several', '.BR x@MILK@'],
    ['a paragraph after a branch that the build chooses', '.nr M @MILK@\n.PP\n.if \\nM Milk.\n.PP\nTea'],
    ['a paragraph after lines that a comment switches', 'Tea\n.\\" %IF MILK\n.PP\n.\\" %ENDIF\n.PP\nPot'],
  ])('keeps %s', (_, body) => {
    expect(fixed(body)).toMatchObject({ text: manPage(body), findings: [] })
  })

  test('holds back an unsafe fix too', () => {
    const rule = {
      ...replacing(/ /g, ''),
      check: ({ text }, report) =>
        report({ start: text.indexOf(' it'), end: text.indexOf('it.') }, 'Part', { unsafe: '\n' }),
    }
    expect(fixed('@MILK@Boil it.', { ...only(rule), unsafe: true }).dropped).toHaveLength(1)
  })

  test('in another page, only what can be nothing else is a placeholder', () => {
    const body = (gap) => `@MILK@Boil it. Pour it.\nSip.\n%MILK% is set.${gap}Pour it.`
    expect(fixed(body(' '), { name: 'tea.1' }).text).toBe(manPage(body('\n')))
  })
})

describe('NAME', () => {
  const page = (name, title = 'NAME') => `.TH tea 1\n.SH ${title}\n${name}\n.SH DESCRIPTION\nTea.\n`
  const rules = { only: ['bracket-escapes', 'lost-line', ...LAYOUT] }

  test.each(['\\fBtea\\fP \\- brew', 'tea \\(em brew', 'tea \\- brew\n./" Note\na pot'])('keeps %j', (name) => {
    expect(fix(page(name), rules).text).toBe(page(name))
  })

  test('is known in a translated page', () => {
    const text = page('\\fBtea\\fP \\- brauen', 'BEZEICHNUNG')
    expect(fix(text, rules).text).toBe(text)
  })

  test('is known in a translated page where the entry starts in the heading', () => {
    const text = page('mit \\fBWasser\\fP', 'BEZEICHNUNG tea \\- brauen')
    expect(fix(text, rules).text).toBe(text)
  })

  test('keeps the escapes of its heading', () => {
    const text = page('tea \\- brew', '\\fBNAME\\fP')
    expect(fix(text, rules).text).toBe(text)
  })

  test('keeps the trailing space that parts two words for lexgrog', () => {
    const text = page('tea \\- brew in a \n\\fBpot\\fP')
    expect(fix(text, rules).text).toBe(text)
  })

  test('loses trailing spaces and gaps around the entry', () => {
    expect(fix(page('.PP\ntea \\- brew \n.PP'), rules).text).toBe(page('tea \\- brew'))
  })
})
