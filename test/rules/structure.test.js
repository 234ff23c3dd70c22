import { describe, expect, test } from 'vitest'
import { parseMarkdown } from '../../src/markdown/parse.js'
import { fix, lint } from '../support/lint.js'
import { manPage } from '../support/pages.js'

const MARKDOWN = { name: 'tea.1.md', parse: parseMarkdown }
const SEE_ALSO = ['see-also-order', 'see-also-punctuation']

const mdocPage = (body, description = 'brew a pot') =>
  `.Dd March 4, 2024\n.Dt TEA 1\n.Os\n.Sh NAME\n.Nm tea\n.Nd ${description}\n.Sh DESCRIPTION\nBrews.\n${body}\n`
const markdownPage = (body, description = 'brew a pot') =>
  `# NAME\n\ntea - ${description}\n\n# DESCRIPTION\n\nBrews.\n\n${body}\n`
const fixed = (only, page, settings) => fix(page, { only, unsafe: true, ...settings }).text
const messages = (only, page, settings) => lint(page, { only, ...settings }).findings.map(({ message }) => message)

describe('SEE ALSO', () => {
  test.each([
    ['.BR pour (1)\n.BR boil (1).', '.BR boil (1),\n.BR pour (1)'],
    ['.MR pour 1\n.MR boil 1 .', '.MR boil 1 ,\n.MR pour 1'],
    ['\\fBpour\\fP(1) \\fBboil\\fP(1).', '\\fBboil\\fP(1), \\fBpour\\fP(1)'],
    ['.BR pour (1), \\" Not installed.\n.BR boil (1)', '.BR boil (1),\n.BR pour (1) \\" Not installed.'],
    ['.BR _sip (2),\n.BR pour (2),\n.BR boil (2)', '.BR _sip (2),\n.BR boil (2),\n.BR pour (2)'],
  ])('mends %j', (before, after) => {
    expect(fixed(SEE_ALSO, manPage(`Brews.\n.SH SEE ALSO\n${before}`))).toBe(manPage(`Brews.\n.SH SEE ALSO\n${after}`))
  })

  test('does not trade references that are marked up differently', () => {
    const page = manPage('Brews.\n.SH SEE ALSO\n.BR pour (1),\nboil(1)')
    expect(messages(SEE_ALSO, page)).toHaveLength(1)
    expect(fixed(SEE_ALSO, page)).toBe(page)
  })

  test('mends mdoc', () => {
    expect(fixed(SEE_ALSO, mdocPage('.Sh SEE ALSO\n.Xr pour 1\n.Xr boil 1 .'))).toBe(
      mdocPage('.Sh SEE ALSO\n.Xr boil 1 ,\n.Xr pour 1'),
    )
  })

  test('mends Markdown, but parts no name from its link', () => {
    expect(fixed(SEE_ALSO, markdownPage('# SEE ALSO\n\n**pour**(1) **boil**(1).'), MARKDOWN)).toBe(
      markdownPage('# SEE ALSO\n\n**boil**(1), **pour**(1)'),
    )
    const linked = markdownPage('# SEE ALSO\n\n[pour(1)](pour.html) [boil(1)](boil.html)')
    expect(fixed(['see-also-order'], linked, MARKDOWN)).toBe(linked)
  })
})

describe('NAME', () => {
  test('loses its period in mdoc and Markdown', () => {
    expect(fixed(['name-format'], mdocPage('More.', 'brew a pot.'))).toBe(mdocPage('More.'))
    expect(fixed(['name-format'], markdownPage('More.', 'brew a pot.'), MARKDOWN)).toBe(markdownPage('More.'))
  })

  test('starts in lowercase in mdoc and Markdown', () => {
    const wanted = [expect.stringContaining('"brew"')]
    expect(messages(['name-lowercase'], mdocPage('More.', 'Brew a pot'))).toEqual(wanted)
    expect(messages(['name-lowercase'], markdownPage('More.', 'Brew a pot'), MARKDOWN)).toEqual(wanted)
  })

  test.each(['tea, \\-', 'tea \\(em', 'tea \\-\\-', 'tea --'])('mends %s', (opening) => {
    const page = manPage('Brews.')
    expect(fixed(['name-format'], page.replace('tea \\-', opening))).toBe(page)
  })
})

