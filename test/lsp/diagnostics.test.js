import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { manwright } from '../support/cli.js'
import { sourcePage } from '../support/converter.js'
import { CONFIG, CONVERTERS, editorWith, markdownPage, mdocPage, page, write } from './support.js'

const DOUBLED = 'Fill the the pot.'
const SEVERITIES = [undefined, 'error', 'warning', 'information', 'hint']

const asFindings = (diagnostics) =>
  diagnostics.map(({ range: { start, end }, code, severity, message }) => ({
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    rule: code,
    severity: SEVERITIES[severity],
    message,
  }))

function linted({ folder }, name) {
  const findings = JSON.parse(manwright(['lint', '--format', 'json', name], { cwd: folder }).stdout)
  return findings.map(({ file, fix, ...finding }) => finding)
}

test('the diagnostics are the findings of the command, under overrides and suppressions too', async () => {
  const body = `🍵 é ${DOUBLED} \nBoil. Pour.`
  const pages = {
    'man1/tea.1': page(`${body}\n.\\" manwright-disable-next-line repeated-word\n${DOUBLED}\n.BR steep (2)`),
    'with space/tea.1': page(body).replaceAll('\n', '\r\n'),
    'bsd/tea.1': mdocPage(body),
    'tea.1.md': markdownPage(body),
    'tea.1.src': sourcePage(body),
  }
  const overrides = [{ files: ['bsd'], rules: { 'repeated-word': 'error' } }]
  const others = { 'man3/steep.3': page('', 'steep', 3), 'man2/boil.2': page('', 'boil', 2) }
  const settings = { preset: 'man-pages', overrides, converters: CONVERTERS }
  const editor = await editorWith(
    { ...pages, ...others, [CONFIG]: JSON.stringify(settings) },
    { args: ['--trust', '.'] },
  )
  for (const name of Object.keys(pages)) {
    const findings = linted(editor, name)
    expect(findings.map(({ rule }) => rule)).toContain('repeated-word')
    expect(asFindings(await editor.open(name).diagnostics())).toEqual(findings)
  }
})

test("the editor's text counts, edit by edit, with columns in UTF-16 units", async () => {
  const editor = await editorWith({ 'tea.1': page(DOUBLED) })
  const file = editor.open('tea.1', page('🍵 is in the pot.'))
  expect(await file.codes()).toEqual([])
  const at = { line: 4, character: 9 }
  const [{ range, code, source }] = await file.change('the ', { start: at, end: at }).diagnostics()
  expect([code, source, range.end]).toEqual(['repeated-word', 'manwright', { line: 4, character: 16 }])
  expect(file.published.map(({ version }) => version)).toEqual([1, 2])

  file.close()
  while (file.published.length < 3) await editor.nextEvent()
  expect(file.published[2].diagnostics).toEqual([])
  expect(await editor.quit()).toBe(0)
})

test('just the files that a run over the project takes get diagnostics', async () => {
  const settings = { pages: ['man'], ignores: ['old.1'], fragments: ['parts'] }
  const editor = await editorWith({ [CONFIG]: JSON.stringify(settings), 'man/built.1.in': '', 'man/built.1': '' })
  const codes = (name, text) => editor.open(name, text).codes()
  expect(await codes('man/tea.1', page(DOUBLED))).toEqual(['repeated-word'])
  expect(await codes('untitled:1', page(DOUBLED))).toEqual(['repeated-word'])
  expect(await codes('man/old.1', page(DOUBLED))).toEqual([])
  expect(await codes('test/tea.1', page(DOUBLED))).toEqual([])
  expect(await codes('man/README.md', `# Tea\n\n${DOUBLED}\n`)).toEqual([])
  expect(await codes('man/built.1', page(DOUBLED))).toEqual([])
  expect(await codes('parts/options.roff', `${DOUBLED}\n`)).toEqual(['repeated-word'])
  expect(await codes('man/syslog.1', `${DOUBLED}\n`)).toEqual([])
})

test('a configuration and a baseline apply as soon as they are written, mended or removed', async () => {
  const editor = await editorWith({ 'man/tea.1': page(DOUBLED) })
  const file = editor.open('man/tea.1')
  expect(await file.codes()).toEqual(['repeated-word'])
  const comesTo = (pattern) => file.codes((codes) => pattern.test(codes.join()))

  write(editor, CONFIG, '{ "rules": ')
  await comesTo(/^manwright.config.json:1:\d+: this is not valid JSON/)
  expect(await file.ask('documentSymbol')).toHaveLength(2)
  await expect(file.ask('formatting')).rejects.toThrow('not valid JSON')
  write(editor, CONFIG, { rules: { 'repeated-wort': 'off' } })
  await comesTo(/repeated-wort/)
  write(editor, CONFIG, { baseline: 'known.json' })
  await comesTo(/^known.json: there is no such baseline/)
  write(editor, 'known.json', { version: 1, pages: { 'man/tea.1': { 'repeated-word': [DOUBLED] } } })
  await comesTo(/^$/)
  write(editor, `man/${CONFIG}`, {})
  await comesTo(/^repeated-word$/)
  rmSync(join(editor.folder, 'man', CONFIG))
  await comesTo(/^$/)
})

