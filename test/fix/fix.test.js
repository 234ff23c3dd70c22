import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseRoff } from '../../src/parse.js'
import { fix } from '../support/lint.js'
import { manPage, mdocPage } from '../support/pages.js'

/** A rule that reports each match of `pattern`, with the fix that `details` gives for it. */
function ruleFor(id, pattern, details) {
  const check = (page, report) => {
    for (const match of page.text.matchAll(pattern)) {
      report({ start: match.index, end: match.index + match[0].length }, id, details(match))
    }
  }
  return { id, severity: 'warning', summary: id, check }
}

const fixWith = (rules, body, options) =>
  fix(manPage(body), { extraRules: rules, only: rules.map((rule) => rule.id), ...options })

const harmless = ruleFor('old-macro', /^\.LP$/gm, () => ({ safe: '.P' }))
const wrong = ruleFor('wrong', /not /g, () => ({ safe: '' }))

describe('the before-and-after check', () => {
  test('drops a fix that claims to be safe and loses a word', () => {
    const result = fixWith([wrong], 'Do not boil it dry.')
    expect(result.text).toBe(manPage('Do not boil it dry.'))
    expect(result.fixed).toEqual([])
    expect(result.dropped).toMatchObject([{ rule: 'wrong', line: 5, column: 4, fix: undefined }])
    expect(result.findings).toEqual(result.dropped)
  })

  test('drops a fix that changes only a font', () => {
    const result = fixWith([ruleFor('slant', /^\.B /gm, () => ({ safe: '.I ' }))], 'Pour\n.B slowly')
    expect(result.dropped).toHaveLength(1)
  })

  test('still bites when unsafe fixes are made too', () => {
    const result = fixWith([wrong, ruleFor('tea', /coffee/g, () => ({ unsafe: 'tea' }))], 'Do not boil coffee.', {
      unsafe: true,
    })
    expect(result.text).toBe(manPage('Do not boil tea.'))
  })

  test('drops just the harmful fixes, however they are mixed with others', () => {
    const property = fc.property(fc.array(fc.boolean(), { maxLength: 12 }), (harms) => {
      const body = (macro) => `${harms.map((harm) => (harm ? 'Do not stir.\n' : `Stir.\n${macro}\n`)).join('')}Serve.`
      const result = fixWith([wrong, harmless], body('.LP'))
      expect(result.text).toBe(manPage(body('.P')))
      expect(result.dropped).toHaveLength(harms.filter(Boolean).length)
    })
    fc.assert(property, { seed: 7, numRuns: 40 })
  })

  test.each([
    ['a comment that takes its line end', '.B tea\\# green'],
    ['an escape that is cut off', 'Pour \\[em'],
    ['an escape in the name of a call', '.in\\fP'],
    ['a letter beyond ASCII in the name of a call', '.EXé'],
    ['an overstrike with nothing to strike', '.B tea\\z'],
    ['an escape that is cut off after \\E', 'Pour \\E(e'],
    ['a brace for the name of a font', 'Pour \\f\\}P.'],
    ['a closing quote for the name of a register', '.B "tea\\n"'],
    ['a block that no known call opens', '.#l \\{'],
    ['an escape in the name of a string', 'Pour \\*(/\\fR it.'],
    ['a call after a backslash', '\\.Btea\\fP'],
    ['a string in the name of a call', '.S\\*H'],
    ['a font among distances', '.RS 4\\fB'],
    ['a letter beyond ASCII in the name of a glyph', 'Pour \\(a漢 it.'],
    ['a call that is joined to text', '\\fB\\\n.PP'],
    ['the string R', '.BR Tea\\*Rpot'],
    ['a size that is no number', 'Pour \\sp it.'],
    ['a control character', 'Pour\r slowly.'],
    ['a string that is called', '.R tea'],
    ['a tag that never comes', '.TP\n.ne 2\n.SH BUGS'],
    ['a table that a heading ends', '.TS\nl.\ntea\n.SH BUGS\n.TE'],
    ['a move up the page', '.sp -1'],
    ['a distance between paragraphs that moves up', '.PD 0-1'],
    ['a font that is not there', 'Pour \\f[tea]slowly.'],
    ['a font number that is not there', 'Pour \\f9slowly\\fP.'],
    ['a register for the name of a font', 'Pour \\f\\nBslowly\\fP.'],
    ['a letter beyond ASCII as an escape', 'Pour the caf\\é.'],
    ['a tag with a width that never comes', '.TP 0\n.SH BUGS'],
    ['a brace in a line of text', '\\{.SH BUGS'],
    ['underlining by request', '.ul'],
    ['a tag that a heading with its title on the next line interrupts', '.TP\n.SS\nBugs'],
    ['an overstrike of a change of font', '\\fBtea\\z\\fP'],
    ['a letter for a delimiter', 'Pour \\hItI.'],
    ['a rare escape', "Pour \\R'x 1'it."],
    ['an escape that a macro reads twice', '.B tea\\\\Cup'],
    ['a tag that goes on into a heading', '.TP\ntea \\c\n.SH BUGS'],
    ['a table that starts in the previous font', '.TS\nl.\n.ft\ntea\n.TE'],
    ['a font for a condition', '.if \\fB tea'],
    ['a break that spreads the line', '.nf\ntea\\ppot\n.fi'],
    ['a second title line', '.TH chai 1'],
    ['a text block that is not closed', '.TS\nl.\nT{\ntea\n.TE'],
    ['rows in a branch not taken', '.TS\nl.\ntea\n.if t \\{\nT{\n.\\}\n.TE'],
    ['space that asks for no break', "'sp"],
    ['a condition that is missing', '.if \\" tea\nStir.'],
    ['a leader', '\\fI\\acc\\fP'],
    ['a line that is drawn', "\\l'30'"],
    ['a step back over a gap', "Pour it. \\h'-4'Slowly."],
    ['a font in the width of a tag', '.IP * 2\\fP'],
    ['a backslash before a change of font', '.IR tea\\\\'],
    ['a backslash that ends a row', '.TS\nl.\ntea\\\\\npot\n.TE'],
    ['an equation that a heading ends', '.EQ\ntea\n.SH BUGS\n.EN'],
    ['the end of a link that never began', '.UE'],
    ['an example in bold', '.ft B\n.EX\ntea\n.EE\n.ft R'],
    ['a synopsis with a suffix', '.SY tea (\n.YS'],
    ['a change of environment', '.ev tea\n.ev'],
    ['a branch with no condition', '.el tea'],
    ['a branch with no condition, in a macro', '.de Xt\n.el tea\n..\n.Xt'],
    ['a step up the page, in a condition', '.if n .sp -1'],
    ['a rare request, in a macro', '.de Xt\n.rt\n..\n.Xt'],
    ['a macro of its own that goes wrong', '.de Xt\n.Zz .IP\n..\n.Xt'],
  ])('makes no fix in a section with %s', (_, line) => {
    const body = (far) => `Stir.\n.LP\nSwirl.\n${line}\nWait.\n.LP\nPour.\n.SH NOTES\nSip.\n${far}\nServe.`
    const result = fixWith([harmless], body('.LP'))
    expect(result.text).toBe(manPage(body('.P')))
    expect(result.dropped).toHaveLength(2)
  })

  test.each([
    ['a display that ends but never began', '.Ed'],
    ['text in a column list', '.Bl -column a b\n.It a Ta b\nWait.\n.El'],
  ])('makes no fix in an mdoc section with %s', (_, lines) => {
    const body = (gap) => `${lines}\nStir. Pour.\n.Sh NOTES\nSip.${gap}Serve.`
    expect(fix(mdocPage(body(' ')), { only: ['sentence-per-line'] }).text).toBe(mdocPage(body('\n')))
  })

  test.each(['.if n .TP', '.de Xt\n.TP\n..\n.Xt', '.TP \\#\ntea'])(
    'makes no fix after a heading that ends the wait for a tag: %j',
    (lines) => {
      expect(fixWith([harmless], `${lines}\n.PP\n.SH NOTES\nSip.\n.LP\nServe.`).dropped).toHaveLength(1)
    },
  )

  test('says why a fix was not made', () => {
    const reasons = (rule, body) => fixWith([rule], body).dropped.map(({ withheld }) => withheld.reason)
    expect(reasons(wrong, 'Do not stir.')).toEqual(['it could change what readers see'])
    expect(reasons(harmless, 'Stir.\n.LP\nPour.\n.UE')).toEqual(['the section ends a link that never began'])
  })

  test('keeps the calls before a \\fP on which the versions of groff disagree', () => {
    const gap = ruleFor('gap', /^\.PP$/gm, () => ({ safe: '.sp' }))
    expect(fixWith([gap], '.IR a b c\n.PP\nd\\fPe').dropped[0].withheld.reason).toMatch(/groff 1.22 and 1.23/)
    expect(fixWith([gap], '.IR a b c\n.PP\n\\fBd\\fPe').fixed).toHaveLength(1)
  })

  test('keeps the only gap before a heading', () => {
    const page = (gap) => manPage(`Stir.\n${gap}\nPour.\n.if n .PD 0\n\n.SH NOTES\nSip.`)
    expect(fix(page(''), { only: ['no-blank-line'] }).text).toBe(page('.P'))
  })

  test('drops a fix that opens a gap below a heading', () => {
    const opening = ruleFor('opening', /^$(?=\nStir)/gm, () => ({ safe: '\\&' }))
    expect(fixWith([opening], '.nf\n\nStir.').dropped).toHaveLength(1)
  })

  test('takes a change of font for no text that starts an example', () => {
    const page = manPage('.nf\n\\f[C]\n\n.fi\n.SH NOTES\nSip.')
    expect(fix(page, { only: ['example-blank-line'] })).toMatchObject({ text: page, findings: [{ line: 7 }] })
  })

  test('keeps the space before a second NAME in mdoc, where groff prints the header again', () => {
    const fixed = (body) => fix(mdocPage(body), { only: ['redundant-paragraph'] }).text
    expect(fixed('Stir.\n.Pp\n.Sh NAME\n.Nm chai')).toContain('.Pp')
    expect(fixed('Stir.\n.Pp\n.Sh NOTES\n.Nm chai')).not.toContain('.Pp')
  })

  test('makes no fix before a footer that moves up the page', () => {
    const page = (macro) => `.TH tea 1 "Ma\\rch"\n.SH NAME\ntea\n.SH NOTES\nSip.\n${macro}.SH BUGS\nNone.\n.P\n`
    expect(fix(page('.P\n'), { only: ['redundant-paragraph'] }).text).toBe(page(''))
  })

  test('brings no macro into a page without a title line', () => {
    const only = ['no-blank-line', 'heading-quotes']
    expect(fix('.SH "NOTES"\nStir.\n\nPour.\n', { only }).text).toBe('.SH NOTES\nStir.\n\nPour.\n')
  })

  test.each([
    ['a standard macro is renamed', '.rn PP Para'],
    ['a request with a lasting effect is mangled', '.eo漢'],
    ['an escape takes the line end for its delimiter', 'Pour \\X'],
    ['a table ends with a tab', '.TS\nl.\ntea\n.TE\t'],
    ['another environment is entered', '.ev tea'],
    ['a condition turns escapes off', '.if n \\{\\\n.eo\n.\\}'],
    ['a macro enters another environment', '.de Cup\n.ev tea\n..\n.Cup'],
    ['a condition renames a standard macro', '.if n .rn PP Para'],
    ['a standard macro is removed', '.rm TQ'],
    ['the no-break control character is changed', '.c2 @'],
    ['a trap takes the place of that of a tag', '.TP\n.it 1 br\n.BR tea'],
    ['a macro leaves a bracket open in the name of a call', '.de Xt\n.\\[l .IP\n..\n.Xt'],
    ['a bracket stays open in the name of a call', '.S\\[H BUGS'],
  ])('makes no fix once %s', (_, line) => {
    expect(fixWith([harmless], `${line}\nStir.\n.SH NOTES\nSip.\n.LP\nServe.`).dropped).toHaveLength(1)
  })

  test.each(['It is \\*(BR.', '.\\*[B] tea'])(
    'makes no fix anywhere in a page that reads a macro as a string: %s',
    (line) => {
      expect(fixWith([harmless], `Stir.\n.LP\nWait.\n.SH NOTES\nSip.\n.SH BUGS\n${line}`).dropped).toHaveLength(1)
    },
  )

  test('changes no call between a hanging paragraph and the next tag', () => {
    const body = (macro) => `Stir.\n${macro}\nWait.\n.HP\nPour.\n.LP\nSip.\n.TP\nsencha\nGreen.\n${macro}\nServe.`
    expect(fixWith([harmless], body('.LP')).text).toBe(manPage(body('.P')))
  })

  test('makes no fix while escapes are off', () => {
    const body = (after) => `.eo\nStir.\n.ec\n.LP\nPour.\n.SH NOTES\nSip.\n${after}\nServe.`
    expect(fixWith([harmless], body('.LP')).text).toBe(manPage(body('.P')))
  })

  test('makes no fix anywhere in a page that calls a macro while escapes are off', () => {
    expect(fixWith([harmless], 'Stir.\n.LP\nWait.\n.SH NOTES\nSip.\n.SH BUGS\nNone.\n.eo\n.PP').dropped).toHaveLength(1)
  })

  test('makes no fix in a page whose macros run more lines than can be looked at', () => {
    const padding = 'Let the leaves steep in the pot for a good while longer than that.\n'.repeat(24_000)
    const body = (calls) => `Stir.\n.LP\n${padding}.de Xt\n${'.nh\n'.repeat(1000)}..\n${'.Xt\n'.repeat(calls)}`
    expect(fixWith([harmless], body(199)).dropped).toHaveLength(0)
    expect(fixWith([harmless], body(201)).dropped).toHaveLength(1)
  })

  test('lets a fix through that a dropped one overlapped', () => {
    const greedy = ruleFor('greedy', /Stir\.\n\.LP/g, () => ({ safe: '.P' }))
    expect(fixWith([greedy, harmless], 'Stir.\n.LP\nServe.').text).toBe(manPage('Stir.\n.P\nServe.'))
  })
})