test('the macros in an mdoc subsection heading are no words of it', () => {
  const found = (heading) => messages(['subsection-case'], mdocPage(`${heading}\nPour.`))
  expect(found('.Ss Example 1 : No Warming the Nm pot')).toEqual([])
  expect(found('.Ss Warming The Pot')).toHaveLength(1)
})

test('mdoc keeps its own order of sections', () => {
  expect(messages(['section-order'], mdocPage('.Sh SEE ALSO\nNone.\n.Sh BUGS\nNone.'))).toEqual([])
  expect(messages(['section-order'], mdocPage('.Sh BUGS\nNone.\n.Sh SEE ALSO\nNone.'))).toHaveLength(1)
})

test('a repeated or miswritten heading is one fault', () => {
  const rules = ['section-duplicate', 'section-name', 'section-order', 'section-required']
  const closing = '.SH SEE ALSO\nNone.'
  const page = (body) => manPage(`Brews.\n${body}\n${closing}`, 'tea', '7')
  const settings = { name: 'tea.7' }
  expect(messages(rules, page('.SH NOTES\nA.\n.SH BUGS\nB.\n.SH Notes\nC.'), settings)).toHaveLength(1)
  expect(messages(rules, page('More.').replace('DESCRIPTION', 'Description'), settings)).toHaveLength(1)
})

test('section-name makes no second section of one name', () => {
  const page = manPage('Brews.\n.SH EXAMPLE\nOne.\n.SH EXAMPLES\nTwo.')
  expect(messages(['section-name'], page)).toHaveLength(1)
  expect(fixed(['section-name'], page)).toBe(page)
})

test('errors-order reads mdoc lists, and passes over nested ones', () => {
  const list = '.Sh ERRORS\n.Bl -tag -width Er\n.It Bq Er EPERM\nNo.\n.It Bq Er EBUSY\nLater.\n.El'
  expect(messages(['errors-order'], mdocPage(list))).toHaveLength(1)
  const nested = '.SH ERRORS\n.TP\n.B EIO\nAs:\n.RS\n.TP\n.B EBUSY\nLater.\n.RE\n.TP\n.B EPERM\nNo.'
  expect(messages(['errors-order'], manPage(nested))).toEqual([])
  const underName = '.SH ERRORS\n.TP\n.BR pour ()\n.RS\n.TP\n.B EPERM\nNo.\n.TP\n.B EBUSY\nLater.\n.RE'
  expect(messages(['errors-order'], manPage(underName))).toEqual([])
})

test('section-order offers to rename a late VERSIONS only where HISTORY is missing', () => {
  const late = 'Brews.\n.SH STANDARDS\nNone.\n.SH VERSIONS\nTeaware 2.'
  expect(messages(['section-order'], manPage(late))).toEqual([expect.stringContaining('rename VERSIONS to HISTORY')])
  expect(messages(['section-order'], manPage(`${late}\n.SH HISTORY\nOld.`))).toEqual([
    expect.not.stringContaining('rename'),
  ])
})

test.each([
  ['.\\" Licence.\n\'\\" t\n', '\'\\" t\n.\\" Licence.\n'],
  ['\'\\" e\n', '\'\\" et\n'],
  ['.\\" t\n', '\'\\" t\n'],
])('tbl-comment mends the opening %j safely', (before, after) => {
  const page = manPage('.TS\nl.\ngreen\n.TE')
  expect(fix(before + page, { only: ['tbl-comment'] }).text).toBe(after + page)
})