test('a page that is added to the manual is seen', async () => {
  const editor = await editorWith({ 'man2/boil.2': page('', 'boil', 2), 'man3/pour.3': page('', 'pour', 3) })
  const file = editor.open('man1/tea.1', page('See\n.BR steep (2).'))
  expect(await file.codes()).toEqual([])
  write(editor, 'man3/steep.3', page('', 'steep', 3))
  expect(await file.codes((codes) => codes.length > 0)).toEqual(['xref-target'])
})

test('the first findings do not wait for a large manual to be read, and the others follow', async () => {
  const others = Array.from({ length: 150 }, (_, index) => [`p${index}.1`, page('Boil it.', `p${index}`)])
  const rule = `export default { id: 'rare', severity: 'warning', summary: '', check(page, report) {
    report({ start: 0, end: 1 }, page.manual.pagesWith('Boil', 1000).length + ' pages') } }`
  const files = { ...Object.fromEntries(others), 'rare.mjs': rule, [CONFIG]: '{ "ruleModules": ["rare.mjs"] }' }
  const editor = await editorWith(files, { args: ['--trust', '.'] })
  const file = editor.open('tea.1', page(DOUBLED))
  await file.codes((codes) => codes.includes('rare'))
  const messages = file.published.map(({ diagnostics }) => diagnostics.map(({ message }) => message))
  expect(messages).toEqual([[expect.stringContaining('the')], ['150 pages', expect.stringContaining('the')]])
})

test('a converted source is checked when it is opened and saved, not as it is typed', async () => {
  const files = {
    'tea.1.src': sourcePage('Boil.'),
    'pot.1': page(''),
    [CONFIG]: JSON.stringify({ converters: CONVERTERS }),
  }
  const editor = await editorWith(files, { args: ['--trust', '.'] })
  const file = editor.open('tea.1.src')
  expect(await file.codes()).toEqual([])
  file.change(sourcePage('include::nowhere'))
  await editor.open('pot.1').codes()
  expect(await file.change(sourcePage(DOUBLED)).save().codes()).toEqual(['repeated-word'])
  expect(file.published.map(({ version }) => version)).toEqual([1, 3])
  expect(await file.change(sourcePage('include::nowhere')).save().codes()).toEqual([
    expect.stringMatching(/the converter .* failed/),
  ])
})

test('a source that lacks a converter gets a note, and is left as it is', async () => {
  const file = (await editorWith({})).open('lib/Tea.pod', '=head1 NAME\n\nTea - brew a pot \n')
  expect(await file.diagnostics()).toMatchObject([
    { severity: 3, message: expect.stringMatching(/^Tea.pod: not read, since POD needs a converter; add /) },
  ])
  expect(await file.ask('formatting')).toBeNull()
})

test('a rule that throws, prints or fails later does not end the server, and is loaded again when mended', async () => {
  const rule = (body) =>
    `export default { id: 'own', severity: 'warning', summary: '', check(page, report) { ${body} } }`
  const unruly = `console.log('spilt'); process.stdout.write('milk'); Promise.reject(new Error('late')); throw new Error('cold')`
  const editor = await editorWith(
    { 'own.mjs': rule(unruly), [CONFIG]: '{ "ruleModules": ["own.mjs"] }' },
    { args: ['--trust', '.'] },
  )
  const file = editor.open('tea.1', page(DOUBLED))
  expect(await file.codes()).toEqual(['the rule own failed: cold', 'repeated-word'])
  while (!editor.stderr.includes('late')) await editor.nextEvent()
  expect(editor.stderr).toContain('spilt\nmilk')
  write(editor, 'own.mjs', rule(`report({ start: 0, end: 1 }, 'Mended')`))
  expect(await file.codes((codes) => codes[0] === 'own')).toEqual(['own', 'repeated-word'])
})

test.each([
  ['tea.1', page('.de X\n.if n \\{\\\n\\fB🍵\\[aq]\\}\n..\n.TP\n.BR a (1)\n.TS\nl l.\nT{\na\nT}\n.TE')],
  ['tea.1', mdocPage('.Bl -tag\n.It Fl a Xo\n.Xr a 1\n.Xc\n.El')],
  ['tea.1.md', markdownPage('**-a**\n: **a**(1)\n\n```\nb\n```\n\n- `c`\n  d')],
])('every request is answered for %s as it is typed', async (name, whole) => {
  const editor = await editorWith({})
  const file = editor.open(`man1/${name}`, '')
  for (let length = 0; length < whole.length; length += 2) {
    file.change(whole.slice(0, length))
    const position = file.document.positionAt(length)
    const params = { position, range: { start: position, end: position }, context: { diagnostics: [] } }
    const methods = ['hover', 'completion', 'definition', 'documentSymbol', 'foldingRange', 'codeAction', 'formatting']
    await Promise.all(methods.map((method) => file.ask(method, params)))
    expect((await file.diagnostics()).filter(({ code }) => !code)).toEqual([])
  }
  expect(editor.stderr).toBe('')
})