describe('on a very large page', () => {
  const FILLER = 'Let the leaves steep in the pot for a while. '.repeat(20).trim()
  const steps = (count, step) => Array.from({ length: count }, (_, index) => step(index)).join('\n')

  test('a few harmful fixes hold back no other, and cost few parses of the whole', () => {
    const body = (macro) => steps(1000, (index) => `${FILLER}\n${macro}\n${index % 40 ? 'Stir.' : 'Do not stir.'}`)
    const oneRule = ruleFor('mixed', /^\.LP$|not /gm, ([found]) => ({ safe: found === '.LP' ? '.P' : '' }))
    let parsed = 0
    const parse = (text) => {
      parsed += text.length
      return parseRoff(text)
    }
    const result = fixWith([oneRule], body('.LP'), { parse })
    expect(result.text).toBe(manPage(body('.P')))
    expect(result.dropped).toHaveLength(25)
    expect(parsed / result.text.length).toBeLessThan(60)
  })

  test.each([1, 30])('one run settles also where the cause of harm stands %i long lines before the fix', (distance) => {
    const spaces = ruleFor('spaces', / {2}/g, () => ({ safe: ' ' }))
    const example = `.nf\n${steps(distance, () => FILLER)}\nkeep  apart\n.fi`
    const body = (gap) => steps(1000, (index) => (index % 200 ? `${FILLER}${gap}Stir.` : example))
    const result = fixWith([spaces], body('  '))
    expect(result.text).toBe(manPage(body(' ')))
    expect(result.dropped).toHaveLength(5)
  })
})

describe('passes', () => {
  test('go on until the page settles', () => {
    const result = fixWith([ruleFor('halve', /oo/g, () => ({ unsafe: 'o' }))], 'Too hoooooooot.', { unsafe: true })
    expect(result.text).toBe(manPage('To hot.'))
    expect(result.findings).toEqual([])
  })

  test('make no unsafe fix unless asked', () => {
    const result = fixWith([ruleFor('tea', /coffee/g, () => ({ unsafe: 'tea' }))], 'Serve coffee.')
    expect(result.text).toBe(manPage('Serve coffee.'))
    expect(result.findings[0].fix.safety).toBe('unsafe')
  })

  test('leave the page as it was when two rules undo each other', () => {
    const back = ruleFor('new-macro', /^\.P$/gm, () => ({ safe: '.LP' }))
    const result = fixWith([harmless, back], 'Stir.\n.LP\nServe.')
    expect(result.text).toBe(manPage('Stir.\n.LP\nServe.'))
    expect(result.failures[0].message).toMatch(/-macro do not settle/)
  })

  test('leave alone what the caller holds back', () => {
    const leave = (findings) => new Set(findings.filter((finding) => finding.line === 6))
    const result = fixWith([harmless], 'A.\n.LP\nB.\n.LP\nC.', { leave })
    expect(result.text).toBe(manPage('A.\n.LP\nB.\n.P\nC.'))
    expect(result.findings).toEqual([])
  })
})

describe('line ranges', () => {
  const only = ['sentence-per-line', 'us-spelling']

  test('are followed as lines are split', () => {
    const page = manPage('Boil it. Add colour.\nStir it. Add flavour.\nPour it. Add honour.')
    const result = fix(page, { only, unsafe: true, lines: [{ first: 6, last: 6 }] })
    expect(result.text).toBe(manPage('Boil it. Add colour.\nStir it.\nAdd flavor.\nPour it. Add honour.'))
    expect(result.findings).toEqual([])
  })

  test('do not pass to the next line when theirs is removed', () => {
    const rule = ruleFor('remark', /^\.\\" x\n/gm, () => ({ safe: '' }))
    const result = fixWith([rule], 'A.\n.\\" x\n.\\" x\nB.', { lines: [{ first: 6, last: 6 }] })
    expect(result.text).toBe(manPage('A.\n.\\" x\nB.'))
  })

  test('allow nothing when there are none', () => {
    expect(fix(manPage('Boil it. Stir it.'), { only, lines: [] }).fixed).toEqual([])
  })
})
